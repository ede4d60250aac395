package org.ordstat.core.band;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ordstat.numerics.Chunks;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Execution;

/** Sorted data, with the deviation of each value from the null distribution on the sides that are tested. */
final class Sample {
    private static final int VALUES_PER_CHUNK = 4096;

    final double[] sorted;
    /** −∞ on a side that is not tested. */
    final double[] tooSmall;

    final double[] tooLarge;
    private final Distribution distribution;
    private final double supportStart;
    private final double supportEnd;
    private final boolean[] underflowed;

    Sample(double[] values, Statistic statistic, Sides sides, Distribution distribution, Execution execution) {
        int n = values.length;
        this.distribution = distribution;
        supportStart = distribution.quantile(Chance.ZERO);
        supportEnd = distribution.quantile(Chance.ONE);
        sorted = values.clone();
        Arrays.sort(sorted);
        tooSmall = new double[n];
        tooLarge = new double[n];
        underflowed = new boolean[n];
        Chunks.on(execution).forEach((n + VALUES_PER_CHUNK - 1) / VALUES_PER_CHUNK, chunk -> {
            for (int i = chunk * VALUES_PER_CHUNK; i < Math.min(n, (chunk + 1) * VALUES_PER_CHUNK); i++) {
                Chance point = point(i);
                tooSmall[i] = sides == Sides.UPPER ? Double.NEGATIVE_INFINITY : statistic.deviation(i + 1, n, point);
                tooLarge[i] = sides == Sides.LOWER
                        ? Double.NEGATIVE_INFINITY
                        : statistic.deviation(n - i, n, point.mirrored());
            }
        });
    }

    /** A value inside the support is possible, however far out: it never gets the chance 0. */
    private Chance point(int i) {
        Chance point = distribution.cdf(sorted[i]);
        underflowed[i] =
                sorted[i] > supportStart && sorted[i] < supportEnd && (point.value() == 0 || point.complement() == 0);
        return underflowed[i]
                ? new Chance(
                        Math.max(point.value(), Double.MIN_NORMAL), Math.max(point.complement(), Double.MIN_NORMAL))
                : point;
    }

    double greatestDeviation() {
        return Math.max(
                Arrays.stream(tooSmall).max().orElseThrow(),
                Arrays.stream(tooLarge).max().orElseThrow());
    }

    List<String> warnings() {
        int tied = 0;
        int outside = 0;
        int onEdge = 0;
        int farOut = 0;
        for (int i = 0; i < sorted.length; i++) {
            tied += i > 0 && sorted[i] == sorted[i - 1] ? 1 : 0;
            outside += sorted[i] < supportStart || sorted[i] > supportEnd ? 1 : 0;
            onEdge += sorted[i] == supportStart || sorted[i] == supportEnd ? 1 : 0;
            farOut += underflowed[i] ? 1 : 0;
        }
        boolean impossible = greatestDeviation() == Double.POSITIVE_INFINITY;
        List<String> warnings = new ArrayList<>();
        warn(
                warnings,
                tied,
                "tied with another. The p-value is exact for a continuous law, which has no ties; rounding tends to make it too small.");
        warn(
                warnings,
                outside,
                "outside the support of " + distribution + ", which alone rules it out. "
                        + (impossible
                                ? "So the p-value is 0."
                                : "The p-value counts such a value as lying on the edge."));
        if (impossible) {
            warn(
                    warnings,
                    onEdge,
                    "exactly on the edge of the support, which a continuous law never gives, so the p-value is 0. If that is rounding, test the other side alone or use the ks statistic.");
        }
        warn(
                warnings,
                farOut,
                "so far out that the tail chance is below the smallest double. The true p-value may be smaller than the one given.");
        return warnings;
    }

    private static void warn(List<String> warnings, int count, String predicate) {
        if (count > 0) {
            warnings.add(
                    String.format(Locale.ROOT, count == 1 ? "%,d value is %s" : "%,d values are %s", count, predicate));
        }
    }
}
