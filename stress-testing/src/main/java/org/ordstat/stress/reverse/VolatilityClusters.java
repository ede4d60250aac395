package org.ordstat.stress.reverse;

import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;

/** The score test of a constant variance against a persistent GARCH. It needs no fit, and pools several columns. */
final class VolatilityClusters {
    /** The weight that the memory of past squares keeps from one period to the next. */
    private static final double DECAY = 0.9;

    /** In variances. One outlier must not decide. */
    private static final double GREATEST_SQUARE = 9;

    private VolatilityClusters() {}

    /** About standard normal for independent periods, however the columns are correlated, since it is self-normalised. */
    static double score(double[][] columns) {
        double[] terms = new double[columns[0].length];
        for (double[] column : columns) {
            double variance = Vectors.variance(column);
            if (variance == 0) {
                continue;
            }
            double[] squares = Vectors.centred(
                    Vectors.map(Vectors.centred(column), value -> Math.min(GREATEST_SQUARE, value * value / variance)));
            double memory = 0;
            for (int t = 0; t < terms.length; t++) {
                terms[t] += memory * squares[t];
                memory = DECAY * memory + squares[t];
            }
        }
        double norm = Vectors.norm(terms);
        return norm == 0 ? 0 : Dots.sum(terms, 0, terms.length) / norm;
    }
}
