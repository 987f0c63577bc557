package org.volute.field.fit;

/** An error that is the same in every row, so that no length of log makes it smaller. */
public enum ErrorSource {
    FLOW("flow", "Flow meter"),
    HEAD("head", "Gauges"),
    POWER("power", "Power meter"),
    SPEED("speed", "Speed"),
    /** Of the drawn one, m. */
    STATIC_HEAD("static_head", "Static head"),
    /** Of the drawn one, as a resistance, s²/m⁵. */
    PIPE_LOSS("pipe_loss", "Pipe loss"),
    /** Of the power of the flow with which the loss grows. */
    FRICTION_LAW("friction_law", "Friction law"),
    /** By how much more the head has fallen, as a share, at a flow that is greater by the pump's usual one. */
    CURVE_SHAPE("curve_shape", "Curve's shape");

    private final String key;
    private final String label;

    ErrorSource(String key, String label) {
        this.key = key;
        this.label = label;
    }

    /** Its name for scripts. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }
}
