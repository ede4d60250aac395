package org.ordstat.core.band;

import java.util.stream.IntStream;
import org.ordstat.core.walk.Points;
import org.ordstat.numerics.Chunks;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;

/** Sorted rounded values, as the interval that each distinct one stands for and how many lie in it. */
final class Classes {
    final int count;
    final double[] lower;
    final double[] upper;

    /** The number of values in the classes up to and with each. */
    final int[] ends;

    Classes(double[] sorted, Grid grid) {
        ends = IntStream.rangeClosed(1, sorted.length)
                .filter(end -> end == sorted.length || sorted[end] != sorted[end - 1])
                .toArray();
        count = ends.length;
        lower = new double[count];
        upper = new double[count];
        for (int k = 0; k < count; k++) {
            double value = sorted[ends[k] - 1];
            lower[k] = Math.min(value - grid.reachBelow(value), Math.nextDown(value));
            upper[k] = Math.max(value + grid.reachAbove(value), Math.nextUp(value));
            // Values with more digits than were stated would overlap their neighbours.
            lower[k] = k > 0 ? Math.max(lower[k], sorted[ends[k - 1] - 1] / 2 + value / 2) : lower[k];
            upper[k] = k < count - 1 ? Math.min(upper[k], sorted[ends[k]] / 2 + value / 2) : upper[k];
        }
    }

    int start(int k) {
        return k == 0 ? 0 : ends[k - 1];
    }

    /** The distribution function at each value, with those of a class placed evenly in its probability. */
    Points spread(Distribution distribution) {
        double least = distribution.quantile(Chance.ZERO);
        double greatest = distribution.quantile(Chance.ONE);
        Points points = Points.zeros(ends[count - 1]);
        for (int k = 0; k < count; k++) {
            Chunks.stopIfInterrupted();
            Chance below = distribution.cdf(Math.max(least, Math.min(greatest, lower[k])));
            Chance above = distribution.cdf(Math.max(least, Math.min(greatest, upper[k])));
            int from = start(k);
            for (int i = from; i < ends[k]; i++) {
                double share = (i - from + 1.0) / (ends[k] - from + 1);
                points.set(
                        i,
                        new Chance(
                                between(below.value(), above.value(), share),
                                between(below.complement(), above.complement(), share)));
            }
        }
        return points;
    }

    private static double between(double from, double to, double share) {
        return Math.min(1, (1 - share) * from + share * to);
    }
}
