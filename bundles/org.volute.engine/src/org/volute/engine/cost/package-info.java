/** What things cost: the price list and the life-cycle cost. */
package org.volute.engine.cost;
