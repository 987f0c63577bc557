package org.volute.physics.acceptance;

/** The ways in which a tested pump may differ from its guarantee. Each is a share of the guaranteed value. */
public enum Tolerance {
    FLOW_BELOW, FLOW_ABOVE, HEAD_BELOW, HEAD_ABOVE, POWER_ABOVE, EFFICIENCY_BELOW
}
