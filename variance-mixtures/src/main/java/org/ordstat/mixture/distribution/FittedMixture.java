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
import org.ordstat.spi.SeriesView;
import org.ordstat.spi.columns.Inputs;

/** A mixture at the maximum of its likelihood. */
public final class FittedMixture implements Qualified {
    private final Mixture mixture;
    private final Ecme.Result result;
    private final int estimated;
    private final int size;
    private final boolean copula;
    private final List<Caveat> ofInput;

    FittedMixture(Mixture mixture, Ecme.Result result, int estimated, int size, boolean copula, List<Caveat> ofInput) {
        this.size = size;
        this.copula = copula;
        this.ofInput = ofInput;
        this.mixture = mixture;
        this.result = result;
        this.estimated = estimated;
    }

    FittedMixture of(SeriesView series) {
        return new FittedMixture(mixture.withNames(series.names()), result, estimated, size, copula, series.caveats());
    }

    /** The number of rows. */
    public int size() {
        return size;
    }

    /** Whether only the dependence was fitted. */
    public boolean isCopula() {
        return copula;
    }

    /** The fitted mixture. */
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

    /** The log-likelihood at the fit; of a copula, the pseudo-log-likelihood. */
    public double logLikelihood() {
        return result.logLikelihood();
    }

    /** Akaike's criterion; lower is better. */
    public double aic() {
        return 2 * (estimated - logLikelihood());
    }

    /** The number of steps that the search took. */
    public int iterations() {
        return result.iterations();
    }

    /** Whether the search ended at a maximum. */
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
        return Inputs.joined(ofInput, result.caveats());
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
