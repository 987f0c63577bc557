/** What follows from the fit: the station as measured, the cost of wear, and the best way to run the pumps. */
package org.volute.field.worth;
