/** The fit of wear, static head and pipe loss to the readings, and how uncertain it is. */
package org.volute.field.fit;
