package org.ordstat.mixture.distribution;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.ordstat.mixture.ecme.Ecme;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Qualified;

/** A mixture at the maximum of its likelihood. */
public final class FittedMixture implements Qualified {
    private final Mixture mixture;
    private final Ecme.Result result;
    private final int estimated;

    FittedMixture(Mixture mixture, Ecme.Result result, int estimated) {
        this.mixture = mixture;
        this.result = result;
        this.estimated = estimated;
    }

    public Mixture mixture() {
        return mixture;
    }

    /** Those of the mixing law, given or estimated. {@code df} is infinite if no t law fits better than the normal. */
    public Map<String, Double> parameters() {
        return result.mixing().parameters();
    }

    /** Of the estimated parameters, allowing for the estimation of μ and Σ. One at the end of its range has none, nor has a copula's. */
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

    @Override
    public List<Assumption> assumes() {
        return List.of(
                Assumption.STATED_MODEL,
                has(CaveatKind.DEPENDENT_PERIODS) ? Assumption.STATIONARY_PERIODS : Assumption.INDEPENDENT_VALUES);
    }

    @Override
    public List<Caveat> caveats() {
        return List.copyOf(result.caveats());
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("parameters", result.mixing())
                .with("logLikelihood", logLikelihood())
                .with("converged", converged())
                .caveats(caveats())
                .toString();
    }
}
