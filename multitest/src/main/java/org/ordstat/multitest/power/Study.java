package org.ordstat.multitest.power;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ordstat.multitest.contract.MultitestRules;
import org.ordstat.multitest.crossing.FactorMean;
import org.ordstat.multitest.crossing.FactorWork;
import org.ordstat.multitest.crossing.HeapNeed;
import org.ordstat.multitest.crossing.JointLaw;
import org.ordstat.multitest.crossing.MeanCrossing;
import org.ordstat.multitest.crossing.MixedStepUp;
import org.ordstat.multitest.crossing.Outcomes;
import org.ordstat.multitest.crossing.RejectionCeiling;
import org.ordstat.multitest.crossing.SingleStepLaw;
import org.ordstat.multitest.procedure.Adjustment;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Logging;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.OrderStatisticLaw;
import org.ordstat.spi.OrderStatisticLaw.Checkpoint;
import org.ordstat.spi.OrderStatisticLaw.FixedGroups;
import org.ordstat.spi.OrderStatisticLaw.Groups;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.lookup.Probe;
import org.ordstat.spi.lookup.Services;
import org.slf4j.Logger;

/** What a stepwise procedure will do, exactly, on independent p-values or under a common factor. Immutable and thread-safe. */
public final class Study {
    private static final Logger LOG = Logging.of(Study.class);
    private static final double TOLERANCE = 5e-14;
    private static final int MOST_IN_A_COMPLETE_LAW = 1000;

    private static final int MOST_STEPWISE = 2_000_000;
    private static final int MOST_CORRELATED = 100_000;
    private static final int MOST_CALIBRATED = 20_000;
    /** How many laws a search takes as a rule, for its forecast. */
    private static final int LAWS_FOR_A_LEVEL = 8;

    private static final int NODES_FOR_A_SIZE = 100;

    private final Procedure procedure;
    private final double rho;
    private final @Nullable OrderStatisticLaw engine;
    private final Execution execution;

    private Study(Procedure procedure, double rho, @Nullable OrderStatisticLaw engine, Execution execution) {
        this.rho = rho;
        this.procedure = procedure;
        this.engine = engine;
        this.execution = execution;
    }

    /**
     * Plans a study that applies this procedure to independent p-values. An exact law needs a procedure with critical
     * values.
     */
    public static Study of(Procedure procedure) {
        Objects.requireNonNull(procedure, "procedure");
        return new Study(procedure, 0, null, Execution.defaults());
    }

    /** Each test statistic keeps its own law, and its normal score is √ρ·W + √(1 − ρ)·εᵢ with a common W. The error is then below 1e-6. */
    public Study withCorrelation(double rho) {
        if (!(rho >= 0 && rho < 1)) {
            throw new InvalidInputException("The correlation rho is " + rho + ", but must be at least 0 and below 1.");
        }
        return new Study(procedure, rho, engine, execution);
    }

    /** Uses this engine in place of the one that {@link ServiceLoader} finds. */
    public Study withOrderStatisticLaw(OrderStatisticLaw engine) {
        Objects.requireNonNull(engine, "engine");
        return new Study(procedure, rho, engine, execution);
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public Study withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new Study(procedure, rho, engine, execution);
    }

    /** The law of the errors, less outcomes whose chance is below 1e-13 together. */
    public ErrorLaw law(Hypotheses hypotheses, Alternative alternative) {
        return law(hypotheses, alternative, TOLERANCE);
    }

    /** The law with every outcome, however rare, for at most 1,000 hypotheses. */
    public ErrorLaw completeLaw(Hypotheses hypotheses, Alternative alternative) {
        Checks.count(
                "The number of hypotheses of a complete joint distribution",
                hypotheses.count(),
                1,
                MOST_IN_A_COMPLETE_LAW);
        if (rho > 0) {
            throw new InvalidInputException("A joint distribution with nothing dropped needs independent p-values.");
        }
        return law(hypotheses, alternative, 0);
    }

