/** The enquiry that goes out to suppliers, and the offers that come back. */
package org.volute.purchase;
