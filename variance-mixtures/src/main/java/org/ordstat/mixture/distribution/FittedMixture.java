package org.ordstat.mixture.distribution;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.ordstat.mixture.ecme.Ecme;
import org.ordstat.numerics.Summary;

/** A mixture at the maximum of its likelihood. */
public final class FittedMixture {
    private final Mixture mixture;
    private final Ecme.Result result;
    private final int estimated;

    FittedMixture(Mixture mixture, Ecme.Result result, int freeParameters) {
        this.mixture = mixture;
        this.result = result;
        estimated = freeParameters + mixture.dimension() * (mixture.dimension() + 3) / 2;
    }

    public Mixture mixture() {
        return mixture;
    }

    /** Those of the mixing law, given or estimated. {@code df} is infinite if no t law fits better than the normal. */
    public Map<String, Double> parameters() {
        return result.mixing().parameters();
    }

    /** Of the estimated parameters, allowing for the estimation of μ and Σ. One at the end of its range has none. */
    public Map<String, Double> standardErrors() {
        return Collections.unmodifiableMap(result.standardErrors());
    }

    public double logLikelihood() {
        return result.logLikelihood();
    }

    /** Akaike's criterion; lower is better. */
    public double aic() {
        return 2 * (estimated - logLikelihood());
    }

    public int iterations() {
        return result.iterations();
    }

    public boolean converged() {
        return result.converged();
    }

    public List<String> warnings() {
        return List.copyOf(result.warnings());
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("parameters", result.mixing())
                .with("logLikelihood", logLikelihood())
                .with("converged", converged())
                .warnings(warnings())
                .toString();
    }
}
