package org.ordstat.multitest.contract;

import java.util.Arrays;
import org.ordstat.multitest.power.Alternative;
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
                        Arrays.stream(Probe.levels(points))
                                .map(level -> Math.pow(level, 4))
                                .toArray());
        return alternative;
    }
}
