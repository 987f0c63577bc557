/** What a station costs: the price list, the bill of quantities and the life-cycle cost. */
package org.volute.engine.cost;
