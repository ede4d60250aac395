package org.ordstat.homogeneity.divergence;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.homogeneity.contract.HomogeneityRules;
import org.ordstat.homogeneity.events.WeightedSample;
import org.ordstat.homogeneity.ratio.KernelDensities;
import org.ordstat.homogeneity.ratio.MassRatioModel;
import org.ordstat.homogeneity.ratio.NormalScores;
import org.ordstat.homogeneity.sample.Masses;
import org.ordstat.homogeneity.sample.Samples;
import org.ordstat.numerics.Bisection;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Lazy;
import org.ordstat.numerics.Logs;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.spi.description.Wording;
import org.ordstat.spi.lookup.Probe;

/** Estimates a divergence from P, the law of x, to Q, the law of y: first the ratio r = p/q, then the mean of f(r). */
public final class DivergenceEstimator {
    /** How the fitted ratio becomes a divergence. */
    public enum Method {
        /** The integral of q·f(p/q) over the range of both samples. It needs kernel densities. */
        SMOOTHED,
        /** The mean of f(r) over y. */
        NATURAL,
        /** The sum of f(r)/(m + n·r) over both samples, of Kanamori, Suzuki and Sugiyama. */
        DECOMPOSED
    }

    /** A value's term is at most 1 for the Hellinger divergence, and this large for Pearson's where the ratio is 13. */
    private static final double LARGE_TERM = 10;

    /** The estimates on the two scales disagree if one is this many times the other, beyond their noise. */
    private static final double DISAGREEMENT = 1.4;
    /** That noise, times the size of the smaller sample. */
    private static final double NOISE = 10;

    /** The effective size below which weighted events have no density. */
    private static final double LEAST_WORTH = 20;
    /** A logarithm so small that its density is 0 to a double's precision. */
    private static final double NO_DENSITY = -600;

    private final Divergence divergence;
    private final RatioModel model;
    /** Whether a model or a method was chosen. */
    private final boolean stated;

    private final @Nullable Method method;
    private final Execution execution;

    private DivergenceEstimator(
            Divergence divergence, RatioModel model, boolean stated, @Nullable Method method, Execution execution) {
        if (method == Method.SMOOTHED && !(model instanceof KernelDensities)) {
            throw new InvalidInputException("The smoothed estimator needs the ratio model kde, not " + model.title()
                    + ". Choose the natural or the decomposed estimator.");
        }
        this.divergence = divergence;
        this.model = model;
        this.stated = stated;
        this.method = method;
        this.execution = execution;
    }

    /** The smoothed estimator on kernel densities with Sheather-Jones bandwidths. Unless a ratio or a method is chosen, it takes the pooled normal scores where far values or an edge would rule the estimate. */
    public static DivergenceEstimator of(Divergence divergence) {
        HomogeneityRules.checked(divergence, Probe.GLANCE);
        return new DivergenceEstimator(divergence, KernelDensities.AUTOMATIC, false, null, Execution.defaults());
    }

    /** The model of the density ratio; kernel densities by default. */
    public DivergenceEstimator withRatio(RatioModel model) {
        Objects.requireNonNull(model, "model");
        return new DivergenceEstimator(divergence, model, true, method, execution);
    }

    /** How the divergence is computed from the fitted ratio. The default suits the model. */
    public DivergenceEstimator withMethod(Method method) {
        Objects.requireNonNull(method, "method");
        return new DivergenceEstimator(divergence, model, true, method, execution);
    }

