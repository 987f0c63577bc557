package org.volute.selection.catalogue;

/** The designs of generic pumps for clean liquids. */
public enum PumpKind {

    END_SUCTION("end-suction", "End-suction"),
    DOUBLE_SUCTION("double-suction", "Double-suction, between bearings"),
    MULTISTAGE("multistage", "Multistage"),
    HIGH_PRESSURE("high-pressure", "High-pressure multistage"),
    MIXED_FLOW("mixed-flow", "Mixed-flow"),
    AXIAL("axial", "Axial"),
    BOREHOLE("borehole", "Borehole");

    private final String id;
    private final String label;

    PumpKind(String id, String label) {
        this.id = id;
        this.label = label;
    }

    /** Its word in a pump's name and on the command line. */
    public String id() {
        return id;
    }

    public String label() {
        return label;
    }
}
