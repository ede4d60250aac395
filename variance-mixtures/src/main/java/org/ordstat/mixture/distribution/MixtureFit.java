package org.ordstat.mixture.distribution;

import java.util.List;
import java.util.Objects;
import org.ordstat.mixture.copula.PseudoLikelihood;
import org.ordstat.mixture.ecme.Ecme;
import org.ordstat.mixture.ecme.Family;
import org.ordstat.mixture.matrix.RoundedMatrix;
import org.ordstat.mixture.mixing.MixingLawProvider;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.SeriesView;
import org.ordstat.spi.Spec;
import org.ordstat.spi.lookup.Names;
import org.ordstat.spi.lookup.Services;

/** Maximum likelihood for the location, the scale matrix, and the parameters that the mixing law's name leaves out. */
public final class MixtureFit {
    private static final int MOST_ITERATIONS = 1000;

    private final Family family;
    private final int mostIterations;
    private final Execution execution;

    private MixtureFit(Family family, int mostIterations, Execution execution) {
        this.family = family;
        this.mostIterations = mostIterations;
        this.execution = execution;
    }

    /** By name: {@code t} estimates the degrees of freedom, and {@code t:df=5} holds them. */
    public static MixtureFit of(String mixing) {
        return of(
                Names.providerOf(
                        Services.all(MixingLawProvider.class),
                        MixingLawProvider::names,
                        "mixing distribution",
                        Spec.parse(mixing).name()),
                mixing);
    }

    /** With a provider that need not be registered. */
    public static MixtureFit of(MixingLawProvider provider, String mixing) {
        Spec spec = Spec.parse(mixing);
        if (!provider.names().contains(spec.name())) {
            throw new InvalidInputException(
                    "\"" + spec.name() + "\" is not among this provider's mixing distributions: "
                            + String.join(", ", provider.names()) + ".");
        }
        return new MixtureFit(new Family(provider, spec), MOST_ITERATIONS, Execution.defaults());
    }

    /** The default is 1,000. */
    public MixtureFit withMaxIterations(int most) {
        return new MixtureFit(family, Checks.count("The number of iterations", most, 1, Integer.MAX_VALUE), execution);
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public MixtureFit withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new MixtureFit(family, mostIterations, execution);
    }

    /**
     * Fits one observation a row.
     *
     * @throws InvalidInputException if the likelihood has no maximum, as when the fit collapses onto repeated rows
     */
    public FittedMixture fit(double[][] rows) {
        Ecme.Result result = new Ecme(rows, family, execution).run(mostIterations);
        int dimension = result.location().length;
        return fitted(result, dimension * (dimension + 3) / 2, rows.length, false);
    }

    /**
     * Fits the dependence alone, to each column's ranks/(n + 1). The correlations are sin(πτ/2) from Kendall's τ-b, and the
     * mixing parameters maximise the pseudo-likelihood, which is the result's likelihood. The location is 0.
     */
    public FittedMixture fitCopula(double[][] rows) {
        Ecme.Result result = new PseudoLikelihood(rows, family, execution).maximise();
        int dimension = result.location().length;
        return fitted(result, dimension * (dimension - 1) / 2, rows.length, true);
    }

    /** As {@link #fit(double[][])}. The result keeps the series' names and caveats. */
    public FittedMixture fit(SeriesView series) {
        return fit(series.rows()).of(series);
    }

    /** As {@link #fitCopula(double[][])}. The result keeps the series' names and caveats. */
    public FittedMixture fitCopula(SeriesView series) {
        return fitCopula(series.rows()).of(series);
    }

    private FittedMixture fitted(Ecme.Result result, int otherParameters, int size, boolean copula) {
        Mixture mixture = new Mixture(
                family.law(result.mixing()), result.mixing(), result.location(), RoundedMatrix.of(result.scale()));
        return new FittedMixture(
                mixture.asCopula(copula), result, family.free().size() + otherParameters, size, copula, List.of());
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("mixing", family.given())
                .with("maxIterations", mostIterations)
                .toString();
    }
}