    /** The largest level, to five digits and up to 0.999, at which P(FDP &gt; gamma) is at most {@code exceedance}. That chance must grow with the level. */
    public CalibratedLevel largestLevel(
            Hypotheses hypotheses, Alternative alternative, double gamma, double exceedance) {
        Checks.probability("gamma", gamma);
        double least = rho == 0 ? 1e-10 : 1e-4;
        if (Checks.level("The exceedance", exceedance) < least) {
            throw new InvalidInputException("The exceedance is " + exceedance
                    + ", too near the error of the distribution. It must be at least " + least + ".");
        }
        OrderStatisticLaw found = engine();
        try (FactorWork work = factorWork(LAWS_FOR_A_LEVEL * FactorWork.nodesOfWholeLaw(hypotheses.count(), rho))) {
            return LevelSearch.largest(
                    alpha -> new Study(procedure.withAlpha(alpha), rho, found, execution)
                            .wholeLaw(hypotheses, alternative, TOLERANCE, work),
                    gamma,
                    exceedance);
        }
    }

    /** The least β at which {@code aorc}, at this procedure's level and order, controls the FDR on m independent p-values. */
    public CalibratedCurve leastBeta(int m) {
        Checks.count("The number of hypotheses to calibrate for", m, 1, MOST_CALIBRATED);
        if (rho > 0) {
            throw new InvalidInputException("The smallest beta holds for independent p-values only.");
        }
        return new BetaSearch(m, procedure.order(m), procedure.alpha(), engine(), execution).least();
    }

