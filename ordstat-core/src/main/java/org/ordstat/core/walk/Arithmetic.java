package org.ordstat.core.walk;

/** The numbers that a walk computes with. */
public enum Arithmetic {
    /** Sums of two doubles. With no negative terms the result is faithful (Lange and Rump). */
    PAIRS(0x1p-55),
    DOUBLES(1e-12);

    /** The share of a probability that cuts may cost. */
    final double tolerance;

    Arithmetic(double tolerance) {
        this.tolerance = tolerance;
    }
}
