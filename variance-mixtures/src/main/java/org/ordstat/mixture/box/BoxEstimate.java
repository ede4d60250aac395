package org.ordstat.mixture.box;

import java.util.List;

/** What the integration of a box found. */
public record BoxEstimate(
        double log, double relativeError, double error, long evaluations, boolean converged, List<String> warnings) {
    static BoxEstimate exactly(double log) {
        return new BoxEstimate(log, 0, 0, 0, true, List.of());
    }
}
