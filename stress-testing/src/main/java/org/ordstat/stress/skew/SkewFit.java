package org.ordstat.stress.skew;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Logging;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.MixtureFitter;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.SeriesView;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.spi.lookup.Services;
import org.ordstat.stress.fitting.Refits;
import org.ordstat.stress.fitting.SkewSearch;
import org.ordstat.stress.matrix.Kurtosis;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.shape.Shape;
import org.slf4j.Logger;

/** Fits a family by maximum likelihood. The normal and t fits come from a {@link MixtureFitter}. */
public final class SkewFit {
    private static final Logger LOG = Logging.of(SkewFit.class);

    /** From these sizes on, the likelihood ratio of the skewness is close to its χ² law. */
    private static final int ROWS_FOR_A_TEST = 150;

    private static final int ROWS_FOR_EACH_FACTOR = 25;

    private static final int MOST_FACTORS = 200;
    /** With more factors the subsets are too many to fit. */
    private static final int MOST_FOR_ALL_SUBSETS = 8;

    private static final OptionalDouble INFINITE = OptionalDouble.of(Double.POSITIVE_INFINITY);
    /** From here on a fitted df is held against the skew-normal limit. */
    private static final double LARGE_DF = 100;

    private final Family family;
    private final OptionalDouble df;
    private final boolean penalized;
    private final @Nullable MixtureFitter fitter;
    private final Execution execution;

    private SkewFit(
            Family family, OptionalDouble df, boolean penalized, @Nullable MixtureFitter fitter, Execution execution) {
        this.family = family;
        this.df = df;
        this.penalized = penalized;
        this.fitter = fitter;
        this.execution = execution;
    }

    /** Fits this family by maximum likelihood. */
    public static SkewFit of(Family family) {
        if (family == Family.SKEW_ELLIPTICAL) {
            throw new InvalidInputException(
                    "The family skew-elliptical cannot be fitted. Choose normal, t, skew-normal or skew-t.");
        }
        return new SkewFit(
                family,
                family.hasDegreesOfFreedom() ? OptionalDouble.empty() : INFINITE,
                false,
                null,
                Execution.defaults());
    }

    /** Holds ν at this value. */
    public SkewFit withDegreesOfFreedom(double df) {
        if (!family.hasDegreesOfFreedom()) {
            throw new InvalidInputException("The " + family + " family has no df.");
        }
        return new SkewFit(family, OptionalDouble.of(Shape.checkedDf(df)), penalized, fitter, execution);
    }

    /** Subtracts the penalty of Azzalini and Arellano-Valle, which keeps λ finite. Without skewness it is 0. */
    public SkewFit withPenalty() {
        return new SkewFit(family, df, true, fitter, execution);
    }

    /** Takes the elliptical fits from this service, in place of the one that is installed. */
    public SkewFit withMixtureFitter(MixtureFitter fitter) {
        Objects.requireNonNull(fitter, "fitter");
        return new SkewFit(family, df, penalized, fitter, execution);
    }

