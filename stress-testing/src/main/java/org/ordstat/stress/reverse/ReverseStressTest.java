package org.ordstat.stress.reverse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Lazy;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.MixtureFitter;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.spi.description.Wording;
import org.ordstat.stress.fitting.Refits;
import org.ordstat.stress.likelihood.EmpiricalLikelihood;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.skew.FactorLimits;
import org.ordstat.stress.skew.Family;
import org.ordstat.stress.skew.FittedModel;
import org.ordstat.stress.skew.Portfolio;
import org.ordstat.stress.skew.Scenario;
import org.ordstat.stress.skew.SkewFit;
import org.ordstat.stress.skew.SkewModel;

/** Estimates the most likely scenario among those that lose at least a given amount. */
public final class ReverseStressTest {
    private static final int DEFAULT_REPLICATES = 1000;

    /** A level this many times the worst loss is more often a slip of units than a question. */
    static final double FAR_BEYOND = 5;

    static final Caveat NOT_BINDING = Caveat.doubt(
            CaveatKind.NOT_BINDING,
            "The most likely move of all already loses this much, so it is the scenario. Is the loss level meant to be this low?");

    /** A count of large losses that has a smaller chance than this, on its side, contradicts the model. */
    private static final double SURPRISE = 0.001;

    /** Two scenarios agree if they differ by at most this share of their length. */
    private static final double AGREEING = 0.15;

    private enum Method {
        MOMENTS,
        TAIL_MEAN,
        UNCENTRED_TAIL_MEAN,
        MODEL,
        NONLINEAR
    }

    private final Method method;
    private final Family family;
    private final boolean penalized;
    private final int replicates;
    private final Dependence dependence;
    private final Fitting fitting;
    private final FactorLimits limits;

    private ReverseStressTest(
            Method method,
            Family family,
            boolean penalized,
            int replicates,
            Dependence dependence,
            Fitting fitting,
            FactorLimits limits) {
        this.limits = limits;
        this.dependence = dependence;
        this.method = method;
        this.family = family;
        this.penalized = penalized;
        this.replicates = replicates;
        this.fitting = fitting;
    }

    private static ReverseStressTest of(Method method, Family family) {
        return new ReverseStressTest(
                method, family, false, DEFAULT_REPLICATES, Dependence.AUTO, Fitting.defaults(), FactorLimits.none());
    }

    /** The density's maximum under a fitted model, with regions from a parametric bootstrap. */
    public static ReverseStressTest of(Family family) {
        Objects.requireNonNull(family, "family");
        return of(Method.MODEL, family);
    }

    /** From the mean and covariance of all rows. It is right for any elliptical law with four moments. */
    public static ReverseStressTest moments() {
        return of(Method.MOMENTS, Family.SKEW_T);
    }

    /**
     * x̄ + κ·(tail mean − x̄), after Glasserman, Kang and Kang, with the κ at which that loses the level. With
     * {@link #withDegreesOfFreedom} κ is its limit for large losses, (ν − 1)/ν.
     */
    public static ReverseStressTest tailMean() {
        return of(Method.TAIL_MEAN, Family.T);
    }

    /** κ times the tail mean, as in the papers. It is right only if the factors have mean 0. */
    public static ReverseStressTest uncentredTailMean() {
        return of(Method.UNCENTRED_TAIL_MEAN, Family.T);
    }

    /**
     * For a loss that need not be linear: the moves of least Mahalanobis distance among those that lose the level, which is
     * right for any elliptical law. A {@link QuadraticLoss} is solved exactly, and any other function of a {@linkplain
     * History#revalued revalued} history is searched from the worst rows. A mere column of losses gets a quadratic surface.
     */
    public static ReverseStressTest nonlinear() {
        return of(Method.NONLINEAR, Family.T);
    }

    /** Takes this ν, in place of a fitted one. */
    public ReverseStressTest withDegreesOfFreedom(double df) {
        if (method == Method.MOMENTS || method == Method.NONLINEAR) {
            throw new InvalidInputException("The " + method.name().toLowerCase(Locale.ROOT)
                    + " method does not depend on the tails, and takes no df.");
        }
        return with(fitting.withDf(df));
    }

    /** Fits skew models with the penalty that keeps λ finite. */
    public ReverseStressTest withPenalty() {
        return new ReverseStressTest(method, family, true, replicates, dependence, fitting, limits);
    }

