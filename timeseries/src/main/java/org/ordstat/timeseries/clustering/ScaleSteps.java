package org.ordstat.timeseries.clustering;

import java.util.Arrays;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;
import org.ordstat.timeseries.block.Series;

/** A scale that is constant between jumps: the mean size of the values in each stretch. */
final class ScaleSteps {
    /** No stretch is shorter than this share of the series, or than this count. */
    private static final double LEAST_SHARE = 0.05;

    private static final int LEAST_COUNT = 10;

    /** A jump is first sought at about so many places. */
    private static final int PLACES = 100;

    /** It gives a stretch of zeros a scale. */
    private static final double FLOOR = 1e-3;

    private final double[] values;
    private final double[] sums;
    private final int shortest;
    private final int stride;

    ScaleSteps(double[] values) {
        this.values = values;
        sums = new double[values.length + 1];
        for (int t = 0; t < values.length; t++) {
            sums[t + 1] = sums[t] + Math.abs(values[t]);
        }
        shortest = Math.max(LEAST_COUNT, (int) (LEAST_SHARE * values.length));
        stride = Math.max(1, values.length / PLACES);
    }

    /** The values over their scales, at a mean square of 1, with the sum of the scales' logarithms. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Rescaled(double[] values, double logScales) {}

    double scale(int from, int to) {
        return (sums[to] - sums[from]) / (to - from) + FLOOR;
    }

    private double cost(int from, int to) {
        return (to - from) * Math.log(scale(from, to));
    }

    /** The ends with the one further jump that the Laplace likelihood gains most from; the same if there is no room. */
    int[] withJump(int[] ends) {
        int best = -1;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < ends.length; i++) {
            int from = Series.start(ends, i);
            int to = ends[i];
            if (to - from >= 2 * shortest) {
                int rough = bestJump(from, to, from, to, stride);
                int jump = bestJump(from, to, rough - stride, rough + stride, 1 + stride / 20);
                double gain = cost(from, to) - cost(from, jump) - cost(jump, to);
                if (gain > greatest) {
                    greatest = gain;
                    best = jump;
                }
            }
        }
        if (best < 0) {
            return ends;
        }
        int[] more = Arrays.copyOf(ends, ends.length + 1);
        more[ends.length] = best;
        Arrays.sort(more);
        return more;
    }

    /** Twice what the Laplace log-likelihood of independent values gains from the best single jump. */
    double gainOfOneJump() {
        int n = values.length;
        int jump = withJump(new int[] {n})[0];
        return jump == n ? 0 : 2 * (cost(0, n) - cost(0, jump) - cost(jump, n));
    }

    private int bestJump(int from, int to, int first, int last, int step) {
        int best = from + shortest;
        double least = Double.POSITIVE_INFINITY;
        for (int jump = Math.max(first, from + shortest); jump <= Math.min(last, to - shortest); jump += step) {
            double cost = cost(from, jump) + cost(jump, to);
            if (cost < least) {
                least = cost;
                best = jump;
            }
        }
        return best;
    }

    double[] scales(int[] ends) {
        return Vectors.of(ends.length, i -> scale(Series.start(ends, i), ends[i]));
    }

    Rescaled rescaled(int[] ends, double[] scales) {
        int n = values.length;
        double[] rescaled = new double[n];
        double logScales = 0;
        for (int i = 0; i < ends.length; i++) {
            double inverse = 1 / scales[i];
            for (int t = Series.start(ends, i); t < ends[i]; t++) {
                rescaled[t] = values[t] * inverse;
            }
            logScales += Series.length(ends, i) * Math.log(scales[i]);
        }
        double inverse = 1 / Math.sqrt(Dots.dot(rescaled, rescaled) / n);
        for (int t = 0; t < n; t++) {
            rescaled[t] *= inverse;
        }
        return new Rescaled(rescaled, logScales - n * Math.log(inverse));
    }
}
