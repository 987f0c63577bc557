package org.volute.engine.study;

import org.volute.engine.Study;

/** A study that uses the project's price list. Its command takes another list as {@code --prices}. */
public interface PricedStudy extends Study {
}