    /** The number of bootstrap samples under a model or of the nonlinear method; 1,000 by default. */
    public ReverseStressTest withBootstrap(int replicates) {
        return new ReverseStressTest(
                method, family, penalized, Refits.checkedCount(replicates), dependence, fitting, limits);
    }

    /** With {@link Dependence#SERIAL} the regions use the long-run variance; under a model, a bootstrap of blocks of rows. By default the data decide. */
    public ReverseStressTest withDependence(Dependence dependence) {
        Objects.requireNonNull(dependence, "dependence");
        return new ReverseStressTest(method, family, penalized, replicates, dependence, fitting, limits);
    }

    /** The scenario keeps these limits. That needs a portfolio, and the moments, the normal or the t. With those, simple returns never fall below −1. */
    public ReverseStressTest withLimits(FactorLimits limits) {
        if (!Objects.requireNonNull(limits, "limits").isEmpty() && !takesLimits()) {
            throw new InvalidInputException("Limits need the method moments, normal or t, and a linear book.");
        }
        return new ReverseStressTest(method, family, penalized, replicates, dependence, fitting, limits);
    }

    private boolean takesLimits() {
        return method == Method.MOMENTS || (method == Method.MODEL && !family.isSkewed());
    }

    private FactorLimits limitsFor(History history) {
        if (!limits.isEmpty()) {
            history.portfolioFor("A scenario with limits");
        }
        FactorLimits all = limits;
        if (takesLimits() && history.portfolio().isPresent() && history.series().holdsSimpleReturns()) {
            for (String factor : history.series().names()) {
                all = all.withLower(factor, -1);
            }
        }
        return all;
    }

    /** Takes the normal and t fits from this service, in place of the one that is installed. */
    public ReverseStressTest withMixtureFitter(MixtureFitter fitter) {
        Objects.requireNonNull(fitter, "fitter");
        return with(fitting.withFitter(fitter));
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public ReverseStressTest withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return with(fitting.withExecution(execution));
    }

    private ReverseStressTest with(Fitting other) {
        return new ReverseStressTest(method, family, penalized, replicates, dependence, other, limits);
    }

    /**
     * The most likely move among those that lose at least this much. The loss is in the units of the history's losses, so
     * 0.02 is 2% of a book whose weights sum to 1. A history with too few rows, or with factors that the method cannot
     * tell apart, is refused.
     */
    public StressEstimate estimate(History history, double loss) {
        BookTail book =
                new BookTail(Objects.requireNonNull(history, "history"), Checks.finite("The loss", loss), fitting);
        return switch (method) {
            case MOMENTS -> fromMoments(book);
            case TAIL_MEAN, UNCENTRED_TAIL_MEAN -> fromTail(book);
            case MODEL -> fromModel(book);
            case NONLINEAR ->
                new NonlinearStress(book, dependence, fitting.execution())
                        .estimate(replicates, extrapolation(history, loss));
        };
    }

    /**
     * Scenarios along the line in the moments region on which a skew-t model's scenario lies (Theorem 6 of von
     * Schroeder's thesis), from one end to the other. The middle one of an odd count is the estimate itself.
     */
    public double[][] subspace(History history, double loss, double confidence, int count) {
        if (method != Method.MOMENTS) {
            throw new InvalidInputException("The subspace of Theorem 6 belongs to the moments method.");
        }
        Checks.count("The number of scenarios", count, 1, 100_000);
        Portfolio portfolio = history.portfolioFor("The subspace");
        LossRegression regression = new LossRegression(history);
        if (!(Checks.finite("The loss", loss) > regression.meanLoss)) {
            throw new InvalidInputException(
                    "The subspace needs a loss above the mean loss, " + regression.meanLoss + ".");
        }
        // By (B.15) and (B.16) the plane is spanned by β and x̄ − ξ. The line is its part of constant loss.
        SkewFit fit = skewFit();
        double[] shift = Vectors.of(
                regression.mean.length,
                j -> regression.mean[j]
                        - fit.fit(Rows.select(history.rows, j)).model().location()[0]);
        double[] direction = Vectors.plus(shift, -portfolio.loss(shift), regression.slopes);
        double[][] points = regression.pseudoObservations(loss);
        BiFunction<Double, double[], double[]> boundary = dependence == Dependence.SERIAL
                        || (direction.length <= Cosines.COUNT
                                && new Periods(history, dependence, () -> points).areSerial())
                ? new SerialRegion(points)::boundary
                : EmpiricalLikelihood.of(points)::boundary;
        double[] middle = Rows.mean(points);
        double[] back = Vectors.plus(boundary.apply(confidence, Vectors.times(-1, direction)), -1, middle);
        double[] forth = Vectors.plus(boundary.apply(confidence, direction), -1, middle);
        return IntStream.range(0, count)
                .mapToDouble(k -> count == 1 ? 0 : 2.0 * k / (count - 1) - 1)
                .mapToObj(share -> Vectors.plus(middle, Math.abs(share), share < 0 ? back : forth))
                .toArray(double[][]::new);
    }

