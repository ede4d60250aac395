package org.ordstat.stress.contract;

import org.ordstat.spi.lookup.Probe;
import org.ordstat.stress.skew.Generator;
import org.ordstat.stress.skew.Skewing;

/** The contracts of a density generator and of a skewing function. Each check takes so many points, and returns what it checked. */
public final class StressRules {
    private StressRules() {}

    public static Generator checked(Generator generator, int dimension, int points) {
        new Probe("generator", generator)
                .monotone("logValue", -1, q -> generator.logValue(q, dimension), Probe.sizes(points));
        return generator;
    }

    public static Skewing checked(Skewing skewing, int points) {
        Probe probe = new Probe("skewing function", skewing);
        probe.monotone("logCdf", 1, skewing::logCdf, Probe.sizes(points));
        for (double x : Probe.sizes(points)) {
            double sum = Math.exp(skewing.logCdf(x)) + Math.exp(probe.number("logCdf", skewing::logCdf, -x));
            probe.require(
                    Math.abs(sum - 1) < 1e-6, "be symmetric about 0", () -> "G(x) + G(−x) is " + sum + " at " + x);
        }
        return skewing;
    }
}
