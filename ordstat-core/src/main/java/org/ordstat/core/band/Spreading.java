package org.ordstat.core.band;

import org.ordstat.core.walk.Points;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.WrittenDigits;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;

/** Places equal rounded values evenly in the probability of the interval that they stand for. */
final class Spreading {
    private Spreading() {}

    /** The null distribution function at each of the sorted values. */
    static Points points(double[] sorted, WrittenDigits digits, Distribution distribution) {
        double start = distribution.quantile(Chance.ZERO);
        double end = distribution.quantile(Chance.ONE);
        Points points = Points.zeros(sorted.length);
        for (int from = 0, to = 0; from < sorted.length; from = to) {
            Chunks.stopIfInterrupted();
            double value = sorted[from];
            while (to < sorted.length && sorted[to] == value) {
                to++;
            }
            double least = Math.min(value - digits.reachBelow(value), Math.nextDown(value));
            double greatest = Math.max(value + digits.reachAbove(value), Math.nextUp(value));
            // Values with more digits than were stated would overlap their neighbours.
            least = from > 0 ? Math.max(least, sorted[from - 1] / 2 + value / 2) : least;
            greatest = to < sorted.length ? Math.min(greatest, sorted[to] / 2 + value / 2) : greatest;
            Chance below = distribution.cdf(Math.max(start, Math.min(end, least)));
            Chance above = distribution.cdf(Math.max(start, Math.min(end, greatest)));
            for (int i = from; i < to; i++) {
                double share = (i - from + 1.0) / (to - from + 1);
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
