/** The drawing and the log brought together: each pump's flow, speed, head and power, row by row. */
package org.volute.field.plant;
