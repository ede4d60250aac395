package org.ordstat.maldi.mixture;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ordstat.maldi.design.Design;
import org.ordstat.maldi.design.Folds;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

/** Fits von Schroeder's model (4.21): Blischke's moment estimates, then EM with a penalty that keeps variances off 0. */
public final class BinomialMixture {
    private static final int MOST_COMPONENTS = 20;
    private static final int MOST_BY_BIC = 8;

    /** The default α, as a share of the variance of a single component, so that a fit does not depend on the units. */
    private static final double RELATIVE_ALPHA = 1e-4;

    /** 0 stands for the choice by BIC. */
    private final int components;

    private final OptionalDouble alpha;
    private final double beta;
    private final Execution execution;

    private BinomialMixture(int components, OptionalDouble alpha, double beta, Execution execution) {
        this.components = components;
        this.alpha = alpha;
        this.beta = beta;
        this.execution = execution;
    }

    /** With this number of components. */
    public static BinomialMixture of(int components) {
        Checks.count("The number of components", components, 1, MOST_COMPONENTS);
        return new BinomialMixture(components, OptionalDouble.empty(), 1, Execution.defaults());
    }

    /** Adds components, up to eight, until two in a row have not lowered the BIC. */
    public static BinomialMixture ofBestBic() {
        return new BinomialMixture(0, OptionalDouble.empty(), 1, Execution.defaults());
    }

    /** Subtracts α/σ² + β log σ² from the log-likelihood for each component. */
    public BinomialMixture withPenalty(double alpha, double beta) {
        if (!(alpha >= 0 && beta >= 0 && Double.isFinite(alpha + beta))) {
            throw new InvalidInputException(
                    "The penalty is " + alpha + ", " + beta + ", but both must be finite and at least 0.");
        }
        return new BinomialMixture(components, OptionalDouble.of(alpha), beta, execution);
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public BinomialMixture withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new BinomialMixture(components, alpha, beta, execution);
    }

    /**
     * Fits one channel, from 0, as a share of each spectrum's sum. The intensities are ion counts, and must not be
     * negative.
     */
    public FittedComponents fit(Spectra spectra, int channel) {
        Checks.count("The index of the channel", channel, 0, spectra.channels() - 1);
        return fit(spectra.channel(channel), spectra.totals(execution));
    }

    /** One fit for each class, by its name, in the order of {@link Labels#classes}. */
    public Map<String, FittedComponents> fitByClass(Spectra spectra, Labels labels, int channel) {
        Folds.requireSameCount(spectra, labels);
        Map<String, FittedComponents> fits = new LinkedHashMap<>();
        for (String name : labels.classes()) {
            try {
                fits.put(name, fit(spectra.subset(Design.ofClass(labels, fits.size())), channel));
            } catch (InvalidInputException refused) {
                throw new InvalidInputException("In class " + name + ": " + refused.getMessage(), refused);
            }
        }
        return fits;
    }

    /**
     * EM for the weights alone (von Schroeder, 4.4.3): the components keep their means and variances. The likelihood is concave
     * in the weights, so those given do not matter.
     */
    public static FittedComponents fitWeights(
            List<FittedComponents.Component> components, double[] intensities, double[] totals) {
        Checks.count("The number of components", components.size(), 1, Integer.MAX_VALUE);
        components.forEach(component -> {
            Checks.finite("A component's mean", component.mean());
            Checks.positive("A component's variance", component.variance());
        });
        Sample sample = Sample.of(intensities, totals, 3);
        return sample.em().fitWeights(components, sample.caveats());
    }

    /** The spectra that have ions. */
    private record Sample(Em em, int size, List<Caveat> caveats) {
        static Sample of(double[] intensities, double[] totals, int fewest) {
            if (intensities.length != totals.length) {
                throw new InvalidInputException(
                        "There are " + intensities.length + " intensities for " + totals.length + " sums.");
            }
            for (int row = 0; row < totals.length; row++) {
                if (!(intensities[row] >= 0 && totals[row] >= 0 && Double.isFinite(intensities[row] + totals[row]))) {
                    throw new InvalidInputException("Spectrum " + (row + 1) + " has the intensity " + intensities[row]
                            + " and the sum " + totals[row] + ", but ion counts must be finite and at least 0.");
                }
            }
            int[] kept = Indices.where(totals.length, row -> totals[row] > 0);
            Checks.count("The number of spectra with ions", kept.length, fewest, Integer.MAX_VALUE);
            double[] ratios = Vectors.at(kept, row -> intensities[row] / totals[row]);
            Em em = new Em(ratios, Vectors.pick(totals, kept));
            List<Caveat> caveats = kept.length == totals.length
                    ? List.of()
                    : List.of(Caveat.note(
                            CaveatKind.ROWS_LEFT_OUT,
                            "Spectra that sum to 0 were left out: " + (totals.length - kept.length) + "."));
            return new Sample(em, kept.length, caveats);
        }
    }

    /** From one channel's intensities and the sums of their spectra. Spectra that sum to 0 are left out. */
    public FittedComponents fit(double[] intensities, double[] totals) {
        Sample sample = Sample.of(intensities, totals, 3 * Math.max(1, components));
        Em em = sample.em();
        List<Caveat> caveats = sample.caveats();
        double usedAlpha = alpha.orElse(RELATIVE_ALPHA * em.pooledVariance());
        FittedComponents best = em.fit(Math.max(1, components), usedAlpha, beta, caveats)
                .orElseThrow(() -> new InvalidInputException(
                        "A component collapsed. Take fewer components, or a penalty with a positive α."));
        int most = components > 0 ? 0 : Math.min(MOST_BY_BIC, sample.size() / 3);
        for (int count = 2; count <= Math.min(most, best.components().size() + 2); count++) {
            Optional<FittedComponents> fit = em.fit(count, usedAlpha, beta, caveats);
            if (fit.isPresent() && fit.get().bic() < best.bic()) {
                best = fit.get();
            }
        }
        return best;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("components", components == 0 ? "by BIC" : components)
                .with("alpha", alpha)
                .with("beta", beta)
                .toString();
    }
}
