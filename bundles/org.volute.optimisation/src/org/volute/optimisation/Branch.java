package org.volute.optimisation;

import java.util.Comparator;
import java.util.List;

/** A set of designs that the search can pass over as a whole: a layout, a pump in it, or one design. */
sealed interface Branch permits Layout, Fit, Candidate {

    /** By floor; the order among equals is fixed, so that no answer depends on chance. */
    Comparator<Branch> ORDER = Comparator.comparingDouble(Branch::floor)
            .thenComparingInt(branch -> branch.layout().number()).thenComparingLong(Branch::index);

    /** No design in it has a lower life-cycle cost. */
    double floor();

    Layout layout();

    /** Its place among the branches of its layout. */
    long index();

    /** What the checks are sure to find in all its designs. They may find more. */
    List<Fault> sureFaults();
}
