package org.ordstat.mixture.distribution;

import org.ordstat.mixture.contract.MixtureRules;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.mixture.radial.GammaMixture;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Chance;
import org.ordstat.spi.lookup.Probe;

/** The law of the squared Mahalanobis distance D² = W·χ²(d), to about 9 digits in either tail. */
public final class DistanceLaw {
    private final MixingLaw mixing;
    private final int dimension;

    private DistanceLaw(MixingLaw mixing, int dimension) {
        this.mixing = mixing;
        this.dimension = dimension;
    }

    /** The distribution of the squared Mahalanobis distance in so many dimensions. */
    public static DistanceLaw of(MixingLaw mixing, int dimension) {
        return new DistanceLaw(
                MixtureRules.checked(mixing, Probe.GLANCE), Checks.count("The dimension", dimension, 1, 1_000_000));
    }

    /** P(D² ≤ x). */
    public Values cdf(double... at) {
        GammaMixture law = new GammaMixture(mixing, dimension);
        return new Values(law, at, x -> x <= 0 ? 0 : Math.exp(law.logCdf(Math.log(x))));
    }

    /** P(D² &gt; x). */
    public Values survival(double... at) {
        GammaMixture law = new GammaMixture(mixing, dimension);
        return new Values(law, at, x -> x <= 0 ? 1 : Math.exp(law.logSurvival(Math.log(x))));
    }

    /** The natural logarithm of the density at these squared distances. */
    public Values logDensity(double... at) {
        GammaMixture law = new GammaMixture(mixing, dimension);
        return new Values(law, at, x -> x < 0 || Double.isInfinite(x) ? Double.NEGATIVE_INFINITY : law.logDensity(x));
    }

    /** The squared distances that are not exceeded with these probabilities. */
    public Values quantile(double... probabilities) {
        GammaMixture law = new GammaMixture(mixing, dimension);
        return new Values(
                law, probabilities, p -> Math.exp(law.logQuantile(Chance.of(Checks.probability("A probability", p)))));
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("mixing", mixing)
                .with("dimension", dimension)
                .toString();
    }
}
