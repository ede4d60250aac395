package org.ordstat.core.band;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.core.walk.Points;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.SerialDependence;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Execution;
import org.ordstat.spi.Remedy;

/** Sorted data, with the deviation of each value from the null distribution on the sides that are tested. */
final class Sample {
    private static final int VALUES_PER_CHUNK = 4096;

    final double[] sorted;
    /** −∞ on a side that is not tested. */
    final double[] tooSmall;

    final double[] tooLarge;
    /** The size of the list of which these are the smallest values. */
    final int total;

    private final Statistic statistic;
    private final Sides sides;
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
        this.statistic = statistic;
        this.sides = sides;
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
                ? new Classes(
                                sorted,
                                Objects.requireNonNullElse(rounding, Rounding.asWritten())
                                        .gridOf(sorted))
                        .spread(distribution)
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

    /** Whether the null distribution is that of p-values. */
    boolean isOfPValues() {
        return supportStart == 0 && supportEnd == 1 && distribution.cdf(0.25).value() == 0.25;
    }

    /** {@code critical} is the deviation at the edge of the band. */
    List<Caveat> caveats(double critical) {
        int tied = 0;
        int outside = 0;
        int onEdge = 0;
        int farOut = 0;
        boolean atomAboveBand = false;
        for (int i = 0; i < sorted.length; i++) {
            boolean isTied = i > 0 && sorted[i] == sorted[i - 1];
            tied += isTied ? 1 : 0;
            outside += isImpossible(i) ? 1 : 0;
            onEdge += sorted[i] == supportStart || sorted[i] == supportEnd ? 1 : 0;
            farOut += underflowed[i] ? 1 : 0;
            atomAboveBand |= (sorted[i] == 1 && tooLarge[i] > critical) || (isTied && tooLarge[i - 1] > critical);
        }
        List<Caveat> caveats = new ArrayList<>();
        if (tied > 0 && !isRounded() && !discrete) {
            caveats.add(ofTies(tied, critical));
        }
        if (outside > 0) {
            caveats.add(Caveat.note(
                    CaveatKind.DEGENERATE,
                    valuesAre(outside) + "outside the support of " + distribution + ", which alone rules it out. "
                            + (greatestDeviation() == Double.POSITIVE_INFINITY
                                    ? "So the p-value is 0."
                                    : "The p-value counts such a value as lying on the edge.")));
        }
        if (onEdge > 0 && !declaredRounded && !discrete) {
            caveats.add(
                    Caveat.note(
                            CaveatKind.ROUNDED_VALUES,
                            valuesAre(onEdge)
                                    + "exactly on the edge of the support, which a continuous law never gives. So all values are taken as rounded to the digits that they show, and equal ones are spread over their interval."));
        }
        if (atomAboveBand && outside == 0 && isOfPValues() && caveats.stream().noneMatch(Caveat::isDoubt)) {
            caveats.add(Caveat.doubt(
                            CaveatKind.DISCRETE_P_VALUES,
                            "Some values are too large, and tied or exactly 1, as the p-values of exact tests are under the null. P-values that are too large are no discovery. To look for effects, test the lower side alone.")
                    .withRemedy(Remedy.of("sides", "lower")));
        }
        if (dependent && total == sorted.length) {
            caveats.add(
                    Caveat.doubt(
                            CaveatKind.DEPENDENT_VALUES,
                            "Neighbouring values are alike, as in a time series or along a chromosome. The test takes them to be independent, so it may reject too often. Thin them out, or read the plot and not the p-value."));
        }
        if (farOut > 0) {
            caveats.add(
                    Caveat.note(
                            CaveatKind.UPPER_BOUND,
                            valuesAre(farOut)
                                    + "so far out that the tail chance is below the smallest double. The true p-value may be smaller than the one given."));
        }
        return caveats;
    }

    /** Ties are a doubt where they decide: the values leave the band, and would not if they were spread. */
    private Caveat ofTies(int tied, double critical) {
        String message = valuesAre(tied)
                + "tied with another. The p-value is exact for a continuous law, which has no ties, and rounding tends to make it too small. If that is the cause, declare them rounded.";
        boolean decide = greatestDeviation() > critical && staysInBandIfSpread(critical);
        return (decide
                        ? Caveat.doubt(CaveatKind.ROUNDED_VALUES, message)
                        : Caveat.note(CaveatKind.ROUNDED_VALUES, message))
                .withRemedy(Remedy.of("rounded"));
    }

    /** Over the written digits, or over the least step between values, as for the midpoints of classes. */
    private boolean staysInBandIfSpread(double critical) {
        double step = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .filter(gap -> gap > 0)
                .min()
                .orElse(0);
        return Stream.of(Rounding.asWritten().gridOf(sorted), new Grid.Midpoints(sorted[0], step))
                .map(grid -> new Classes(sorted, grid).spread(distribution))
                .anyMatch(points -> IntStream.range(0, sorted.length)
                        .noneMatch(i ->
                                (sides != Sides.UPPER && statistic.deviation(i + 1, total, points.get(i)) > critical)
                                        || (sides != Sides.LOWER
                                                && statistic.deviation(
                                                                total - i,
                                                                total,
                                                                points.get(i).mirrored())
                                                        > critical)));
    }

    private static String valuesAre(int count) {
        return String.format(Locale.ROOT, count == 1 ? "%,d value is " : "%,d values are ", count);
    }
}
