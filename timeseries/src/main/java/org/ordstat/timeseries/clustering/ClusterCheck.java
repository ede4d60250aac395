package org.ordstat.timeseries.clustering;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Normal;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.numerics.SerialDependence;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.timeseries.block.Series;
import org.ordstat.timeseries.block.SeriesChecks;
import org.ordstat.timeseries.block.StandardFeatures;
import org.ordstat.timeseries.block.Standardised;
import org.ordstat.timeseries.estimation.GarchLikelihood;
import org.ordstat.timeseries.estimation.GarchSearch;
import org.ordstat.timeseries.split.Cuts;
import org.ordstat.timeseries.split.PrunedSearch;

/** Whether a GARCH explains changes that a method for independent values takes for breaks. It simulates nothing. */
public final class ClusterCheck {
    /** A longer series is judged by its last so many values. */
    private static final int LONGEST = 20_000;

    /** Twice the gain in log-likelihood over a constant variance: the 95% point of χ²₂. */
    private static final double CLEAR_GAIN = 6;

    /** A stationary GARCH passes this {@link JumpRatio} in about one long series of 100. */
    private static final double CLEAR_JUMP = 14;

    /** A regime this long is more than one outlier. */
    private static final int MARGIN = 10;

    /** Among fewer values, a persistent GARCH often reaches {@link #CLEAR_JUMP}. */
    private static final int LONG = 2000;

    /** It seldom reaches this. */
    private static final double STRONG_JUMP = 25;

    /** In a longer series, clusters raise the doubt of {@link #caveats} by themselves. */
    private static final int SHOWS_ITS_CLUSTERS = 5000;

    /** In standard deviations. */
    private static final double CRASH = 4;

    /** Clipped heavy tails pass {@link #CLEAR_GAIN} by chance in one series of ten, so the second look asks for more. */
    private static final double GAIN_WITHOUT_CRASHES = 30;

    private ClusterCheck() {}

    /**
     * For changes that were found by a method that takes the values to be independent.
     *
     * @param stretches what to call those between the ends
     * @param daily whether the values are returns of a day or less, which are taken to cluster unless a jump is clear
     */
    public static List<Caveat> caveats(
            Series series, int[] ends, String stretches, boolean daily, Execution execution) {
        if (!series.isAboutZero()) {
            // The sharpest break ends a stretch too: inside a block it would pass for dependence.
            int[] finer = IntStream.concat(IntStream.of(ends), Cuts.byLikelihood(series, MARGIN).stream())
                    .distinct()
                    .sorted()
                    .toArray();
            double[] scores = normalScores(series, finer, execution);
            // A change of spread is judged as one of the volatility is, on the whole series.
            Optional<String> clusters = series.feature().isSigned()
                    ? sign(scores, false, execution)
                    : sign(normalScores(series, new int[] {series.size()}, execution), daily, execution);
            return clusters.isPresent() || SerialDependence.isClear(scores, Vectors.sorted(scores))
                    ? List.of(
                            Caveat.doubt(
                                    CaveatKind.DEPENDENT_PERIODS,
                                    "The values follow each other within the " + stretches
                                            + ", or their volatility clusters. That looks like breaks even when the process never changes. Take longer periods, or a model's residuals."))
                    : List.of();
        }
        return sign(series.values(), daily, execution)
                .or(() -> withoutCrashes(series.values())
                        .filter(calmed -> gain(calmed) > GAIN_WITHOUT_CRASHES)
                        .flatMap(calmed -> sign(calmed, daily, execution)))
                .or(() -> Optional.of(
                                "The squares are autocorrelated within the " + stretches
                                        + ". Volatility that clusters, as in a GARCH process, looks like breaks even when the process never changes.")
                        .filter(said -> SeriesChecks.squaresFollowEachOther(series.values(), ends)))
                .map(sign -> Caveat.doubt(
                                CaveatKind.DEPENDENT_PERIODS, sign + " To allow for that, use the GARCH null.")
                        .withRemedy(Remedy.of("null", "garch")))
                .stream()
                .toList();
    }

    /** One crash spoils a GARCH's fit, while a regime of its own takes it in. Empty if there is none to clip. */
    private static Optional<double[]> withoutCrashes(double[] values) {
        if (values.length < GarchSearch.LEAST_LENGTH || Standardised.isConstant(values)) {
            return Optional.empty();
        }
        double[] scores = new Standardised(values).values;
        double[] clipped = Arrays.stream(scores)
                .skip(Math.max(0, scores.length - LONGEST))
                .map(score -> Math.max(-CRASH, Math.min(CRASH, score)))
                .toArray();
        return Arrays.stream(clipped).noneMatch(score -> Math.abs(score) == CRASH) || Standardised.isConstant(clipped)
                ? Optional.empty()
                : Optional.of(new Standardised(clipped).values);
    }

