package org.ordstat.stress.shape;

import org.ordstat.numerics.Checks;

/** A density with μ = 0 and Σ = I, as a function of q = |y|² and the tilt s = λᵀy. */
public interface Shape {
    double logDensity(double q, double tilt);

    /** The derivative of the log-density along a path on which q and the tilt change at these rates. */
    double slope(double q, double tilt, double qRate, double tiltRate);

    /** log P(y₁ ≥ level) for a level ≥ 0, where λ has the part {@code along} on that axis and {@code across} off it. */
    double logExceedance(double level, double along, double across);

    /** Degrees of freedom are positive, and may be infinite. */
    static double checkedDf(double df) {
        return df == Double.POSITIVE_INFINITY ? df : Checks.positive("df", df);
    }
}
