package org.ordstat.mixture.box;

import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Logs;

/** The logarithms of the sum of an integrand's values, and of the sum of their squares. */
record Sums(double log, double logOfSquares) {
    static final Sums NONE = new Sums(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** Of values in units of exp(logUnit). */
    static Sums of(double[] values, double logUnit) {
        double sum = Dots.sum(values, 0, values.length);
        double squares = Dots.dot(values, values);
        // Squares that underflow are taken to be those of one point, which is the cautious reading.
        double logOfSquares = squares > 1e-290 ? Math.log(squares) : 2 * Math.log(sum);
        return new Sums(logUnit + Math.log(sum), 2 * logUnit + logOfSquares);
    }

    Sums plus(Sums other) {
        return new Sums(Logs.add(log, other.log), Logs.add(logOfSquares, other.logOfSquares));
    }

    /** Kish's effective sample size: the number of equal values that would have the same two sums. */
    double effectivePoints() {
        return log == Double.NEGATIVE_INFINITY ? 0 : Math.exp(2 * log - logOfSquares);
    }
}
