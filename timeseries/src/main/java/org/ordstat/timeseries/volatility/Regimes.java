package org.ordstat.timeseries.volatility;

import java.util.List;
import java.util.stream.Stream;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Execution;
import org.ordstat.timeseries.block.Series;
import org.ordstat.timeseries.clustering.ClusterCheck;
import org.ordstat.timeseries.split.Standstill;

/**
 * A series cut into regimes.
 *
 * @param segments the regimes, in order
 * @param cost Σ length · log(estimate + δ), plus the penalty for each break; without scattered zeros if a warning
 *     says that they were left out
 * @param warnings sentences on what the series does that the method does not assume
 */
public record Regimes(List<Segment> segments, double cost, List<String> warnings) {
    public Regimes {
        segments = List.copyOf(segments);
        warnings = List.copyOf(warnings);
    }

    /** From the ends that a search found in {@code searched}, which holds the values of {@code whole} that {@code standstill} keeps. */
    static Regimes of(
            Series whole, Standstill standstill, Series searched, int[] ends, double penalty, List<String> doubts) {
        int[] wholeEnds = standstill.wholeEnds(ends);
        return new Regimes(
                whole.segments(wholeEnds),
                searched.cost(ends) + penalty * (ends.length - 1),
                Stream.concat(standstill.warnings(wholeEnds).stream(), doubts.stream())
                        .toList());
    }

    /** The warnings of a search that takes the values to be independent. */
    static List<String> ofIndependence(Series searched, int[] ends, Execution execution) {
        return searched.warnings(
                ends, "regimes", ends.length == 1 ? List.of() : ClusterCheck.warnings(searched.values(), execution));
    }

    /** For a series that seldom moves, so that no change can be dated. */
    static Regimes single(Series whole, Standstill standstill) {
        int[] one = {whole.size()};
        return new Regimes(whole.segments(one), whole.cost(one), standstill.warnings(one));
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
                .warnings(warnings)
                .toString();
    }
}
