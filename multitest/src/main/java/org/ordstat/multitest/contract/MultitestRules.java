package org.ordstat.multitest.contract;

import org.ordstat.multitest.power.Alternative;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.lookup.Probe;

/** The contract of an alternative. Each check takes so many points, and returns what it checked. */
public final class MultitestRules {
    private MultitestRules() {}

    public static Alternative checked(Alternative alternative, int points) {
        new Probe("alternative", alternative)
                .monotone(
                        "cdf",
                        1,
                        level -> alternative.cdf(level).value(),
                        Vectors.map(Probe.levels(points), level -> Math.pow(level, 4)));
        return alternative;
    }
}
