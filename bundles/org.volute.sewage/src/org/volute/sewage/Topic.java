package org.volute.sewage;

import java.util.Locale;

import org.volute.engine.result.Verdict;
import org.volute.units.Text;

/** A line in the list of checks. It stands for one or more criteria. */
enum Topic {

    FIRM_CAPACITY("Firm capacity"),
    SCOUR("Scour in the main"),
    /** It joins the check of every pipe's velocity. */
    VELOCITY("Pipe velocity"),
    LEAST_BORE("Bore of the main"),
    FREE_PASSAGE("Free passage"),
    /** It joins the check against the pumps' own limits. */
    STARTS_AN_HOUR("Starts an hour"),
    RETENTION("Retention"),
    FLUSHING("Flushing of low points"),
    FREE_INLET("Free inlet"),
    EMERGENCY_STORAGE("Emergency storage"),
    FLOTATION("Flotation"),
    DOWNSTREAM_CAPACITY("Downstream capacity"),
    STANDBY_POWER("Running load on standby power");

    private final String title;

    Topic(String title) {
        this.title = title;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Verdict verdict(Verdict.Level level, Text reason) {
        return Verdict.of(id(), title, level, reason);
    }
}
