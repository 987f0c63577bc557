/** The study of a running station: what its log says of wear and waste, in sentences, tables and charts. */
package org.volute.field;
