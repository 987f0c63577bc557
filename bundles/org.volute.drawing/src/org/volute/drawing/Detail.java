package org.volute.drawing;

/**
 * How much the captions say at one zoom. From afar their letters grow on the drawing, so that they keep a legible size
 * on the screen or the page, and there are fewer of them.
 *
 * @param step 0 from near by, and one more each time that the letters have grown
 */
record Detail(int step) {

    /** Down to this zoom the letters are legible as they are. */
    private static final double LEGIBLE_ZOOM = 0.85;
    private static final double GROWTH = 1.2;
    private static final int LAST_WITH_ALL = 2;
    private static final int LAST_WITH_FIGURES = 4;
    private static final int LAST_WITH_NAMES = 7;

    static Detail at(double zoom) {
        double steps = Math.ceil(Math.log(LEGIBLE_ZOOM / zoom) / Math.log(GROWTH));
        return new Detail((int) Math.max(0, Math.min(LAST_WITH_NAMES + 1, steps)));
    }

    /** The size of the letters over their usual one. */
    double magnification() {
        return Math.pow(GROWTH, step);
    }

    /** Whether valves and junctions have captions, and pipes their bore and velocity. */
    boolean showsAll() {
        return step <= LAST_WITH_ALL;
    }

    /** Whether there is more than the names of pumps and tanks. */
    boolean showsFigures() {
        return step <= LAST_WITH_FIGURES;
    }

    boolean showsNames() {
        return step <= LAST_WITH_NAMES;
    }
}
