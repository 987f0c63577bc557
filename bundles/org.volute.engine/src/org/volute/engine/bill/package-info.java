/** What a drawing holds that has to be bought, counted and priced. */
package org.volute.engine.bill;
