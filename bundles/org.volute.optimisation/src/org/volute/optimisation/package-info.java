/** The search for the design of least life-cycle cost, over pipe sizes, pumps, their number and their control. */
package org.volute.optimisation;
