package org.ordstat.multitest.procedure;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.ordstat.numerics.Vectors;

/**
 * Adjusts p-values that are too small for a double.
 *
 * <p>Near 0 an adjusted p-value is proportional to the p-values, and depends only on those within a factor of about m²
 * of its own. So a window of decades is moved into the range of doubles, adjusted there, and moved back.
 */
final class TinyPValues {
    /** From here down, a stand-in for an underflowed neighbour could show in the result. */
    private static final double FIRST_DECADE = -280;

    private static final double WINDOW = 200;
    private static final double MARGIN = 30;

    private TinyPValues() {}

    static boolean underflows(double p, double log10) {
        return p < Double.MIN_NORMAL && log10 > Double.NEGATIVE_INFINITY;
    }

    /** Mends {@code adjusted} where the p-value is tiny, and returns the logarithms of all. */
    static double[] mend(double[] adjusted, double[] pValues, double[] log10, UnaryOperator<double[]> adjust) {
        double[] logs = Vectors.map(adjusted, Math::log10);
        for (double top = largestBelow(FIRST_DECADE, log10);
                top > Double.NEGATIVE_INFINITY;
                top = largestBelow(top - WINDOW, log10)) {
            double[] moved = pValues.clone();
            for (int row = 0; row < moved.length; row++) {
                if (Double.isFinite(log10[row])) {
                    moved[row] = log10[row] - top > MARGIN
                            ? Math.max(pValues[row], Math.pow(10, -MARGIN))
                            : Math.pow(10, Math.max(log10[row] - top, -WINDOW - MARGIN) - 2 * MARGIN);
                }
            }
            double[] found = adjust.apply(moved);
            for (int row = 0; row < moved.length; row++) {
                if (log10[row] <= top && log10[row] >= top - WINDOW && found[row] < 1) {
                    logs[row] = log10[row] + Math.log10(found[row] / moved[row]);
                    adjusted[row] = Math.pow(10, logs[row]);
                }
            }
        }
        return logs;
    }

    private static double largestBelow(double limit, double[] log10) {
        return Arrays.stream(log10).filter(log -> log < limit).max().orElse(Double.NEGATIVE_INFINITY);
    }
}
