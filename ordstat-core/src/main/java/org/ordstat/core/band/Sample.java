package org.ordstat.core.band;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.core.walk.Points;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.SerialDependence;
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
    /** The size of the list of which these are the smallest values. */
    final int total;

    private final Distribution distribution;
    private final boolean discrete;
    private final double supportStart;
    private final double supportEnd;
    private final boolean[] underflowed;
    private final boolean declaredRounded;
    private final boolean dependent;

    /** Null unless the values are taken as rounded. */
    private final @Nullable Points spread;

    Sample(
            double[] values,
            int total,
            Statistic statistic,
            Sides sides,
            Distribution distribution,
            @Nullable Rounding rounding,
            Execution execution) {
        int n = values.length;
        this.distribution = distribution;
        this.total = total;
        discrete = distribution instanceof CountDistribution;
        if (discrete) {
            CountDistribution.requireWhole(values);
        }
        supportStart = distribution.quantile(Chance.ZERO);
        supportEnd = distribution.quantile(Chance.ONE);
        sorted = values.clone();
        Arrays.sort(sorted);
        dependent = SerialDependence.isClear(values, sorted);
        declaredRounded = rounding != null;
        // A continuous law never gives the edge of its support, so a value there was rounded.
        boolean onEdge = Arrays.stream(sorted).anyMatch(value -> value == supportStart || value == supportEnd);
        spread = !discrete && (declaredRounded || onEdge)
                ? Spreading.points(
                        sorted,
                        Objects.requireNonNullElse(rounding, Rounding.asWritten())
                                .digitsOf(sorted),
                        distribution)
                : null;
        tooSmall = new double[n];
        tooLarge = new double[n];
        underflowed = new boolean[n];
        Chunks.on(execution).forEach((n + VALUES_PER_CHUNK - 1) / VALUES_PER_CHUNK, chunk -> {
            for (int i = chunk * VALUES_PER_CHUNK; i < Math.min(n, (chunk + 1) * VALUES_PER_CHUNK); i++) {
                Chance point = point(i, spread == null ? distribution.cdf(sorted[i]) : spread.get(i));
                tooSmall[i] =
                        sides == Sides.UPPER ? Double.NEGATIVE_INFINITY : statistic.deviation(i + 1, total, point);
                tooLarge[i] = sides == Sides.LOWER
                        ? Double.NEGATIVE_INFINITY
                        : statistic.deviation(
                                total - i,
                                total,
                                (discrete ? point(i, distribution.cdf(sorted[i] - 1)) : point).mirrored());
            }
        });
    }

    /** A value inside the support is possible, however far out: it never gets the chance 0. */
    private Chance point(int i, Chance point) {
        boolean vanishes = sorted[i] >= supportStart
                && sorted[i] <= supportEnd
                && ((point.value() == 0 && !(discrete && sorted[i] == 0 && zeroHasAChance()))
                        || (point.complement() == 0 && !(discrete && sorted[i] == supportEnd)));
        underflowed[i] |= vanishes;
        return vanishes
                ? new Chance(
                        Math.max(point.value(), Double.MIN_NORMAL), Math.max(point.complement(), Double.MIN_NORMAL))
                : point;
    }

    /** Below the count 0 the chance is truly 0; at it, only by underflow. */
    private boolean zeroHasAChance() {
        return distribution.cdf(0).value() > 0;
    }

    boolean isRounded() {
        return spread != null;
    }

    /** The values as they were tested. */
    double[] placed() {
        Points points = spread;
        return points == null
                ? sorted.clone()
                : IntStream.range(0, sorted.length)
                        .mapToDouble(i -> isImpossible(i) ? sorted[i] : distribution.quantile(points.get(i)))
                        .toArray();
    }

    private boolean isImpossible(int i) {
        return (sorted[i] < supportStart || sorted[i] > supportEnd)
                && (spread == null
                        || spread.get(i).value() == 0
                        || spread.get(i).complement() == 0);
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
            outside += isImpossible(i) ? 1 : 0;
            onEdge += sorted[i] == supportStart || sorted[i] == supportEnd ? 1 : 0;
            farOut += underflowed[i] ? 1 : 0;
        }
        boolean impossible = greatestDeviation() == Double.POSITIVE_INFINITY;
        List<String> warnings = new ArrayList<>();
        warn(
                warnings,
                isRounded() || discrete ? 0 : tied,
                "tied with another. The p-value is exact for a continuous law, which has no ties, and rounding tends to make it too small. If that is the cause, declare them rounded.");
        warn(
                warnings,
                outside,
                "outside the support of " + distribution + ", which alone rules it out. "
                        + (impossible
                                ? "So the p-value is 0."
                                : "The p-value counts such a value as lying on the edge."));
        warn(
                warnings,
                declaredRounded || discrete ? 0 : onEdge,
                "exactly on the edge of the support, which a continuous law never gives. So all values are taken as rounded to the digits that they show, and equal ones are spread over their interval.");
        if (dependent && total == sorted.length) {
            warnings.add(
                    "Neighbouring values are alike, as in a time series or along a chromosome. The test takes them to be independent, so it may reject too often. Thin them out, or read the plot and not the p-value.");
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
