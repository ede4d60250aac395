package org.ordstat.timeseries.volatility;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeSet;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Logging;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Execution;
import org.ordstat.spi.SeriesView;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.timeseries.block.Series;
import org.ordstat.timeseries.clustering.ClusterCheck;
import org.ordstat.timeseries.clustering.JumpRatio;
import org.ordstat.timeseries.split.Cuts;
import org.ordstat.timeseries.split.ZeroRuns;
import org.slf4j.Logger;

/**
 * Finds breaks by testing, cutting where the test rejects, and going on in both parts (the thesis's section 4.3.2). The
 * test's execution is used. Immutable and thread-safe.
 */
public final class RecursiveSplitting {
    private static final Logger LOG = Logging.of(RecursiveSplitting.class);

    private final ConstancyTest test;
    private final double alpha;
    private final Locator locator;
    private final int margin;
    private final int shortestTested;
    private final int greatestDepth;

    private RecursiveSplitting(
            ConstancyTest test, double alpha, Locator locator, int margin, int shortestTested, int greatestDepth) {
        this.test = test;
        this.alpha = alpha;
        this.locator = locator;
        this.margin = margin;
        this.shortestTested = shortestTested;
        this.greatestDepth = greatestDepth;
    }

    /** At level 0.05, cutting by likelihood, with regimes of at least 5 values, in every part of at least 50. */
    public static RecursiveSplitting of(ConstancyTest test) {
        Objects.requireNonNull(test, "test");
        return new RecursiveSplitting(test, 0.05, Locator.LIKELIHOOD, Cuts.USUAL_MARGIN, 50, Integer.MAX_VALUE);
    }

    /** The level of each test, strictly between 0 and 1. */
    public RecursiveSplitting withAlpha(double alpha) {
        return new RecursiveSplitting(
                test, Checks.level("alpha", alpha), locator, margin, shortestTested, greatestDepth);
    }

    /** How a part that is not constant is cut. */
    public RecursiveSplitting withLocator(Locator locator) {
        Objects.requireNonNull(locator, "locator");
        return new RecursiveSplitting(test, alpha, locator, margin, shortestTested, greatestDepth);
    }

    /** No regime is shorter than this. */
    public RecursiveSplitting withMargin(int margin) {
        return new RecursiveSplitting(test, alpha, locator, Cuts.checkedMargin(margin), shortestTested, greatestDepth);
    }

    /** A part that is shorter than this is not tested again. */
    public RecursiveSplitting withMinLength(int length) {
        return new RecursiveSplitting(
                test,
                alpha,
                locator,
                margin,
                Checks.count("The smallest length of a tested part", length, 4, Integer.MAX_VALUE),
                greatestDepth);
    }

    /** At most this many levels of cuts; 1 finds one break at most. */
    public RecursiveSplitting withMaxDepth(int depth) {
        return new RecursiveSplitting(
                test, alpha, locator, margin, shortestTested, Checks.count("The depth", depth, 1, Integer.MAX_VALUE));
    }

    private record Part(int from, int to, int depth) {}

    /**
     * Finds the regimes of a series of returns, the oldest first and in any unit. A value that is not finite, or a series
     * too short for the test's blocks, is refused. Where the volatility clusters and the test has no chosen null, the search is repeated under the GARCH null, for the {@linkplain Regimes#lastingBreaks breaks that last}.
     */
    public Regimes split(double[] values) {
        Regimes regimes = search(values);
        boolean doubted = ClusterCheck.asksForGarch(regimes.caveats());
        return test.underGarch(values.length)
                .flatMap(garch -> garch.reaching(alpha))
                .filter(garch -> doubted || test.mayCluster(values, regimes.breaks().length))
                .map(garch -> {
                    Regimes lasting = new RecursiveSplitting(
                                    garch, alpha, Locator.LIKELIHOOD, margin, shortestTested, greatestDepth)
                            .search(values);
                    return !doubted && lasting.breaks().length >= regimes.breaks().length
                            ? regimes
                            : regimes.beside(lasting, garch.briefly(values).pValue());
                })
                .orElse(regimes);
    }

