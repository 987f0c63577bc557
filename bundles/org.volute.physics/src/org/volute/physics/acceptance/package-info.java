/** How far a delivered pump may be from its quotation. */
package org.volute.physics.acceptance;
