package org.ordstat.mixture.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ordstat.mixture.box.BoxEstimate;
import org.ordstat.mixture.box.BoxIntegrator;
import org.ordstat.mixture.box.BoxSettings;
import org.ordstat.mixture.box.Sensitivity;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

/**
 * P(lower &lt; X ≤ upper) by randomised quasi-Monte Carlo. It stops as soon as either tolerance is met; at first that is
 * an absolute error of 1e-4.
 */
public final class BoxProbability {
    /** The ways in which the variance is reduced. All are on unless they are turned off for a comparison. */
    public enum Technique {
        /** The narrowest coordinates come first. */
        REORDERING,
        /** Antithetic Sobol' points in place of independent ones. */
        SOBOL_POINTS,
        /** Importance sampling, for probabilities near 0 or 1. */
        TILTING
    }

    private final Mixture mixture;
    private final double absolute;
    private final double relative;
    private final long mostEvaluations;
    private final Set<Technique> omitted;
    private final Execution execution;

    private BoxProbability(
            Mixture mixture,
            double absolute,
            double relative,
            long mostEvaluations,
            Set<Technique> omitted,
            Execution execution) {
        this.mixture = mixture;
        this.absolute = absolute;
        this.relative = relative;
        this.mostEvaluations = mostEvaluations;
        this.omitted = omitted;
        this.execution = execution;
    }

    /** Integrates this mixture over boxes, with the usual tolerances. */
    public static BoxProbability of(Mixture mixture) {
        Objects.requireNonNull(mixture, "mixture");
        return new BoxProbability(mixture, 1e-4, 0, 0, Set.of(), Execution.defaults());
    }

    /** Stops when either is met. A tolerance of 0 is never met. */
    public BoxProbability withTolerances(double absolute, double relative) {
        Checks.probability("The absolute tolerance", absolute);
        Checks.probability("The relative tolerance", relative);
        if (absolute == 0 && relative == 0) {
            throw new InvalidInputException(
                    "The absolute and the relative tolerance are both 0, but one must be positive.");
        }
        return new BoxProbability(mixture, absolute, relative, mostEvaluations, omitted, execution);
    }

    /** Stops at this absolute error alone. */
    public BoxProbability withAbsoluteTolerance(double tolerance) {
        return withTolerances(tolerance, 0);
    }

    /** Stops at this relative error alone. */
    public BoxProbability withRelativeTolerance(double tolerance) {
        return withTolerances(0, tolerance);
    }

    /**
     * Gives up before a run passes this many points; the first 7,680 are always taken. The default is as many as take
     * about half a minute on one core.
     */
    public BoxProbability withMaxEvaluations(long most) {
        Checks.positive("The largest number of evaluations", (double) most);
        return new BoxProbability(mixture, absolute, relative, most, omitted, execution);
    }

    /** Uses every technique but these. */
    public BoxProbability without(Technique... techniques) {
        Objects.requireNonNull(techniques, "techniques");
        return new BoxProbability(
                mixture, absolute, relative, mostEvaluations, Set.copyOf(Arrays.asList(techniques)), execution);
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public BoxProbability withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new BoxProbability(mixture, absolute, relative, mostEvaluations, omitted, execution);
    }

    /** The distribution function. */
    public Probability below(double... upper) {
        return between(new double[] {Double.NEGATIVE_INFINITY}, upper);
    }

    /** Limits may be infinite, and a single number stands for every coordinate. */
    public Probability between(double[] lower, double[] upper) {
        double[] from = spread("The lower limit", lower);
        double[] to = spread("The upper limit", upper);
        refuseCrossing(from, to);
        return standardised(inDeviations(from), inDeviations(to), List.of());
    }

    /** Of the paper's integrand for this box, with no tilting, from so many points. {@link Technique#REORDERING} counts. */
    public SobolIndices sobolIndices(double[] lower, double[] upper, int points) {
        double[] from = spread("The lower limit", lower);
        double[] to = spread("The upper limit", upper);
        refuseCrossing(from, to);
        Sensitivity.Shares indices = new Sensitivity(
                        mixture.matrix(),
                        mixture.mixing(),
                        inDeviations(from),
                        inDeviations(to),
                        !omitted.contains(Technique.REORDERING))
                .estimate(Checks.count("The number of points", points, 1, 10_000_000), execution);
        return new SobolIndices(
                Arrays.stream(indices.firstOrder()).boxed().toList(),
                Arrays.stream(indices.total()).boxed().toList(),
                indices.variance());
    }

    private double[] inDeviations(double[] limits) {
        double[] location = mixture.location();
        return Vectors.of(
                limits.length,
                j -> (limits[j] - location[j])
                        / (mixture.matrix().deviation(j) > 0 ? mixture.matrix().deviation(j) : 1));
    }

    /** The same for the copula: each limit is a probability of its margin. */
    public Probability copulaBetween(double[] lower, double[] upper) {
        double[] from = spread("The lower limit", lower);
        double[] to = spread("The upper limit", upper);
        refuseCrossing(from, to);
        Sampler.requireContinuousMargins(mixture);
        double[] levels =
                DoubleStream.concat(Arrays.stream(from), Arrays.stream(to)).toArray();
        Values quantiles = mixture.margin().quantile(levels);
        for (int k = 0; k < levels.length; k++) {
            if (Double.isInfinite(quantiles.get(k)) && levels[k] > 0 && levels[k] < 1) {
                throw new InvalidInputException(
                        "The " + levels[k] + "-quantile of a margin is too large for a double.");
            }
        }
        double[] limits = quantiles.toArray();
        return standardised(
                Arrays.copyOf(limits, from.length),
                Arrays.copyOfRange(limits, from.length, limits.length),
                quantiles.caveats());
    }

    /** The chance that every coordinate is at or below its own quantile of this level. */
    public Probability shortfall(double level) {
        return copulaBetween(new double[] {0}, new double[] {Checks.probability("The level", level)});
    }

    private double[] spread(String what, double[] limits) {
        if (Arrays.stream(limits).anyMatch(Double::isNaN)) {
            throw new InvalidInputException(what + " holds a value that is not a number.");
        }
        return limits.length == 1
                ? Vectors.filled(mixture.dimension(), limits[0])
                : mixture.sized(what, limits).clone();
    }

    private static void refuseCrossing(double[] lower, double[] upper) {
        for (int j = 0; j < lower.length; j++) {
            if (lower[j] > upper[j]) {
                throw new InvalidInputException("In coordinate " + (j + 1) + " the lower limit " + lower[j]
                        + " is above the upper limit " + upper[j] + ".");
            }
        }
    }

    private Probability standardised(double[] lower, double[] upper, List<Caveat> caveats) {
        BoxSettings settings = new BoxSettings(
                absolute,
                relative,
                mostEvaluations,
                !omitted.contains(Technique.REORDERING),
                !omitted.contains(Technique.SOBOL_POINTS),
                !omitted.contains(Technique.TILTING));
        BoxEstimate estimate =
                BoxIntegrator.integrate(mixture.matrix(), mixture.mixing(), lower, upper, settings, execution);
        return new Probability(
                estimate.value(),
                estimate.log(),
                estimate.error(),
                estimate.relativeError(),
                estimate.evaluations(),
                estimate.converged(),
                mixture.assumes(),
                Stream.of(mixture.caveats(), caveats, estimate.caveats())
                        .flatMap(List::stream)
                        .distinct()
                        .toList());
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("mixture", mixture)
                .with("absoluteTolerance", absolute)
                .with("relativeTolerance", relative)
                .toString();
    }
}
