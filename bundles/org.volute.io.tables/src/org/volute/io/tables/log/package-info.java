/** Plant logs and gauge readings with many columns, read as a stream. */
package org.volute.io.tables.log;
