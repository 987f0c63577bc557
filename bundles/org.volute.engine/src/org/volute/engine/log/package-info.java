/** The log of a running station: which column is what, and which of its readings can be used. */
package org.volute.engine.log;