    /**
     * The least sample size at which a criterion, such as {@link ErrorLaw#averagePower}, reaches {@code power}. The
     * criterion must not fall as the sample grows.
     */
    public SampleSize sampleSize(
            Hypotheses hypotheses, Alternative alternative, double power, ToDoubleFunction<ErrorLaw> criterion) {
        Checks.level("The power", power);
        Study study = withEngineFound();
        int least = alternative.leastSampleSize().orElse(1);
        double[] critical = criticalValues(hypotheses.count(), TOLERANCE);
        IntPredicate saturated = n -> isSaturated(critical, alternative.withSampleSize(n));
        SampleSize limit = SizeSearch.least(
                least,
                least,
                power,
                n -> criterion.applyAsDouble(limitLaw(hypotheses, critical, alternative.withSampleSize(n))),
                saturated);
        Map<Integer, List<Caveat>> caveatsBySize = new HashMap<>();
        SampleSize found;
        try (FactorWork work = factorWork(NODES_FOR_A_SIZE)) {
            found = SizeSearch.least(
                    least,
                    limit.power() >= power ? limit.n() : least,
                    power,
                    n -> {
                        ErrorLaw law = study.lawFor(criterion, hypotheses, alternative.withSampleSize(n), work);
                        caveatsBySize.put(n, law.caveats());
                        double reached = criterion.applyAsDouble(law);
                        LOG.debug("At n = {} the power is {}", n, reached);
                        return reached;
                    },
                    saturated);
        }
        if (!(found.power() >= power)) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "No sample size reaches a power of %s: at n = %,d it is %.3g. Check that the effect is not 0 or of the wrong sign, and that there are false hypotheses to find.",
                    power,
                    found.n(),
                    found.power()));
        }
        return new SampleSize(
                found.n(),
                found.power(),
                found.powerBelow(),
                List.of(rho > 0 ? Assumption.COMMON_FACTOR : Assumption.INDEPENDENT_TESTS, Assumption.KNOWN_EFFECTS),
                caveatsBySize.getOrDefault(found.n(), List.of()));
    }

    /**
     * One figure of the {@link #law}, for a curve. Under a common factor, a mean such as the average power takes far less
     * time this way, but comes without its error.
     */
    public double figure(Hypotheses hypotheses, Alternative alternative, ToDoubleFunction<ErrorLaw> figure) {
        try (FactorWork work = factorWork(NODES_FOR_A_SIZE / 2)) {
            return figure.applyAsDouble(lawFor(figure, hypotheses, alternative, work));
        }
    }

    private ErrorLaw lawFor(
            ToDoubleFunction<ErrorLaw> figure, Hypotheses hypotheses, Alternative alternative, FactorWork work) {
        return law(
                hypotheses,
                alternative,
                TOLERANCE,
                given -> FactorMean.watching(
                        law -> figure.applyAsDouble(new ErrorLaw(hypotheses, law)), hypotheses.groups, given, work));
    }

    /** The limit for many hypotheses, which starts a search. */
    private ErrorLaw limitLaw(Hypotheses hypotheses, double[] critical, Alternative alternative) {
        if (rho == 0) {
            return new ErrorLaw(
                    hypotheses,
                    new MeanCrossing(
                            checkpoints(critical, alternative),
                            procedure.order(hypotheses.count()),
                            hypotheses.groups));
        }
        DoubleFunction<JointLaw> limit = limitGiven(hypotheses, critical, alternative);
        return new ErrorLaw(
                hypotheses, FactorMean.rough(hypotheses.groups, (factor, allowed) -> limit.apply(factor), execution));
    }

    private DoubleFunction<JointLaw> limitGiven(Hypotheses hypotheses, double[] critical, Alternative alternative) {
        CommonFactor model = new CommonFactor(critical, alternative, rho);
        int order = procedure.order(hypotheses.count());
        return factor -> new MeanCrossing(
                rank -> model.checkpoint(Math.min(rank, critical.length), factor), order, hypotheses.groups);
    }

    private ErrorLaw wholeLaw(Hypotheses hypotheses, Alternative alternative, double tolerance, FactorWork work) {
        return law(hypotheses, alternative, tolerance, given -> {
            HeapNeed.requireMet(
                    hypotheses.groups,
                    limitGiven(hypotheses, criticalValues(hypotheses.count(), tolerance), alternative));
            return FactorMean.whole(hypotheses.groups, given, work);
        });
    }

    private FactorWork factorWork(long nodes) {
        return new FactorWork(rho > 0 ? execution : execution.silent(), nodes);
    }

    /** Whether every false hypothesis is rejected, or kept, for certain, so that more observations change nothing. */
    private static boolean isSaturated(double[] critical, Alternative alternative) {
        return alternative.cdf(critical[0]).complement() == 0
                || alternative.cdf(critical[critical.length - 1]).value() == 0;
    }

    /** A bound on the number of true nulls that holds with chance 1 − {@code kappa}. NaN stands for a missing p-value. The pilot's p-values must be independent. */
    public NullBound nullBound(double[] pilot, Alternative alternative, double kappa) {
        Checks.level("kappa", kappa);
        Adjustment adjustment = procedure.adjust(pilot);
        NullBound bound = nullBound(adjustment, alternative, kappa);
        List<Caveat> caveats = new ArrayList<>(adjustment.caveats());
        if (EffectCheck.areStronger(pilot, adjustment, alternative)) {
            int forAny = nullBound(adjustment, level -> Chance.ONE, kappa).mostTrueNulls();
            if (forAny > bound.mostTrueNulls()) {
                caveats.add(Caveat.doubt(
                                CaveatKind.STRONGER_EFFECTS,
                                String.format(
                                        Locale.ROOT,
                                        "The rejected p-values are smaller than the stated effects would make them. Stronger effects bring more false rejections, so the bound may be too low. For effects of any size it is %,d.",
                                        forAny))
                        .withRemedy(Remedy.of("alt", "dirac")));
            }
        }
        return new NullBound(
                bound.hypotheses(),
                bound.rejections(),
                bound.shrink(),
                bound.mostTrueNulls(),
                List.of(Assumption.VALID_P_VALUES, Assumption.INDEPENDENT_TESTS, Assumption.KNOWN_EFFECTS),
                caveats);
    }

    private NullBound nullBound(Adjustment adjustment, Alternative alternative, double kappa) {
        int m = adjustment.hypotheses();
        Map<Double, Chance> known = new HashMap<>();
        Alternative remembered =
                level -> known.computeIfAbsent(level, unknown -> noWorseThanNull(alternative, unknown));
        Study study = withEngineFound().withCorrelation(0);
        IntFunction<Checkpoint> fresh = checkpoints(criticalValues(m, TOLERANCE), remembered);
        @Nullable Checkpoint[] byRank = new Checkpoint[m + 1];
        IntFunction<Checkpoint> atRank = rank -> {
            Checkpoint checkpoint = byRank[rank];
            if (checkpoint == null) {
                checkpoint = fresh.apply(rank);
                byRank[rank] = checkpoint;
            }
            return checkpoint;
        };
        return new ShrinkSearch(
                        m,
                        kappa,
                        trueNulls -> new RejectionCeiling(
                                        atRank,
                                        procedure.order(m),
                                        new FixedGroups(trueNulls, m - trueNulls),
                                        kappa + ShrinkSearch.LEVEL_SLACK)
                                .quantile(),
                        trueNulls -> study.law(Hypotheses.fixed(m, trueNulls), remembered))
                .bound(adjustment.rejections());
    }

    private static Chance noWorseThanNull(Alternative alternative, double level) {
        Chance power = alternative.cdf(level);
        if (power.value() < level * (1 - 1e-9)) {
            throw new InvalidInputException(
                    "The alternative gives a p-value at most " + level
                            + " less often than a true null does, so rejections say nothing about it. Check the sign of its effect.");
        }
        return power;
    }

    /** A search looks the engine up once. */
    private Study withEngineFound() {
        return withOrderStatisticLaw(engine());
    }

    private OrderStatisticLaw engine() {
        return engine != null ? engine : Services.require(OrderStatisticLaw.class, "org.ordstat:ordstat-core");
    }

    private ErrorLaw law(Hypotheses hypotheses, Alternative alternative, double tolerance) {
        try (FactorWork work = factorWork(FactorWork.nodesOfWholeLaw(hypotheses.count(), rho))) {
            return wholeLaw(hypotheses, alternative, tolerance, work);
        }
    }

    private ErrorLaw law(
            Hypotheses hypotheses,
            Alternative alternative,
            double tolerance,
            Function<FactorMean.Conditional, JointLaw> meanOverFactor) {
        int m = hypotheses.count();
        LOG.debug("The distribution of {} on {}, to a tolerance of {}", procedure.title(), hypotheses, tolerance);
        MultitestRules.checked(alternative, Probe.GLANCE);
        if (rho > 0) {
            Checks.count("The number of correlated hypotheses", m, 1, MOST_CORRELATED);
        }
        double[] critical = criticalValues(m, tolerance);
        int order = procedure.order(m);
        OrderStatisticLaw found = engine();
        Groups groups = hypotheses.groups;
        boolean binomial = critical.length < m;
        List<Caveat> ofEffects = EffectCheck.ofDrawing(hypotheses, alternative, critical[0]);
        if (rho == 0) {
            IntFunction<Checkpoint> atRank = checkpoints(critical, alternative);
            return new ErrorLaw(
                    hypotheses,
                    binomial
                            ? new SingleStepLaw(atRank.apply(1), groups, tolerance)
                            : new Outcomes(atRank, order, groups, tolerance, found, execution),
                    ofEffects);
        }
        CommonFactor model = new CommonFactor(critical, alternative, rho);
        Execution alone = execution.silent().withThreads(1);
        return new ErrorLaw(
                hypotheses,
                meanOverFactor.apply((factor, allowed) -> binomial
                        ? new SingleStepLaw(model.checkpoint(1, factor), groups, allowed)
                        : MixedStepUp.orOutcomes(
                                rank -> model.checkpoint(rank, factor), order, groups, allowed, found, alone)),
                ofEffects);
    }

    private static IntFunction<Checkpoint> checkpoints(double[] critical, Alternative alternative) {
        return rank -> {
            double level = critical[Math.min(rank, critical.length) - 1];
            return new Checkpoint(Chance.of(level), alternative.cdf(level), rank);
        };
    }

    /** Only one for a single-step test, unless nothing may be dropped. */
    private double[] criticalValues(int m, double tolerance) {
        OptionalDouble single = procedure.singleCriticalValue(m);
        return single.isPresent() && tolerance > 0
                ? new double[] {single.getAsDouble()}
                : procedure.criticalValues(
                        Checks.count("The number of hypotheses of a stepwise test", m, 1, MOST_STEPWISE));
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("procedure", procedure)
                .with("correlation", rho > 0 ? rho : null)
                .toString();
    }
}
