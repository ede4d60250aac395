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
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.SerialDependence;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Execution;
import org.ordstat.spi.Remedy;

/** Sorted data, with the deviation of each value from the null distribution on the sides that are tested. */
final class Sample {

    final double[] values;
    final double[] sorted;

    /** The size of the list of which these are the smallest values. */
    final int total;

    final Statistic statistic;
    final Sides sides;
    private final Distribution distribution;
    private final boolean discrete;
    private final double supportStart;
    private final double supportEnd;
    private final double greatestDeviation;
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

        this.statistic = statistic;
        this.sides = sides;
        this.distribution = distribution;
        this.total = total;
        this.values = values.clone();
        discrete = distribution instanceof CountDistribution;
        if (discrete) {
            CountDistribution.requireWhole(values);
        }
        supportStart = distribution.quantile(Chance.ZERO);
        supportEnd = distribution.quantile(Chance.ONE);
        sorted = Vectors.sorted(values);
        dependent = SerialDependence.isClear(values, sorted);
        declaredRounded = rounding != null;
        // A continuous law never gives the edge of its support, so a value there was rounded.
        boolean onEdge = Arrays.stream(sorted).anyMatch(this::isOnEdge);
        spread = !discrete && (declaredRounded || onEdge)
                ? new Classes(
                                sorted,
                                Objects.requireNonNullElse(rounding, Rounding.asWritten())
                                        .gridOf(sorted))
                        .spread(distribution)
                : null;
        greatestDeviation = greatestDeviation(spread);
    }

    private double greatestDeviation(@Nullable Points places) {
        double small = sides == Sides.UPPER
                ? Double.NEGATIVE_INFINITY
                : tooSmall(places).greatest(Double.NEGATIVE_INFINITY);
        return sides == Sides.LOWER ? small : tooLarge(places).greatest(small);
    }

    private Deviations tooSmall(@Nullable Points places) {
        return new Deviations(
                statistic, total, 1, sorted.length, rank -> possible(rank - 1, place(places, rank - 1, 0)));
    }

    /** Its ranks count from the top. */
    private Deviations tooLarge(@Nullable Points places) {
        return new Deviations(
                statistic,
                total,
                total - sorted.length + 1,
                total,
                rank -> possible(total - rank, place(places, total - rank, discrete ? 1 : 0))
                        .mirrored());
    }

    /** The indices of the values below the band whose edge is this deviation. */
    int[] below(double critical) {
        return sides == Sides.UPPER
                ? new int[0]
                : tooSmall(spread).exceeding(critical).map(rank -> rank - 1).toArray();
    }

    int[] above(double critical) {
        int[] ranks = sides == Sides.LOWER
                ? new int[0]
                : tooLarge(spread).exceeding(critical).toArray();
        return Indices.of(ranks.length, i -> total - ranks[ranks.length - 1 - i]);
    }

    private Chance place(@Nullable Points places, int i, int less) {
        return places == null ? distribution.cdf(sorted[i] - less) : places.get(i);
    }

    /** A value inside the support is possible, however far out: it never gets the chance 0. */
    private Chance possible(int i, Chance point) {
        return vanishes(i, point)
                ? new Chance(
                        Math.max(point.value(), Double.MIN_NORMAL), Math.max(point.complement(), Double.MIN_NORMAL))
                : point;
    }

    private boolean vanishes(int i, Chance point) {
        return sorted[i] >= supportStart
                && sorted[i] <= supportEnd
                && ((point.value() == 0 && !(discrete && sorted[i] == 0 && zeroHasAChance()))
                        || (point.complement() == 0 && !(discrete && sorted[i] == supportEnd)));
    }

    /** How many values have a tail chance that underflows. They lie at the ends. */
    private int farOut() {
        int n = sorted.length;
        int less = discrete && sides != Sides.LOWER ? 1 : 0;
        return (int) IntStream.concat(
                        IntStream.range(0, n)
                                .takeWhile(i -> place(spread, i, less).value() == 0),
                        IntStream.range(0, n)
                                .map(i -> n - 1 - i)
                                .takeWhile(i -> place(spread, i, 0).complement() == 0))
                .distinct()
                .filter(i -> vanishes(i, place(spread, i, 0)) || vanishes(i, place(spread, i, less)))
                .count();
    }

    private boolean isOnEdge(double value) {
        return value == supportStart || value == supportEnd;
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
                : Vectors.of(sorted.length, i -> isImpossible(i) ? sorted[i] : distribution.quantile(points.get(i)));
    }

    private boolean isImpossible(int i) {
        return (sorted[i] < supportStart || sorted[i] > supportEnd)
                && (spread == null
                        || spread.get(i).value() == 0
                        || spread.get(i).complement() == 0);
    }

    double greatestDeviation() {
        return greatestDeviation;
    }

    /** Whether the null distribution is that of p-values. */
    boolean isOfPValues() {
        return supportStart == 0 && supportEnd == 1 && distribution.cdf(0.25).value() == 0.25;
    }

    /** {@code critical} is the deviation at the edge of the band, and {@code above} the indices of the values above it. */
    List<Caveat> caveats(double critical, int[] above, boolean anyBelow) {
        int tied = 0;
        int outside = 0;
        int onEdge = 0;
        int farOut = farOut();
        boolean atomAboveBand = IntStream.of(above)
                .anyMatch(i -> sorted[i] == 1 || (i + 1 < sorted.length && sorted[i + 1] == sorted[i]));
        for (int i = 0; i < sorted.length; i++) {
            tied += i > 0 && sorted[i] == sorted[i - 1] ? 1 : 0;
            outside += isImpossible(i) ? 1 : 0;
            onEdge += isOnEdge(sorted[i]) ? 1 : 0;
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
                                    + "exactly on the edge of the support, which a continuous distribution never gives. So all values are taken as rounded to the digits that they show, and equal ones are spread over their interval."));
        }
        if (atomAboveBand && outside == 0 && isOfPValues() && caveats.stream().noneMatch(Caveat::isDoubt)) {
            String tooLarge =
                    "Some values are too large, and tied or exactly 1, as the p-values of exact tests are under the null. P-values that are too large are no discovery. To look for effects, test the lower side alone.";
            // Values below the band reject by themselves, and discrete tests put none there.
            caveats.add((anyBelow
                            ? Caveat.note(CaveatKind.DISCRETE_P_VALUES, tooLarge)
                            : Caveat.doubt(CaveatKind.DISCRETE_P_VALUES, tooLarge))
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
                                    + "so far out that the tail probability is below the smallest double. The true p-value may be smaller than the one given."));
        }
        return caveats;
    }

    /** Ties are a doubt where they decide: the values leave the band, and would not if they were spread. */
    private Caveat ofTies(int tied, double critical) {
        String message = valuesAre(tied)
                + "tied with another. The p-value is exact for a continuous distribution, which has no ties, and rounding tends to make it too small. If that is the cause, declare them rounded.";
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
                .anyMatch(points -> greatestDeviation(points) <= critical);
    }

    private static String valuesAre(int count) {
        return String.format(Locale.ROOT, count == 1 ? "%,d value is " : "%,d values are ", count);
    }
}
