package org.volute.engine.design;

import org.volute.engine.Configurable;

/** Gives the search for a design one kind of part. Register each sub-interface under this one. */
public interface Supply extends Configurable {
}
