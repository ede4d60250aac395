package org.ordstat.timeseries.contract;

import org.ordstat.spi.lookup.Probe;
import org.ordstat.timeseries.volatility.Weight;

/** The contract of a weight. Each check takes so many points, and returns what it checked. */
public final class TimeseriesRules {
    private TimeseriesRules() {}

    /** The transform of a weight that is not negative is even, and greatest at 0. */
    public static Weight checked(Weight weight, int points) {
        Probe probe = new Probe("weight", weight);
        double peak = probe.number("transform", weight::transform, 0);
        probe.require(Double.isFinite(peak), "be integrable", () -> "transform is " + peak + " at 0");
        for (double x : Probe.sizes(points)) {
            double value = probe.number("transform", weight::transform, x);
            probe.require(
                    Probe.isClose(value, probe.number("transform", weight::transform, -x), 1e-9),
                    "have an even transform",
                    () -> "it differs at " + x + " and " + -x);
            probe.require(
                    value <= peak + 1e-9 * Math.abs(peak),
                    "not be negative",
                    () -> "transform is " + value + " at " + x + ", above the " + peak + " at 0");
        }
        return weight;
    }
}
