package org.ordstat.mixture.distribution;

import java.util.List;
import java.util.ServiceLoader;
import org.ordstat.mixture.ecme.Ecme;
import org.ordstat.mixture.ecme.Family;
import org.ordstat.mixture.matrix.ScaleMatrix;
import org.ordstat.mixture.mixing.MixingLawProvider;
import org.ordstat.numerics.Checks;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Provider;
import org.ordstat.spi.Spec;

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
        String name = Spec.parse(mixing).name();
        List<MixingLawProvider> providers = ServiceLoader.load(MixingLawProvider.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
        List<MixingLawProvider> matches = providers.stream()
                .filter(provider -> provider.names().contains(name))
                .toList();
        if (matches.size() != 1) {
            // Throws, in the words that every unknown or doubled name gets.
            Provider.resolve(providers, "mixing law", mixing);
        }
        return of(matches.get(0), mixing);
    }

    /** With a provider that need not be registered. */
    public static MixtureFit of(MixingLawProvider provider, String mixing) {
        Spec spec = Spec.parse(mixing);
        if (!provider.names().contains(spec.name())) {
            throw new InvalidInputException("\"" + spec.name() + "\" is not among this provider's mixing laws: "
                    + String.join(", ", provider.names()) + ".");
        }
        return new MixtureFit(new Family(provider, spec), MOST_ITERATIONS, Execution.defaults());
    }

    /** The default is 1,000. */
    public MixtureFit withMaxIterations(int most) {
        return new MixtureFit(family, Checks.count("The number of iterations", most, 1, Integer.MAX_VALUE), execution);
    }

    public MixtureFit withExecution(Execution execution) {
        return new MixtureFit(family, mostIterations, execution);
    }

    /**
     * Fits one observation a row.
     *
     * @throws InvalidInputException if the likelihood has no maximum, as when the fit collapses onto repeated rows
     */
    public FittedMixture fit(double[][] rows) {
        Ecme.Result result = new Ecme(rows, family, execution).run(mostIterations);
        Mixture mixture = new Mixture(
                family.law(result.mixing()), result.mixing(), result.location(), new ScaleMatrix(result.scale()));
        return new FittedMixture(mixture, result, family.free().size());
    }
}
