package org.ordstat.multitest.power;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ordstat.multitest.crossing.Outcomes;
import org.ordstat.multitest.procedure.Adjustment;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Logging;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.OrderStatisticLaw;
import org.ordstat.spi.lookup.Services;
import org.slf4j.Logger;

/** What a stepwise procedure will do on independent p-values, exactly. Immutable and thread-safe. */
public final class Study {
    private static final Logger LOG = Logging.of(Study.class);
    private static final double TOLERANCE = 5e-14;
    private static final int MOST_IN_A_COMPLETE_LAW = 1000;
    private static final int LARGEST_SAMPLE = 1 << 26;

    private final Procedure procedure;
    private final @Nullable OrderStatisticLaw engine;
    private final Execution execution;

    private Study(Procedure procedure, @Nullable OrderStatisticLaw engine, Execution execution) {
        this.procedure = procedure;
        this.engine = engine;
        this.execution = execution;
    }

    public static Study of(Procedure procedure) {
        Objects.requireNonNull(procedure, "procedure");
        return new Study(procedure, null, Execution.defaults());
    }

    /** Uses this engine in place of the one that {@link ServiceLoader} finds. */
    public Study withOrderStatisticLaw(OrderStatisticLaw engine) {
        Objects.requireNonNull(engine, "engine");
        return new Study(procedure, engine, execution);
    }

    public Study withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new Study(procedure, engine, execution);
    }

    /** The law of the errors, less outcomes whose chance is below 1e-13 together. */
    public ErrorLaw law(Hypotheses hypotheses, Alternative alternative) {
        return law(hypotheses, alternative, TOLERANCE);
    }

    /** The law with every outcome, however rare, for at most 1,000 hypotheses. */
    public ErrorLaw completeLaw(Hypotheses hypotheses, Alternative alternative) {
        Checks.count("The number of hypotheses of a complete joint law", hypotheses.count(), 1, MOST_IN_A_COMPLETE_LAW);
        return law(hypotheses, alternative, 0);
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
        int tooFew = least - 1;
        OptionalDouble below = OptionalDouble.empty();
        SampleSize enough = null;
        while (enough == null || enough.n() > tooFew + 1) {
            int n = enough == null ? Math.max(least, 2 * tooFew) : (tooFew + enough.n()) / 2;
            double reached = criterion.applyAsDouble(study.law(hypotheses, alternative.withSampleSize(n)));
            LOG.debug("At n = {} the power is {}", n, reached);
            if (reached >= power) {
                enough = new SampleSize(n, reached, below);
            } else {
                tooFew = n;
                below = OptionalDouble.of(reached);
                if (enough == null && (n >= LARGEST_SAMPLE || isSaturated(hypotheses, alternative.withSampleSize(n)))) {
                    throw new InvalidInputException(String.format(
                            Locale.ROOT,
                            "No sample size reaches a power of %s: at n = %,d it is %.3g. Check that the effect is not 0 or of the wrong sign, and that there are false hypotheses to find.",
                            power,
                            n,
                            reached));
                }
            }
        }
        return new SampleSize(enough.n(), enough.power(), below);
    }

    /** Whether every false hypothesis is rejected, or kept, for certain, so that more observations change nothing. */
    private boolean isSaturated(Hypotheses hypotheses, Alternative alternative) {
        double[] critical = procedure.criticalValues(hypotheses.count());
        return alternative.cdf(critical[0]).complement() == 0
                || alternative.cdf(critical[critical.length - 1]).value() == 0;
    }

    /** A bound on the number of true nulls that holds with chance 1 − {@code kappa}. NaN stands for a missing p-value. */
    public NullBound nullBound(double[] pilot, Alternative alternative, double kappa) {
        Checks.level("kappa", kappa);
        Adjustment adjustment = procedure.adjust(pilot);
        int m = adjustment.hypotheses();
        Map<Double, Chance> known = new HashMap<>();
        Alternative remembered =
                level -> known.computeIfAbsent(level, unknown -> noWorseThanNull(alternative, unknown));
        Study study = withEngineFound();
        return new ShrinkSearch(m, kappa, trueNulls -> study.law(Hypotheses.fixed(m, trueNulls), remembered))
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
        int m = hypotheses.count();
        LOG.debug("The law of {} on {}, to a tolerance of {}", procedure.title(), hypotheses, tolerance);
        return new ErrorLaw(
                hypotheses,
                new Outcomes(
                        procedure.criticalValues(m),
                        procedure.order(m),
                        hypotheses.groups,
                        alternative::cdf,
                        tolerance,
                        engine(),
                        execution));
    }

    @Override
    public String toString() {
        return Summary.of(this).with("procedure", procedure).toString();
    }
}
