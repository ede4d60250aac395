package org.ordstat.mixture.box;

import java.util.List;
import org.ordstat.spi.Caveat;

/**
 * What the integration of a box found.
 *
 * @param log NaN if only a bound is known; the value and the error are then half of that bound each
 */
public record BoxEstimate(
        double value,
        double log,
        double relativeError,
        double error,
        long evaluations,
        boolean converged,
        List<Caveat> caveats) {
    static BoxEstimate exactly(double log) {
        return new BoxEstimate(Math.exp(log), log, 0, 0, 0, true, List.of());
    }
}
