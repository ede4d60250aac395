package org.ordstat.maldi.mixture;

import java.util.List;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;

/**
 * A fitted mixture. In component k, a spectrum with the sum a has an intensity of mean aμₖ and variance aσₖ².
 *
 * @param components in order of their means
 * @param logLikelihood without the penalty
 * @param bic the Bayesian information criterion; less is better
 * @param iterations the EM steps taken
 * @param converged whether the penalised likelihood stopped rising
 * @param assumes the conditions of the likelihood
 * @param caveats what limits the result
 */
public record FittedComponents(
        List<Component> components,
        double logLikelihood,
        double bic,
        int iterations,
        boolean converged,
        List<Assumption> assumes,
        List<Caveat> caveats)
        implements Qualified {
    public FittedComponents {
        components = List.copyOf(components);
        assumes = List.copyOf(assumes);
        caveats = List.copyOf(caveats);
    }

    /** @deprecated Its sentences have no kind. Use the canonical constructor. */
    @Deprecated
    public FittedComponents(
            List<Component> components,
            double logLikelihood,
            double bic,
            int iterations,
            boolean converged,
            List<String> warnings) {
        this(components, logLikelihood, bic, iterations, converged, List.of(), Caveat.ofWarnings(warnings));
    }

    /**
     * One component.
     *
     * @param weight its share of the spectra
     * @param mean μ, the channel's share of the ions
     * @param variance σ², for each unit of the spectrum's sum
     */
    public record Component(double weight, double mean, double variance) {
        /** The weight times the density of intensity / total, in a spectrum with that total. */
        public double weightedDensity(double ratio, double total) {
            double precision = total / variance;
            return weight
                    * Math.sqrt(precision / (2 * Math.PI))
                    * Math.exp(-precision * (ratio - mean) * (ratio - mean) / 2);
        }
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("means", components.stream().map(Component::mean).toList())
                .with("bic", bic)
                .with("converged", converged)
                .caveats(caveats)
                .toString();
    }
}
