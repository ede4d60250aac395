package org.ordstat.mixture.contract;

import org.ordstat.mixture.laws.NamedLaw;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.spi.lookup.Probe;

/** The contract of a mixing law. Each check takes so many points, and returns what it checked. */
public final class MixtureRules {
    private MixtureRules() {}

    /** A {@link NamedLaw} comes back without its name, as the built-in laws are known by their classes. */
    public static MixingLaw checked(MixingLaw law, int points) {
        Probe probe = new Probe("mixing distribution", law);
        double[] levels = Probe.levels(points);

        probe.require(
                probe.number("quantile", law::quantile, levels[0]) >= 0,
                "be positive",
                () -> "quantile is " + law.quantile(levels[0]) + " at " + levels[0]);
        probe.monotone("quantile", 1, law::quantile, levels);
        return law instanceof NamedLaw named ? named.law() : law;
    }
}
