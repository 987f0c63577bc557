package org.volute.engine.log;

/** What became of a pump's readings in one row, and why. */
public enum RowKind {
    USED("used", "Used", PumpState.STEADY),
    STANDING("standing", "Standing", PumpState.STANDING),
    START_OR_STOP("start_or_stop", "Start or stop", PumpState.CHANGING),
    MISSING("missing", "Missing", PumpState.BAD),
    MARKED_BAD("marked_bad", "Marked bad", PumpState.BAD),
    OUT_OF_RANGE("out_of_range", "Out of range", PumpState.BAD),
    FROZEN("frozen", "Frozen", PumpState.BAD),
    NO_FLOW("no_flow", "Running without flow", PumpState.BAD),
    CONTRADICTORY("contradictory", "Contradictory", PumpState.BAD),
    NO_DRAWDOWN("no_drawdown", "No drawdown", PumpState.BAD);

    private final String key;
    private final String label;
    private final PumpState state;

    RowKind(String key, String label, PumpState state) {
        this.key = key;
        this.label = label;
        this.state = state;
    }

    String key() {
        return key;
    }

    String label() {
        return label;
    }

    PumpState state() {
        return state;
    }
}