    /** The seed draws the folds of a cross-validation. */
    public DivergenceEstimator withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new DivergenceEstimator(divergence, model, stated, method, execution);
    }

    /** The divergence that is estimated. */
    public Divergence divergence() {
        return divergence;
    }

    /** The model of the density ratio. */
    public RatioModel ratioModel() {
        return model;
    }

    /** Unless one was chosen: smoothed for kernel densities, and decomposed for any other model. */
    public Method method() {
        if (method != null) {
            return method;
        }
        return model instanceof KernelDensities ? Method.SMOOTHED : Method.DECOMPOSED;
    }

    /**
     * Estimates the divergence of x's distribution from y's. Both are in one unit and in any order. An empty sample, a
     * value that is not finite, or samples that the model cannot fit are refused.
     */
    public Estimate estimate(double[] x, double[] y) {
        return estimate(Masses.of(Samples.FIRST, x), Masses.of(Samples.SECOND, y));
    }

    /** The ratio models {@code kde} and {@code moment} take weights and counts. */
    public Estimate estimate(WeightedSample x, WeightedSample y) {
        return estimate(Masses.of(Samples.FIRST, x), Masses.of(Samples.SECOND, y));
    }

    private DensityRatio fit(Masses x, Masses y) {
        if (model instanceof MassRatioModel general) {
            return general.fit(x, y);
        }
        if (!x.isPlain() || !y.isPlain()) {
            throw new InvalidInputException("The ratio model " + model.title()
                            + " takes no weights or counts. Kernel densities and moment matching do.")
                    .withRemedies(Remedy.of("ratio", "kde"));
        }
        return model.fit(x.sorted, y.sorted, execution);
    }

    /** A divergence is the same on any rising scale, so two estimates that disagree show that one scale does not suit the kernel. */
    private Estimate estimate(Masses first, Masses second) {
        Estimate plain = asGiven(first, second);
        // The bins of a histogram have no ranks of their own.
        if (!stated
                && Stream.of(first, second).allMatch(sample -> sample.isPlain() || sample.weighted)
                && plain.ratio().caveats().isEmpty()) {
            Edges edges = new Edges(plain.ratio().bandwidths(), first.sorted, second.sorted);
            double[] pooled = Samples.merged(first.sorted, second.sorted);
            NormalScores scores = new NormalScores(pooled);
            Estimate scored = asGiven(
                    first.movedTo(scores.spread(first.sorted, pooled)),
                    second.movedTo(scores.spread(second.sorted, pooled)));
            if (!(plain.value() <= DISAGREEMENT * scored.value() + NOISE / Math.min(first.size, second.size))
                    || (plain.value() > scored.value() && edges.areShared())
                    || (plain.has(CaveatKind.RULED_BY_FEW_VALUES)
                            && scored.caveats().isEmpty())) {
                return finite(scored.on(scores).with(edges.caveats()));
            }
            return finite(plain.with(edges.caveats()));
        }
        return finite(plain);
    }

    private Estimate finite(Estimate estimate) {
        if (!Double.isFinite(estimate.value())) {
            throw new InvalidInputException("The " + method().name().toLowerCase(Locale.ROOT) + " estimate of the "
                    + divergence.title() + " divergence is not finite: one sample has values where the fitted density"
                    + " of the other vanishes. The Hellinger divergence, smoothed or decomposed, is bounded.");
        }
        return estimate;
    }

    private Estimate asGiven(Masses first, Masses second) {
        DensityRatio ratio = fit(first, second);
        double value = switch (method()) {
            case SMOOTHED -> ((KernelDensities.Ratio) ratio).integral(divergence);
            case NATURAL -> sum(ratio, second, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY) / second.size;
            case DECOMPOSED -> decomposed(ratio, first, second, Double.POSITIVE_INFINITY);
        };
        // That of two distributions that have nothing in common.
        double bound = divergence.weighted(0, NO_DENSITY) + divergence.weighted(NO_DENSITY, 0);
        return new Estimate(
                Double.isFinite(value) && value > bound ? bound : value,
                ratio,
                new Lazy<>(() -> Inputs.joined(
                        ratio.caveats(),
                        ruledByFewWeights(first)
                                .or(() -> ruledByFewWeights(second))
                                .or(() -> ruledByFewValues(value, ratio, first, second))
                                .or(() -> belowItsFloor(value, first, second))
                                .stream()
                                .toList())));
    }

    /** No divergence is less than that of the samples' shares on each side of one value. */
    private Optional<Caveat> belowItsFloor(double value, Masses x, Masses y) {
        double split = x.sorted[x.sorted.length / 2] / 2 + y.sorted[y.sorted.length / 2] / 2;
        double p = shareBelow(x, split);
        double q = shareBelow(y, split);
        double floor =
                divergence.weighted(Math.log(p), Math.log(q)) + divergence.weighted(Math.log1p(-p), Math.log1p(-q));
        return value < floor / 2 - NOISE / Math.min(x.size, y.size)
                ? Optional.of(Caveat.doubt(
                        CaveatKind.POOR_FIT,
                        "The fitted ratio misses most of the difference: the shares of the samples below "
                                + Wording.number(split, 3) + " alone give a divergence of " + Wording.number(floor, 2)
                                + ". Take the default estimate, or a more flexible ratio."))
                : Optional.empty();
    }

    /** Half a value on each side keeps it off 0 and 1. */
    private static double shareBelow(Masses sample, double value) {
        return (0.5 + sample.between(0, Bisection.first(0, sample.sorted.length, i -> sample.sorted[i] > value)))
                / (1 + sample.size);
    }

    private static Optional<Caveat> ruledByFewWeights(Masses sample) {
        return sample.weighted && sample.size < Math.min(LEAST_WORTH, sample.sorted.length / 2.0)
                ? Optional.of(
                        Caveat.doubt(
                                CaveatKind.RULED_BY_FEW_VALUES,
                                "A few events carry nearly all the weight of a sample, which is worth only "
                                        + Wording.number(sample.size, 2)
                                        + " values. That is too few for a density. Check the largest weights, or simulate more events there."))
                : Optional.empty();
    }

    /** Holds the estimate against the decomposed one without the values whose terms are far beyond any bounded divergence's. */
    private Optional<Caveat> ruledByFewValues(double value, DensityRatio ratio, Masses x, Masses y) {
        double rest = decomposed(ratio, x, y, LARGE_TERM * Math.max(1, y.size / x.size));
        double noise = LARGE_TERM / Math.min(x.size, y.size);
        return value <= 2 * Math.max(0, rest) + noise
                ? Optional.empty()
                : Optional.of(Caveat.doubt(
                                CaveatKind.RULED_BY_FEW_VALUES,
                                String.format(
                                        Locale.ROOT,
                                        "Most of the estimate comes from values where the other sample has almost none, so that the ratio there is a guess. Without them it is about %.2g. Take the Hellinger divergence",
                                        rest))
                        .withRemedy(Remedy.of("divergence", "hellinger"), ", which is bounded."));
    }

    private double decomposed(DensityRatio ratio, Masses x, Masses y, double cap) {
        double logOdds = Math.log(x.size / y.size);
        return (sum(ratio, x, logOdds, cap) + sum(ratio, y, logOdds, cap)) / y.size;
    }

    /** Σ f(r)/(1 + odds·r) over the values, without the terms above the cap. */
    private double sum(DensityRatio ratio, Masses sample, double logOdds, double cap) {
        double[] values = sample.sorted;
        double sum = 0;
        double term = 0;
        for (int i = 0; i < values.length; i++) {
            if (i == 0 || values[i] != values[i - 1]) {
                Chunks.stopIfInterrupted();
                term = term(ratio.log(values[i]), logOdds);
            }
            sum += term <= cap || Double.isInfinite(cap) ? sample.at(i) * term : 0;
        }
        return sum;
    }

    private double term(double logRatio, double logOdds) {
        if (logOdds == Double.NEGATIVE_INFINITY) {
            return divergence.weighted(logRatio, 0);
        }
        // The larger of the two logarithms is the one that counts, so it must not come from a cancellation.
        if (logRatio > 0) {
            double logP = -Logs.add(logOdds, -logRatio);
            return divergence.weighted(logP, logP - logRatio);
        }
        double logQ = -Logs.add(0, logOdds + logRatio);
        return divergence.weighted(logQ + logRatio, logQ);
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("divergence", divergence.title())
                .with("ratio", model.title())
                .with("method", method())
                .toString();
    }
}
