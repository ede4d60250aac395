package org.ordstat.mixture.distribution;

import java.util.List;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.mixture.mixing.MixingLawProvider;
import org.ordstat.spi.Spec;

/** The t law with its closed forms hidden. */
final class QuantileOnly implements MixingLawProvider {
    static MixingLaw student(double df) {
        GammaDistribution inverse = GammaDistribution.of(df / 2, 2 / df);
        return u -> 1 / inverse.inverseSurvivalProbability(u);
    }

    @Override
    public List<String> names() {
        return List.of("hidden-t");
    }

    @Override
    public List<Parameter> parameters(String name) {
        return List.of(new Parameter("df", 6, 1, 50));
    }

    @Override
    @SuppressWarnings("UnnecessaryMethodReference") // It hides the other methods.
    public MixingLaw create(Spec spec) {
        return MixingLaw.named("t:df=" + spec.number("df"))::quantile;
    }
}
