package org.volute.engine.log;

/** What a pump did in one row of a log. */
public enum PumpState {
    /** It ran, and its readings can be compared with its curves. A power may yet be missing. */
    STEADY,
    STANDING,
    /** It started or stopped, so that the row may be a mean over running and standing. */
    CHANGING,
    /** Its readings are missing or cannot be true. */
    BAD
}
