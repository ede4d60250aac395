package org.ordstat.multitest.procedure;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.ordstat.multitest.rule.GivenCriticalValues;
import org.ordstat.multitest.rule.RankingRule;
import org.ordstat.multitest.rule.StepUpDown;
import org.ordstat.multitest.rule.Storey;
import org.ordstat.numerics.Checks;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.MultipleTest;

/** A multiple test at a level, by default 0.05. Immutable and thread-safe. */
public final class Procedure {
    private final MultipleTest test;
    private final double alpha;
    private final OptionalInt order;
    private final Execution execution;

    private Procedure(MultipleTest test, double alpha, OptionalInt order, Execution execution) {
        this.test = test;
        this.alpha = alpha;
        this.order = order;
        this.execution = execution;
    }

    public static Procedure of(MultipleTest test) {
        return new Procedure(test, 0.05, OptionalInt.empty(), Execution.defaults());
    }

    /** One of bonferroni, sidak, holm, hochberg, hommel, bh, by, storey, lehmann-romano and aorc, or a plugin's name. */
    public static Procedure named(String name) {
        return of(MultipleTest.named(name));
    }

    /** The step-up test with these critical values, for exactly as many hypotheses. The level only scales adjusted p-values. */
    public static Procedure ofCriticalValues(double... criticalValues) {
        return of(new GivenCriticalValues(checked(criticalValues.clone())));
    }

    public Procedure withAlpha(double alpha) {
        return new Procedure(test, Checks.level("alpha", alpha), order, execution);
    }

    /** The step-up-down test of this order on the same critical values; see {@link StepwiseTest}. */
    public Procedure withOrder(int order) {
        stepwise();
        return new Procedure(test, alpha, OptionalInt.of(order), execution);
    }

    /** The threads that {@link #adjust} may use for a long list. */
    public Procedure withExecution(Execution execution) {
        return new Procedure(test, alpha, order, execution);
    }

    public String title() {
        return test.title() + (order.isPresent() ? " (order " + order.getAsInt() + ")" : "");
    }

    public double alpha() {
        return alpha;
    }

    /** Whether the procedure has critical values, and with them an exact law. */
    public boolean isStepwise() {
        return test instanceof StepwiseTest;
    }

    public double[] criticalValues(int m) {
        double[] values = stepwise()
                .criticalValues(Checks.count("m", m, 1, Integer.MAX_VALUE), alpha)
                .clone();
        Checks.count("The number of critical values of " + test.title(), values.length, m, m);
        return checked(values);
    }

    public int order(int m) {
        return Checks.count("The order", order.orElseGet(() -> stepwise().order(m)), 1, m);
    }

    /** Applies the procedure. NaN stands for a missing p-value, which is no hypothesis and keeps its place. */
    public Adjustment adjust(double[] pValues) {
        double[] present = present(pValues);
        double[] adjusted = order.isPresent()
                ? StepUpDown.adjust(stepwise(), order(present.length), present, alpha, execution)
                : test instanceof RankingRule ranked
                        ? ranked.adjust(present, alpha, execution)
                        : test.adjust(present, alpha);
        if (present.length < pValues.length) {
            double[] spread = new double[pValues.length];
            for (int row = 0, next = 0; row < spread.length; row++) {
                spread[row] = Double.isNaN(pValues[row]) ? Double.NaN : adjusted[next++];
            }
            adjusted = spread;
        }
        return new Adjustment(
                adjusted,
                present.length,
                alpha,
                Storey.nullShare(present),
                test instanceof Storey ? Storey.warnings(present) : List.of());
    }

    private static double[] present(double[] pValues) {
        int missing = 0;
        for (int i = 0; i < pValues.length; i++) {
            if (Double.isNaN(pValues[i])) {
                missing++;
            } else if (pValues[i] < 0 || pValues[i] > 1) {
                Checks.probability("P-value number " + (i + 1), pValues[i]);
            }
        }
        if (missing == pValues.length) {
            throw new InvalidInputException("There are no p-values.");
        }
        return missing == 0
                ? pValues
                : Arrays.stream(pValues).filter(p -> !Double.isNaN(p)).toArray();
    }

    private StepwiseTest stepwise() {
        if (test instanceof StepwiseTest stepwise) {
            return stepwise;
        }
        throw new InvalidInputException(
                "The " + test.title()
                        + " procedure has no fixed critical values, so it can only adjust p-values. Use a stepwise one such as bh or hochberg.");
    }

    private static double[] checked(double[] criticalValues) {
        Checks.count("The number of critical values", criticalValues.length, 1, Integer.MAX_VALUE);
        for (int i = 0; i < criticalValues.length; i++) {
            if (!(criticalValues[i] >= (i == 0 ? 0 : criticalValues[i - 1]) && criticalValues[i] <= 1)) {
                throw new InvalidInputException("Critical value number " + (i + 1) + " is " + criticalValues[i]
                        + ", but they must lie between 0 and 1 and must not decrease.");
            }
        }
        return criticalValues;
    }
}