    private SkewFit skewFit() {
        return penalized ? fitting.of(family).withPenalty() : fitting.of(family);
    }

    private StressEstimate fromMoments(BookTail book) {
        History history = book.history;
        double loss = book.level;
        LossRegression regression = new LossRegression(history);
        boolean binding = loss >= regression.meanLoss;
        Likeliest likeliest = Likeliest.byMoments(history, regression, loss, limitsFor(history));
        Lazy<Optional<SkewModel>> tails = new Lazy<>(() -> fitting.ownFit(history));
        return new StressEstimate(
                book,
                likeliest,
                () -> binding
                        ? MeanRegions.ofMoments(
                                regression.pseudoObservations(loss),
                                history,
                                dependence,
                                () -> Fitting.fourMoments(tails.get()))
                        : MeanRegions.of(history.rows, history, dependence),
                StressEstimate.Details.of(OptionalDouble.empty(), Optional.empty()),
                assumes(Assumption.ELLIPTICAL_LAW, Assumption.FOUR_MOMENTS),
                () -> binding || !likeliest.atLimits().isEmpty()
                        ? caveats(
                                history,
                                loss,
                                likeliest.move(),
                                heavyTails(history, loss, regression.scenario(loss), tails.get()))
                        : List.of(NOT_BINDING));
    }

    /** Heavy tails cast no doubt on a scenario that the t fit, which they do not harm, agrees with. */
    private static List<Caveat> heavyTails(History history, double loss, double[] scenario, Optional<SkewModel> fit) {
        double apart = fit.filter(model -> model.dimension() == scenario.length)
                .flatMap(model -> history.portfolio()
                        .map(held -> model.mostLikelyScenario(held, loss).move()))
                .map(robust -> Vectors.norm(Vectors.plus(robust, -1, scenario)) / Vectors.norm(robust))
                .orElse(Double.POSITIVE_INFINITY);
        return Fitting.fourMoments(fit).stream()
                .map(doubt -> apart <= AGREEING
                        ? Caveat.note(
                                doubt.kind(),
                                "The tails are too heavy for a fourth moment, but the scenario is within "
                                        + Wording.percent(apart) + " of that of a t fit, which needs none.")
                        : doubt)
                .toList();
    }

    private static List<Assumption> assumes(Assumption... ofMethod) {
        return Stream.concat(Stream.of(ofMethod), Stream.of(Assumption.LINEAR_LOSS, Assumption.STATIONARY_PERIODS))
                .toList();
    }

    /** Those that any method's scenario may have, and then the method's own. */
    private static List<Caveat> caveats(History history, double loss, double[] scenario, List<Caveat> ofMethod) {
        return Lists.joined(
                Linearity.caveats(history, loss).stream()
                        .map(bent -> Caveat.doubt(bent.kind(), bent.message() + " Fit a surface to the losses.")
                                .withRemedy(Remedy.of("surface", "quadratic")))
                        .toList(),
                history.logReturnCaveats(scenario),
                extrapolation(history, loss),
                ofMethod);
    }