    /** Within each stretch, with ties in random order, so that stretches of different laws look alike. */
    private static double[] normalScores(Series series, int[] ends, Execution execution) {
        double[] values = series.values();
        double[] lots =
                RandomStreams.stream(execution.seed(), 0).doubles(values.length).toArray();
        double[] scores = new double[values.length];
        for (int i = 0; i < ends.length; i++) {
            List<Integer> order = IntStream.range(Series.start(ends, i), ends[i])
                    .boxed()
                    .sorted(Comparator.<Integer>comparingDouble(t -> values[t] + 0.0)
                            .thenComparingDouble(t -> lots[t]))
                    .toList();
            for (int rank = 0; rank < order.size(); rank++) {
                scores[order.get(rank)] = Normal.quantile((rank + 0.5) / order.size());
            }
        }
        return scores;
    }

    private static Optional<String> sign(double[] series, boolean daily, Execution execution) {
        double[] data = Arrays.copyOfRange(series, Math.max(0, series.length - LONGEST), series.length);
        if (data.length < GarchSearch.LEAST_LENGTH || Standardised.isConstant(data)) {
            return Optional.empty();
        }
        boolean clusters = clusters(new Standardised(data).values, execution);
        if (!clusters && !daily) {
            return Optional.empty();
        }
        JumpRatio jumps = new JumpRatio(data);
        if (jumps.ratio() < (daily && data.length < LONG ? STRONG_JUMP : CLEAR_JUMP)) {
            return Optional.of(
                    clusters
                            ? "A stationary GARCH explains the series: its volatility clusters, which looks like breaks even when the process never changes."
                            : "The volatility of daily returns clusters as a rule, and that could explain these changes.");
        }
        return clusters && clusters(jumps.withoutJumps(), execution)
                ? Optional.of(
                        "The volatility clusters between its breaks, as in a GARCH process, so some of the changes are no breaks.")
                : Optional.empty();
    }

    /** Twice that of a GARCH's log-likelihood over a constant variance's. */
    private static double gain(double[] standardised) {
        GarchLikelihood likelihood = new GarchLikelihood(standardised);
        return 2
                * (likelihood.constantCost()
                        - new GarchSearch(likelihood).roughGlobal().cost());
    }

    /** Whether a GARCH fits clearly better than a constant variance, and than any regimes at the usual price of a break. */
    private static boolean clusters(double[] values, Execution execution) {
        double gain = gain(values);
        if (gain < CLEAR_GAIN) {
            return false;
        }
        Series series = Series.of(values, StandardFeatures.VOLATILITY, false);
        double price = 3 * Math.log(values.length);
        int[] ends = new PrunedSearch(series, StandardFeatures.VOLATILITY, price, MARGIN).ends(execution.silent());
        return gain > series.cost(new int[] {values.length}) - series.cost(ends) - price * (ends.length - 1);
    }

    /** Whether a GARCH with this gain, twice that in log-likelihood, fits clearly better than a constant variance, for tails as heavy as its residuals'. */
    public static boolean isClearGain(double gain, double[] residuals) {
        return gain > CLEAR_GAIN * JumpRatio.spreadOfSquares(residuals);
    }

    /** Whether the GARCH null must confirm so many changes: they are many, the values are daily returns, or a GARCH fits as well as regimes do. */
    public static boolean mayCluster(double[] values, int changes, boolean daily, Execution execution) {
        return changes > 0
                && values.length <= SHOWS_ITS_CLUSTERS
                && !Standardised.isConstant(values)
                && (changes > JumpRatio.MOST_JUMPS
                        || daily
                        || clusters(new Standardised(values).values, execution)
                        || withoutCrashes(values)
                                .filter(calmed -> gain(calmed) > GAIN_WITHOUT_CRASHES && clusters(calmed, execution))
                                .isPresent());
    }

    /** Whether this is the doubt that the GARCH null would settle. */
    private static boolean asksForGarch(Caveat caveat) {
        return caveat.remedy().filter(remedy -> remedy.setting().equals("null")).isPresent();
    }

    public static boolean asksForGarch(List<Caveat> caveats) {
        return caveats.stream().anyMatch(caveat -> asksForGarch(caveat));
    }

    /** The caveats with a note in place of that doubt, once the GARCH null has run too. */
    public static List<Caveat> settled(List<Caveat> caveats, String note, List<Caveat> underGarch) {
        return Inputs.joined(
                caveats.stream().filter(caveat -> !asksForGarch(caveat)).toList(),
                Lists.joined(
                        List.of(Caveat.note(CaveatKind.DEPENDENT_PERIODS, note).withRemedy(Remedy.of("null", "garch"))),
                        underGarch));
    }
}
