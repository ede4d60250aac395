package org.ordstat.maldi.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;

/** The penalised EM steps of von Schroeder's section 4.4.5, written on the ratios rᵢ = Xᵢ/aᵢ. */
final class Em {
    private static final int MOST_STEPS = 5_000;

    /** The gain in penalised log-likelihood, for each spectrum, at which the steps end. */
    private static final double TOLERANCE = 1e-12;

    private final double[] ratios;
    private final double[] totals;
    private final double sumOfLogTotals;
    private final double pooledVariance;

    Em(double[] ratios, double[] totals) {
        this.ratios = ratios;
        this.totals = totals;
        sumOfLogTotals = Vectors.sum(totals, Math::log);
        double mean = Vectors.sum(ratios.length, i -> totals[i] * ratios[i]) / Dots.sum(totals);
        pooledVariance =
                Vectors.sum(ratios.length, i -> totals[i] * (ratios[i] - mean) * (ratios[i] - mean)) / ratios.length;
        if (Arrays.stream(ratios).allMatch(ratio -> Math.abs(ratio - mean) <= 1e-13 * mean)) {
            throw new InvalidInputException(
                    "The channel has the same share of the ions in every spectrum, so there is no mixture to fit.");
        }
    }

    double pooledVariance() {
        return pooledVariance;
    }

    /** Empty if a component loses its weight or its variance. */
    Optional<FittedComponents> fit(int count, double alpha, double beta, List<Caveat> caveats) {
        MomentStart start = MomentStart.of(ratios, count);
        double[] weights = start.weights();
        double[] means = start.means();
        double[] variances = new double[count];
        // Narrow enough that the components hardly overlap.
        Arrays.fill(variances, pooledVariance / (4.0 * count * count));
        double reached = Double.NEGATIVE_INFINITY;
        for (int step = 0; ; step++) {
            Chunks.stopIfInterrupted();
            Sums sums = expect(weights, means, variances);
            double penalised = sums.logLikelihood;
            for (double variance : variances) {
                penalised -= alpha / variance + beta * Math.log(variance);
            }
            if (penalised - reached < TOLERANCE * ratios.length || step == MOST_STEPS) {
                return Optional.of(result(weights, means, variances, sums.logLikelihood, 3 * count - 1, step, caveats));
            }
            reached = penalised;
            for (int k = 0; k < count; k++) {
                double shift = sums.deviation[k] / sums.ions[k];
                means[k] += shift;
                weights[k] = sums.members[k] / ratios.length;
                variances[k] = (2 * alpha + Math.max(0, sums.square[k] - shift * sums.deviation[k]))
                        / (2 * beta + sums.members[k]);
                if (!(variances[k] > 1e-24 * pooledVariance && Double.isFinite(variances[k]) && weights[k] > 0)) {
                    return Optional.empty();
                }
            }
        }
    }

    FittedComponents fitWeights(List<FittedComponents.Component> known, List<Caveat> caveats) {
        double[] means = Vectors.ofEach(known, FittedComponents.Component::mean);
        double[] variances = Vectors.ofEach(known, FittedComponents.Component::variance);
        double[] weights = Vectors.ofEach(known, component -> 1.0 / known.size());
        double reached = Double.NEGATIVE_INFINITY;
        for (int step = 0; ; step++) {
            Chunks.stopIfInterrupted();
            Sums sums = expect(weights, means, variances);
            if (sums.logLikelihood - reached < TOLERANCE * ratios.length || step == MOST_STEPS) {
                return result(weights, means, variances, sums.logLikelihood, weights.length - 1, step, caveats);
            }
            reached = sums.logLikelihood;
            Arrays.setAll(weights, k -> sums.members[k] / ratios.length);
        }
    }

    private FittedComponents result(
            double[] weights,
            double[] means,
            double[] variances,
            double logLikelihood,
            int parameters,
            int steps,
            List<Caveat> caveats) {
        List<FittedComponents.Component> components = IntStream.range(0, weights.length)
                .mapToObj(k -> new FittedComponents.Component(weights[k], means[k], variances[k]))
                .sorted(Comparator.comparingDouble(FittedComponents.Component::mean))
                .toList();
        List<Caveat> all = new ArrayList<>(caveats);
        if (steps == MOST_STEPS) {
            all.add(Caveat.doubt(
                    CaveatKind.NOT_CONVERGED,
                    "EM did not converge in " + MOST_STEPS + " steps. The data may hold fewer components."));
        }
        return new FittedComponents(
                components,
                logLikelihood,
                parameters * Math.log(ratios.length) - 2 * logLikelihood,
                steps,
                steps < MOST_STEPS,
                List.of(Assumption.STATED_MODEL, Assumption.INDEPENDENT_VALUES),
                all);
    }

    private Sums expect(double[] weights, double[] means, double[] variances) {
        int count = weights.length;
        double[] logFactors = Vectors.of(count, k -> Math.log(weights[k]) - Math.log(2 * Math.PI * variances[k]) / 2);
        double[] terms = new double[count];
        Sums sums = new Sums(count);
        for (int i = 0; i < ratios.length; i++) {
            double largest = Double.NEGATIVE_INFINITY;
            for (int k = 0; k < count; k++) {
                double deviation = ratios[i] - means[k];
                terms[k] = logFactors[k] - totals[i] * deviation * deviation / (2 * variances[k]);
                largest = Math.max(largest, terms[k]);
            }
            double density = 0;
            for (int k = 0; k < count; k++) {
                terms[k] = Math.exp(terms[k] - largest);
                density += terms[k];
            }
            sums.logLikelihood += largest + Math.log(density);
            for (int k = 0; k < count; k++) {
                double membership = terms[k] / density;
                double deviation = ratios[i] - means[k];
                sums.members[k] += membership;
                sums.ions[k] += membership * totals[i];
                sums.deviation[k] += membership * totals[i] * deviation;
                sums.square[k] += membership * totals[i] * deviation * deviation;
            }
        }
        sums.logLikelihood -= sumOfLogTotals / 2;
        return sums;
    }

    /** Σγ, Σγa, Σγa(r − μ) and Σγa(r − μ)² for each component. */
    private static final class Sums {
        final double[] members;
        final double[] ions;
        final double[] deviation;
        final double[] square;
        double logLikelihood;

        Sums(int count) {
            members = new double[count];
            ions = new double[count];
            deviation = new double[count];
            square = new double[count];
        }
    }
}
