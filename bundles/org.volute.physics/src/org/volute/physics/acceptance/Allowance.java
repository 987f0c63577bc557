package org.volute.physics.acceptance;

/**
 * The size of a tolerance.
 *
 * @param share of the guaranteed value, never negative
 * @param estimated whether the figure is from memory, and neither read in a source nor given by the user
 */
public record Allowance(double share, boolean estimated) {
}