    /** A fit does not depend on the seed; a bootstrap does. */
    public SkewFit withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new SkewFit(family, df, penalized, fitter, execution);
    }

    /** Takes one observation a row. */
    public FittedModel fit(double[][] rows) {
        FittedModel elliptical = elliptical(rows);
        FittedModel fit = family.isSkewed() ? skewed(rows, elliptical.model()) : elliptical;
        LOG.debug("Fitted {}: log-likelihood {}, converged {}", fit.model(), fit.logLikelihood(), fit.converged());
        if (family.hasDegreesOfFreedom() || !Kurtosis.isClearlyHeavy(rows)) {
            return fit;
        }
        Caveat caveat = Caveat.doubt(
                CaveatKind.HEAVY_TAILS,
                "The tails are heavier than those of a " + family
                        + " distribution, so its probabilities of large losses are too small and its intervals too narrow."
                        + (family.isSkewed()
                                ? " Its likelihood then has a maximum for almost every outlier, and a higher one may exist. Use the skew-t family."
                                : " Use the t family."));
        return new FittedModel(
                fit.model(),
                fit.logLikelihood(),
                fit.converged(),
                fit.assumes(),
                Lists.joined(fit.caveats(), List.of(caveat)));
    }

    /**
     * Fits rows that are like those of an earlier fit, as in a bootstrap or a moving window. It is many times quicker
     * than {@link #fit}, as it starts from that model and tries few other starts.
     */
    public FittedModel refit(double[][] rows, SkewModel earlier) {
        Objects.requireNonNull(earlier, "earlier");
        if (!family.isSkewed()) {
            return elliptical(rows);
        }
        Rows.oneForEach("a row", checked(rows)[0], earlier.dimension());
        // Heavy tails make the sample covariance unsafe, so the earlier model whitens the rows.
        SkewModel frame = frame(earlier);
        return settle(held ->
                new SkewSearch(rows, frame, held, penalized).near(earlier, held.equals(INFINITE) ? 2 : 0, execution));
    }

    /**
     * The moment estimate of von Schroeder's appendix B.3. The location comes from a fit of each margin, and ν, unless it is
     * held, is the harmonic mean of theirs. It is rougher than {@link #fit}, and empty if no skewness has the rows' moments.
     */
    public Optional<SkewModel> byMoments(double[][] rows) {
        if (!family.isSkewed()) {
            throw new InvalidInputException(
                    "The moment estimate of the skewness needs the family skew-normal or skew-t.");
        }
        List<SkewModel> margins = Lists.of(
                Rows.checked(rows)[0].length, j -> fit(Rows.select(rows, j)).model());
        return MomentEstimate.of(
                Rows.mean(rows),
                Rows.covariance(rows),
                Vectors.ofEach(margins, margin -> margin.location()[0]),
                df.orElseGet(() -> margins.size()
                        / margins.stream()
                                .mapToDouble(margin -> 1 / margin.degreesOfFreedom())
                                .sum()));
    }

    /** Akaike's criterion of a fit that this procedure made. Lower is better. */
    public double aic(FittedModel fit) {
        double d = fit.model().dimension();
        return 2 * (d + d * (d + 1) / 2 + (family.isSkewed() ? d : 0) + (df.isEmpty() ? 1 : 0) - fit.logLikelihood());
    }

    /** Intervals for the parameters of a model that was fitted to these rows, from so many samples drawn from it. */
    public ParameterIntervals bootstrap(double[][] rows, SkewModel fitted, int samples, double confidence) {
        Objects.requireNonNull(fitted, "fitted");
        Checks.level("The confidence", confidence);
        Rows.oneForEach("a row", checked(rows)[0], fitted.dimension());
        SkewFit procedure = family.isSkewed() ? this : withMixtureFitter(service());
        Refits<double[]> refits = Refits.of(
                seed -> fitted.draw(rows.length, Execution.defaults().withSeed(seed)),
                (sample, alone) -> procedure.withExecution(alone).refit(sample, fitted),
                ParameterIntervals::flat,
                Refits.checkedCount(samples),
                execution);
        List<Caveat> caveats = new ArrayList<>(refits.caveats());
        if (rows.length < Math.max(ROWS_FOR_A_TEST, ROWS_FOR_EACH_FACTOR * rows[0].length)) {
            caveats.add(Caveat.doubt(
                    CaveatKind.FEW_VALUES,
                    "With so few rows the intervals of the parameters cover less often than stated."));
        }
        return ParameterIntervals.of(new Refits<>(refits.results(), caveats), confidence);
    }

    /** The elliptical model with about the same centre and spread: a skew-normal's mean and covariance. */
    private static SkewModel frame(SkewModel model) {
        double[][] dispersion = model.dispersion();
        double[] spread = Rows.times(dispersion, model.skewness());
        double[] shift = Vectors.times(Math.sqrt(2 / Math.PI / (1 + Dots.dot(spread, model.skewness()))), spread);
        Arrays.setAll(dispersion, j -> Vectors.plus(dispersion[j], -shift[j], shift));
        return SkewModel.of(Vectors.plus(model.location(), 1, shift), dispersion);
    }

    /**
     * Tests for skewness in every subset of up to 8 factors. With more it tests each factor, and all together. The fits
     * take no penalty. The smallest p-value comes first.
     */
    public List<SkewnessTest> testSkewness(double[][] rows) {
        if (!family.isSkewed()) {
            throw new InvalidInputException(
                    "A test for skewness needs the family skew-normal or skew-t, not " + family + ".");
        }
        List<int[]> subsets = subsets(checked(rows)[0].length);
        SkewFit plain =
                new SkewFit(family, df, false, service(), execution.silent().withThreads(1));
        return Chunks.on(execution)
                .map("skewness tests", subsets.size(), k -> {
                    int[] factors = subsets.get(k);
                    double[][] margin = Rows.select(rows, factors);
                    FittedModel symmetric = plain.elliptical(margin);
                    double statistic = Math.max(
                            0,
                            2 * (plain.skewed(margin, symmetric.model()).logLikelihood() - symmetric.logLikelihood()));
                    double p = ChiSquaredDistribution.of(factors.length).survivalProbability(statistic);
                    return new SkewnessTest(
                            IntStream.of(factors).boxed().toList(), statistic, p, Math.min(1, p * subsets.size()));
                })
                .stream()
                .sorted(Comparator.comparingDouble(SkewnessTest::pValue))
                .toList();
    }

    private static List<int[]> subsets(int dimension) {
        if (dimension > MOST_FOR_ALL_SUBSETS) {
            return Stream.concat(
                            IntStream.range(0, dimension).mapToObj(j -> new int[] {j}),
                            Stream.of(Indices.below(dimension)))
                    .toList();
        }
        return IntStream.range(1, 1 << dimension)
                .mapToObj(bits -> Indices.where(dimension, j -> ((bits >> j) & 1) == 1))
                .toList();
    }

    private double[][] checked(double[][] rows) {
        int dimension = Rows.checked(rows)[0].length;
        if (family.isSkewed()) {
            Checks.count("The number of factors of a skew fit", dimension, 1, MOST_FACTORS);
        }
        int least = dimension + (family.isSkewed() ? 3 : 1);
        if (rows.length < least) {
            throw new InvalidInputException("A " + family + " fit of " + dimension + " factors needs at least " + least
                    + " rows, but has " + rows.length + ".");
        }
        return rows;
    }

    private MixtureFitter service() {
        return fitter != null ? fitter : Services.require(MixtureFitter.class, "org.ordstat:ordstat-variance-mixtures");
    }

    private FittedModel elliptical(double[][] rows) {
        String mixing = df.isEmpty() ? "t" : df.equals(INFINITE) ? "normal" : "t:df=" + df.getAsDouble();
        MixtureFitter.Estimate estimate = service().fit(checked(rows), mixing, execution);
        SkewModel model = SkewModel.of(estimate.location(), estimate.scale())
                .withDegreesOfFreedom(estimate.parameters().getOrDefault("df", Double.POSITIVE_INFINITY));
        return result(model, estimate.logLikelihood(), estimate.converged(), false);
    }

    private FittedModel skewed(double[][] rows, SkewModel elliptical) {
        return settle(held -> new SkewSearch(rows, elliptical, held, penalized)
                .global(held.orElse(elliptical.degreesOfFreedom()), execution));
    }

    /** Runs the search, and again at ν = ∞ if it went that way. */
    private FittedModel settle(Function<OptionalDouble, SkewSearch.Maximum> search) {
        SkewSearch.Maximum best = search.apply(df);
        if (df.isEmpty() && (best.model().degreesOfFreedom() > LARGE_DF)) {
            SkewSearch.Maximum limit = search.apply(INFINITE);
            best = limit.objective() >= best.objective() || (limit.converged() && !best.converged() && !best.diverged())
                    ? limit
                    : best;
        }
        return result(best.model(), best.logLikelihood(), best.converged(), best.diverged());
    }

    private FittedModel result(SkewModel model, double logLikelihood, boolean converged, boolean diverged) {
        List<Caveat> caveats = new ArrayList<>();
        if (diverged) {
            caveats.add(Caveat.doubt(
                            CaveatKind.NOT_CONVERGED,
                            "The skewness diverges: the likelihood is highest for a density that is cut off at a plane. Use the penalized fit.")
                    .withRemedy(Remedy.of("penalized")));
        } else if (!converged) {
            caveats.add(Caveat.doubt(
                    CaveatKind.NOT_CONVERGED,
                    "The fit did not converge, so the model may be short of the likelihood's maximum."));
        }
        if (df.isEmpty() && Double.isInfinite(model.degreesOfFreedom())) {
            caveats.add(Caveat.note(
                    CaveatKind.AT_BOUNDARY,
                    "The tails are no heavier than a normal distribution's, so df is infinite and the model is "
                            + model.family() + "."));
        }
        return new FittedModel(
                model,
                logLikelihood,
                converged,
                List.of(Assumption.STATED_MODEL, Assumption.INDEPENDENT_PERIODS),
                caveats);
    }

    /** @deprecated Use {@link #skewnessCaveats}. */
    @Deprecated
    public List<String> skewnessWarnings(double[][] rows) {
        return Caveat.messages(skewnessCaveats(rows));
    }

    /** Reasons to doubt {@link #testSkewness} on these rows. */
    public List<Caveat> skewnessCaveats(double[][] rows) {
        List<Caveat> caveats = new ArrayList<>();
        if (checked(rows).length < Math.max(ROWS_FOR_A_TEST, ROWS_FOR_EACH_FACTOR * rows[0].length)) {
            caveats.add(
                    Caveat.doubt(
                            CaveatKind.FEW_VALUES,
                            "With so few rows the test for skewness rejects too often: at 60 rows, in about 12% of symmetric samples. Trust only a p-value far below the level, or give more rows."));
        }
        if (df.equals(INFINITE) && Kurtosis.isClearlyHeavy(rows)) {
            caveats.add(Caveat.doubt(
                            CaveatKind.HEAVY_TAILS,
                            "The skew-normal test takes heavy tails for skewness. Test with the skew-t family.")
                    .withRemedy(Remedy.of("family", "skew-t")));
        }
        return caveats;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("family", family)
                .with("df", family.hasDegreesOfFreedom() ? df : null)
                .with("penalized", penalized)
                .toString();
    }

    /** As {@link #fit(double[][])}. The result keeps the series' names and caveats. */
    public FittedModel fit(SeriesView series) {
        FittedModel fit = fit(series.rows());
        return new FittedModel(
                fit.model().withNames(series.names()),
                fit.logLikelihood(),
                fit.converged(),
                fit.assumes(),
                Inputs.joined(series.caveats(), fit.caveats()));
    }
}