    private StressEstimate fromTail(BookTail book) {
        History history = book.history;
        double loss = book.level;
        ScaledTail tail = ScaledTail.of(history, loss, fitting, method == Method.TAIL_MEAN);
        double[] scenario = Rows.mean(tail.points());
        return new StressEstimate(
                book,
                new Likeliest("tail-mean", scenario, OptionalDouble.empty(), List.of()),
                () -> {
                    history.tailOfAtLeast(2, loss);
                    return MeanRegions.ofTail(
                            tail.points(),
                            history.losses,
                            loss,
                            new Periods(
                                    history,
                                    dependence,
                                    () -> MeanRegions.pseudoObservations(
                                            tail.points(), history.losses, loss, scenario)));
                },
                StressEstimate.Details.of(OptionalDouble.of(tail.df()), Optional.empty()),
                assumes(Assumption.ELLIPTICAL_LAW),
                () -> caveats(history, loss, scenario, tail.caveats()));
    }

    private StressEstimate fromModel(BookTail book) {
        History history = book.history;
        double loss = book.level;
        Portfolio portfolio = history.portfolioFor("The " + family + " method");
        SkewFit procedure = skewFit();
        FittedModel fit = procedure.fit(history.rows);
        Function<SkewModel, double[]> search =
                model -> model.mostLikelyScenario(portfolio, loss).move();
        Scenario scenario =
                fit.model().withNames(history.series().names()).mostLikelyScenario(portfolio, loss, limitsFor(history));
        List<Caveat> ofModel = new ArrayList<>(fit.caveats());
        ofModel.addAll(
                scenario.binding()
                        ? Inputs.joined(
                                tailFit(history, loss, fit.model().lossProbability(portfolio, loss)),
                                book.caveats(fit.model().logLossProbability(portfolio, loss)))
                        : List.of(NOT_BINDING));
        Periods periods = new Periods(history, dependence, () -> new LossRegression(history).pseudoObservations(loss));
        return new StressEstimate(
                book,
                new Likeliest(
                        family.toString(),
                        scenario.move(),
                        OptionalDouble.of(scenario.mahalanobis()),
                        scenario.atLimits()),
                () -> new PeriodRegion(
                        periods.areSerial()
                                ? BootstrapRegion.ofBlocks(
                                        fit.model(), procedure, history.rows, search, replicates, fitting.execution())
                                : BootstrapRegion.of(
                                        fit.model(),
                                        procedure,
                                        history.rows.length,
                                        search,
                                        replicates,
                                        fitting.execution()),
                        periods,
                        0),
                StressEstimate.Details.of(
                        family.hasDegreesOfFreedom()
                                ? OptionalDouble.of(fit.model().degreesOfFreedom())
                                : OptionalDouble.empty(),
                        Optional.of(fit)),
                assumes(Assumption.STATED_MODEL),
                () -> scenario.binding() ? caveats(history, loss, scenario.move(), ofModel) : ofModel);
    }

    /** Holds the number of rows that lose as much against its binomial law under the model. */
    private static List<Caveat> tailFit(History history, double loss, double chance) {
        int seen = history.tail(loss).length;
        BinomialDistribution count = BinomialDistribution.of(history.rows.length, chance);
        return Math.min(count.cumulativeProbability(seen), count.survivalProbability(seen - 1)) >= SURPRISE
                ? List.of()
                : List.of(Caveat.doubt(
                        CaveatKind.POOR_TAIL_FIT,
                        String.format(
                                Locale.ROOT,
                                "The model expects %.3g rows that lose as much, but there are %,d. So its probability of such a loss is too %s, and its scenario is in doubt. Try another family, or filter the history.",
                                count.getMean(),
                                seen,
                                seen > count.getMean() ? "small" : "large")));
    }

    private static List<Caveat> extrapolation(History history, double loss) {
        double worst = Vectors.max(history.losses);
        if (worst > 0 && loss > FAR_BEYOND * worst) {
            return List.of(Caveat.doubt(
                    CaveatKind.EXTRAPOLATION,
                    String.format(
                            Locale.ROOT,
                            "No row loses this much: the level is %,.0f times the worst observed loss, so the scenario is an extrapolation far beyond the data. Is the level in the data's units? 2%% is 0.02.",
                            loss / worst)));
        }
        return loss > worst
                ? List.of(Caveat.note(
                        CaveatKind.EXTRAPOLATION, "No row loses this much, so the scenario is an extrapolation."))
                : List.of();
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("method", method == Method.MODEL ? family : method)
                .with("df", fitting.df())
                .with("penalized", penalized)
                .with("dependence", dependence)
                .toString();
    }
}
