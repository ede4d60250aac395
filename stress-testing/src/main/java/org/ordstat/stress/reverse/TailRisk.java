package org.ordstat.stress.reverse;

import java.util.List;
import java.util.Optional;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;
import org.ordstat.stress.likelihood.Interval;

/**
 * The risk of the whole portfolio, with confidence intervals.
 *
 * @param valueAtRisk at a quantile q of n losses, that of rank ⌈q(n + 1)⌉, as a backtest takes it; else the given level
 * @param valueAtRiskInterval empty if the level was given and not estimated; an end is infinite if no row bounds it
 * @param expectedShortfall at a quantile q, the mean of the worst share 1 − q of the rows; at a given level, that of
 *     the rows that lose as much
 * @param lossLevel where the tail of the factors' falls begins: the given level, or the interpolated quantile
 */
public record TailRisk(
        double valueAtRisk,
        Optional<Interval> valueAtRiskInterval,
        double expectedShortfall,
        Interval expectedShortfallInterval,
        List<Assumption> assumes,
        List<Caveat> caveats,
        double lossLevel)
        implements Qualified {
    public TailRisk {
        assumes = List.copyOf(assumes);
        caveats = List.copyOf(caveats);
    }

    /** With the value at risk as the loss level. */
    public TailRisk(
            double valueAtRisk,
            Optional<Interval> valueAtRiskInterval,
            double expectedShortfall,
            Interval expectedShortfallInterval,
            List<Assumption> assumes,
            List<Caveat> caveats) {
        this(
                valueAtRisk,
                valueAtRiskInterval,
                expectedShortfall,
                expectedShortfallInterval,
                assumes,
                caveats,
                valueAtRisk);
    }

    /** @deprecated Its sentences have no kind. Use the canonical constructor. */
    @Deprecated
    public TailRisk(
            double valueAtRisk,
            Optional<Interval> valueAtRiskInterval,
            double expectedShortfall,
            Interval expectedShortfallInterval,
            List<String> warnings) {
        this(
                valueAtRisk,
                valueAtRiskInterval,
                expectedShortfall,
                expectedShortfallInterval,
                List.of(),
                Caveat.ofWarnings(warnings));
    }
}
