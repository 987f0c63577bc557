/** The services from which the search for a whole design gets its pipes, its pumps and its surge protection. */
package org.volute.engine.design;
