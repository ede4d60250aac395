package org.ordstat.timeseries.volatility;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Execution;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.timeseries.block.Series;
import org.ordstat.timeseries.clustering.ClusterCheck;
import org.ordstat.timeseries.split.ZeroRuns;

/**
 * A series cut into regimes.
 *
 * @param segments the regimes, in order
 * @param cost Σ length · log(estimate + δ), or for a signed feature minus the squares between the regimes, plus the penalty for each break; without scattered zeros if a note
 *     says that they were left out
 * @param assumes the conditions under which a break is no false alarm
 * @param caveats what the series does that the method does not assume
 * @param underGarch what the GARCH null finds, where the volatility clusters and no null was chosen
 */
public record Regimes(
        List<Segment> segments,
        double cost,
        List<Assumption> assumes,
        List<Caveat> caveats,
        Optional<UnderGarch> underGarch)
        implements Qualified {
    /**
     * What is left when the volatility is allowed to cluster.
     *
     * @param breaks the index at which each lasting regime after the first begins
     * @param pValue of the test that a stationary GARCH explains the whole series
     */
    public record UnderGarch(List<Integer> breaks, double pValue) {
        public UnderGarch {
            breaks = List.copyOf(breaks);
        }
    }

    /** Of one search alone. */
    public Regimes(List<Segment> segments, double cost, List<Assumption> assumes, List<Caveat> caveats) {
        this(segments, cost, assumes, caveats, Optional.empty());
    }

    public Regimes {
        segments = List.copyOf(segments);
        assumes = List.copyOf(assumes);
        caveats = List.copyOf(caveats);
    }

    /** @deprecated Its sentences have no kind. Use the canonical constructor. */
    @Deprecated
    public Regimes(List<Segment> segments, double cost, List<String> warnings) {
        this(segments, cost, List.of(), Caveat.ofWarnings(warnings));
    }

    /** From the ends that a search found in {@code searched}, which holds the values of {@code whole} that {@code zeroRuns} keeps. */
    static Regimes of(
            Series whole,
            ZeroRuns zeroRuns,
            Series searched,
            int[] ends,
            double penalty,
            List<Assumption> assumes,
            List<Caveat> doubts) {
        int[] wholeEnds = zeroRuns.wholeEnds(ends);
        return new Regimes(
                whole.segments(wholeEnds),
                searched.cost(ends) + penalty * (ends.length - 1),
                assumes,
                Lists.joined(zeroRuns.caveats(wholeEnds), doubts));
    }

    /** The caveats of a search that takes the values to be independent. Clusters cast no doubt on finding no break. */
    static List<Caveat> ofIndependence(Series searched, int[] ends, boolean daily, Execution execution) {
        return Stream.concat(
                        searched.meanCaveats().stream(),
                        ends.length == 1
                                ? Stream.empty()
                                : ClusterCheck.caveats(searched, ends, "regimes", daily, execution).stream())
                .toList();
    }

    /** For a series that seldom moves, so that no change can be dated. */
    static Regimes single(Series whole, ZeroRuns zeroRuns) {
        int[] one = {whole.size()};
        return new Regimes(whole.segments(one), whole.cost(one), List.of(), zeroRuns.caveats(one));
    }

    /** Schwarz's criterion, with a break's position counted twice. */
    static double usualPenalty(int n) {
        return 3 * Math.log(n);
    }

    /** The index at which each regime after the first begins. */
    public int[] breaks() {
        return segments.stream().skip(1).mapToInt(Segment::from).toArray();
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("breaks", breaks())
                .with("cost", cost)
                .caveats(caveats)
                .toString();
    }

    Regimes after(List<Caveat> ofInput) {
        return new Regimes(segments, cost, assumes, Inputs.joined(ofInput, caveats), underGarch);
    }

    /** The breaks that clusters do not explain: those {@link #underGarch}, and elsewhere the {@link #breaks}. */
    public int[] lastingBreaks() {
        return underGarch
                .map(found -> found.breaks.stream().mapToInt(index -> index).toArray())
                .orElseGet(this::breaks);
    }

    /** These regimes then only describe the series, so what is assumed and doubted is that of the lasting ones. */
    Regimes beside(Regimes lasting, double pValue) {

        return new Regimes(
                segments,
                cost,
                lasting.assumes,
                ClusterCheck.settled(
                        caveats,
                        "Clusters of volatility look like breaks, so the regimes describe the series, and only the lasting breaks are tested changes. For the regimes between those alone, use the GARCH null.",
                        lasting.caveats),
                Optional.of(
                        new UnderGarch(IntStream.of(lasting.breaks()).boxed().toList(), pValue)));
    }
}