    private Regimes search(double[] values) {
        Series whole = test.series(values);
        int[] blockEnds = test.blockEnds(Cuts.requireRoom(values.length, margin));
        ZeroRuns zeroRuns = whole.isAboutZero() ? new ZeroRuns(values) : ZeroRuns.none(values.length);
        if (zeroRuns.leavesTooLittle(Math.max(4, 2L * margin))) {
            return Regimes.single(whole, zeroRuns);
        }
        Series series = zeroRuns.isThinned() ? test.series(zeroRuns.thinned()) : whole;
        int[] ends = ends(series, zeroRuns.isThinned() ? test.longEnough(zeroRuns.thinnedEnds(blockEnds)) : blockEnds);
        return Regimes.of(
                whole,
                zeroRuns,
                series,
                ends,
                Regimes.usualPenalty(values.length),
                test.assumes(),
                test.allowsForClusters()
                        ? series.meanCaveats()
                        : Regimes.ofIndependence(series, ends, test.isDaily(), test.execution()));
    }

    private int[] ends(Series series, int[] firstBlockEnds) {
        int n = series.size();
        TreeSet<Integer> ends = new TreeSet<>(List.of(n));
        Deque<Part> open = new ArrayDeque<>(List.of(new Part(0, n, 0)));
        while (!open.isEmpty()) {
            Part part = open.pop();
            cut(series, part, firstBlockEnds).ifPresent(length -> {
                ends.add(part.from + length);
                open.push(new Part(part.from, part.from + length, part.depth + 1));
                open.push(new Part(part.from + length, part.to, part.depth + 1));
            });
        }
        return ends.stream().mapToInt(end -> end).toArray();
    }

    private OptionalInt cut(Series series, Part part, int[] firstBlockEnds) {
        int length = part.to - part.from;
        if (part.depth >= greatestDepth || length < 2L * margin || (part.depth > 0 && length < shortestTested)) {
            return OptionalInt.empty();
        }
        Series stretch = series.part(part.from, part.to);
        OptionalInt peg =
                test.allowsForClusters() ? new ZeroRuns(stretch.values()).edgeOfPeg(margin) : OptionalInt.empty();
        if (peg.isPresent()) {
            return peg;
        }
        int[] blockEnds = part.depth == 0 ? firstBlockEnds : test.equalBlockEnds(length);
        // The stream depends on where the part lies, not on when it is tested.
        Execution execution = test.execution()
                .withSeed(RandomStreams.childSeed(
                        RandomStreams.childSeed(test.execution().seed(), part.from), part.to));
        boolean rejected = test.rejects(stretch, blockEnds, alpha, execution);
        LOG.debug("The values {} to {} are {}", part.from + 1, part.to, rejected ? "cut" : "one regime");
        if (!rejected) {
            return OptionalInt.empty();
        }
        return switch (locator) {
            case BLOCK -> Cuts.betweenBlocks(stretch, blockEnds, margin);
            case CONTRAST -> Cuts.byContrast(stretch, blockEnds, margin);
            case LIKELIHOOD ->
                test.allowsForClusters()
                        ? new JumpRatio(stretch.values()).cut(margin)
                        : Cuts.byLikelihood(stretch, margin);
        };
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("test", test)
                .with("alpha", alpha)
                .with("locator", locator)
                .with("margin", margin)
                .toString();
    }

    /** The same for a series of one column, whose caveats the result keeps. Its dates tell whether the periods are daily. */
    public Regimes split(SeriesView series) {
        return new RecursiveSplitting(
                        series.isDaily() ? test.withDailyPeriods() : test,
                        alpha,
                        locator,
                        margin,
                        shortestTested,
                        greatestDepth)
                .split(Inputs.onlyColumn(series))
                .after(series.caveats());
    }
}
