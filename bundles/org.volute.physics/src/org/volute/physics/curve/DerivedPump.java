package org.volute.physics.curve;

/** A pump whose every figure follows from those of another, so that its own curves are only samples. */
sealed interface DerivedPump permits ViscousPump, PumpAtEdge {

    double head(double flow, double speedRatio);

    double headSlope(double flow, double speedRatio);

    PumpPoint at(double flow, double speedRatio, double density, double gravity);
}
