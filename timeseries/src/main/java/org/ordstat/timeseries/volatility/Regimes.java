package org.ordstat.timeseries.volatility;

import java.util.List;
import org.ordstat.timeseries.block.Series;

/**
 * A series cut into regimes.
 *
 * @param segments the regimes, in order
 * @param cost Σ length · log(estimate + δ), plus the penalty for each break
 * @param warnings sentences on what the series does that the method does not assume
 */
public record Regimes(List<Segment> segments, double cost, List<String> warnings) {
    public Regimes {
        segments = List.copyOf(segments);
        warnings = List.copyOf(warnings);
    }

    static Regimes of(Series series, int[] ends, double penalty) {
        return new Regimes(
                series.segments(ends),
                series.cost(ends) + penalty * (ends.length - 1),
                series.warnings(ends, "regimes"));
    }

    /** Schwarz's criterion, with a break's position counted twice. */
    static double usualPenalty(int n) {
        return 3 * Math.log(n);
    }

    /** The index at which each regime after the first begins. */
    public int[] breaks() {
        return segments.stream().skip(1).mapToInt(Segment::from).toArray();
    }
}
