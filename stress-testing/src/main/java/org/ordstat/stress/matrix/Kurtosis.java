package org.ordstat.stress.matrix;

import java.util.Arrays;
import org.ordstat.numerics.Dots;

/** Mardia's test of the tails of a normal model. */
public final class Kurtosis {
    /** In standard errors. */
    private static final double CLEAR = 3.5;

    /** What the greatest skewness adds to a skew-normal law's kurtosis. */
    private static final double OF_SKEWNESS = 0.87;

    private Kurtosis() {}

    /** Whether the rows have clearly heavier tails than a normal or a skew-normal law. */
    public static boolean isClearlyHeavy(double[][] rows) {
        Span span = new Span(Rows.transposed(rows));
        double[] squares = new double[rows.length];
        for (double[] axis : span.coordinates()) {
            Arrays.setAll(squares, i -> squares[i] + axis[i] * axis[i]);
        }
        double normal = span.rank() * (span.rank() + 2.0);
        return Dots.dot(squares, squares) / rows.length - normal
                > OF_SKEWNESS + CLEAR * Math.sqrt(8 * normal / rows.length);
    }
}
