package org.ordstat.core.contract;

import java.util.stream.IntStream;
import org.ordstat.core.band.Statistic;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.lookup.Probe;

/** The contracts of a distribution and of a statistic. Each check takes so many points, and returns what it checked. */
public final class CoreRules {
    private CoreRules() {}

    /** The distribution function alone, as that of a second group on [0, 1]. */
    public static Distribution rising(Distribution law, int points) {
        new Probe("distribution", law).monotone("cdf", 1, x -> law.cdf(x).value(), Probe.levels(points));
        return law;
    }

    public static Distribution checked(Distribution law, int points) {
        Probe probe = new Probe("distribution", law);
        double[] levels = Probe.levels(points);
        double[] quantiles =
                Vectors.map(levels, level -> probe.number("quantile", u -> law.quantile(Chance.of(u)), level));
        probe.monotone("cdf", 1, x -> law.cdf(x).value(), Vectors.sorted(quantiles));
        IntStream.range(0, points).forEach(i -> {
            // The neighbouring doubles bracket the level even where the quantile is rounded or the law has a step.
            if (Double.isInfinite(quantiles[i])) {
                return;
            }
            Chance below = law.cdf(Math.nextDown(quantiles[i]) - 1e-9 * Math.abs(quantiles[i]));
            Chance above = law.cdf(Math.nextUp(quantiles[i]) + 1e-9 * Math.abs(quantiles[i]));
            probe.require(
                    below.value() <= levels[i] + 1e-3 && above.value() >= levels[i] - 1e-3,
                    "have cdf and quantile be inverses",
                    () -> "cdf(quantile(" + levels[i] + ")) is "
                            + law.cdf(quantiles[i]).value());
            probe.require(
                    Math.abs(above.value() + above.complement() - 1) < 1e-6,
                    "give two tails that sum to 1",
                    () -> "at " + quantiles[i] + " they are " + above.value() + " and " + above.complement());
        });
        return law;
    }

    public static Statistic checked(Statistic statistic, int points) {
        Probe probe = new Probe("statistic", statistic);
        for (int rank : new int[] {1, points}) {
            probe.monotone(
                    "the deviation of rank " + rank + " of " + 2 * points,
                    -1,
                    u -> statistic.deviation(rank, 2 * points, Chance.of(u)),
                    Probe.levels(points));
        }
        return statistic;
    }
}
