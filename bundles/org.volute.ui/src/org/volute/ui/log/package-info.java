/** The preview in which the user says which column of a plant log is what. */
package org.volute.ui.log;
