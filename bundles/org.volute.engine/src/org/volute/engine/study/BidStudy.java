package org.volute.engine.study;

/** A study of the project's offers. The window lets the user add and edit them beside it. */
public interface BidStudy extends SetUpStudy, AlternativeStudy {
}
