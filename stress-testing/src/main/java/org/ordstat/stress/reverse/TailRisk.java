package org.ordstat.stress.reverse;

import java.util.List;
import java.util.Optional;
import org.ordstat.stress.likelihood.Interval;

/**
 * The risk of the whole portfolio, with confidence intervals.
 *
 * @param valueAtRisk the loss level
 * @param valueAtRiskInterval empty if the level was given and not estimated; an end is infinite if no row bounds it
 * @param expectedShortfall the mean loss in the tail
 */
public record TailRisk(
        double valueAtRisk,
        Optional<Interval> valueAtRiskInterval,
        double expectedShortfall,
        Interval expectedShortfallInterval,
        List<String> warnings) {
    public TailRisk {
        warnings = List.copyOf(warnings);
    }
}
