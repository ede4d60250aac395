package org.ordstat.multitest.procedure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.multitest.rule.GivenCriticalValues;
import org.ordstat.multitest.rule.PValueLists;
import org.ordstat.multitest.rule.RankingRule;
import org.ordstat.multitest.rule.SingleStep;
import org.ordstat.multitest.rule.StepUpDown;
import org.ordstat.multitest.rule.Storey;
import org.ordstat.numerics.Adjustments;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.CutList;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Logging;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.MultipleTest;
import org.ordstat.spi.TableView;
import org.ordstat.spi.columns.PValues;
import org.slf4j.Logger;

/** A multiple test at a level, by default 0.05. Immutable and thread-safe. */
public final class Procedure {
    private static final Logger LOG = Logging.of(Procedure.class);

    private final MultipleTest test;
    /** 0 if the list is whole. */
    private final int total;

    private final double alpha;
    private final OptionalInt order;
    private final Execution execution;

    private Procedure(MultipleTest test, double alpha, OptionalInt order, int total, Execution execution) {
        this.total = total;
        this.test = test;
        this.alpha = alpha;
        this.order = order;
        this.execution = execution;
    }

    /** Applies this test at the level 0.05. */
    public static Procedure of(MultipleTest test) {
        Objects.requireNonNull(test, "test");
        return new Procedure(test, 0.05, OptionalInt.empty(), 0, Execution.defaults());
    }

    /** One of bonferroni, sidak, holm, hochberg, hommel, bh, by, storey, lehmann-romano and aorc, or a plugin's name. */
    public static Procedure named(String name) {
        return of(MultipleTest.named(name));
    }

    /** The step-up test with these critical values, for exactly as many hypotheses. The level only scales adjusted p-values. */
    public static Procedure ofCriticalValues(double... criticalValues) {
        return of(new GivenCriticalValues(checked(criticalValues.clone())));
    }

    /** The level of the error rate that the test controls, strictly between 0 and 1. */
    public Procedure withAlpha(double alpha) {
        return new Procedure(test, Checks.level("alpha", alpha), order, total, execution);
    }

    /** The step-up-down test of this order on the same critical values; see {@link StepwiseTest}. */
    public Procedure withOrder(int order) {
        stepwise();
        return new Procedure(test, alpha, OptionalInt.of(order), total, execution);
    }

    /** Takes a list as the smallest of so many p-values. The others count as 1, which errs on the safe side. */
    public Procedure withTotal(int total) {
        return new Procedure(test, alpha, order, PValueLists.checkedTotal(total, 1), execution);
    }

    /** The threads that {@link #adjust} may use for a long list. */
    public Procedure withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new Procedure(test, alpha, order, total, execution);
    }

    /** The name for a reader, such as "Holm". */
    public String title() {
        return test.title() + (order.isPresent() ? " (order " + order.getAsInt() + ")" : "");
    }

    /** The level. */
    public double alpha() {
        return alpha;
    }

    /** Whether the procedure has critical values, and with them an exact law. */
    public boolean isStepwise() {
        return test instanceof StepwiseTest;
    }

    /** The critical values for m hypotheses, from the smallest p-value up. A test that has none is refused. */
    public double[] criticalValues(int m) {
        double[] values = stepwise()
                .criticalValues(Checks.count("m", m, 1, Integer.MAX_VALUE), alpha)
                .clone();
        Checks.count("The number of critical values of " + test.title(), values.length, m, m);
        return checked(values);
    }

    /** Present if every p-value is held against this one value, as by Bonferroni's test. */
    public OptionalDouble singleCriticalValue(int m) {
        return test instanceof SingleStep single
                ? OptionalDouble.of(single.criticalValue(Checks.count("m", m, 1, Integer.MAX_VALUE), alpha))
                : OptionalDouble.empty();
    }

    /** The order among m hypotheses, from 1 for a step-down test to m for a step-up test. */
    public int order(int m) {
        return Checks.count("The order", order.orElseGet(() -> stepwise().order(m)), 1, m);
    }

    /** Applies the procedure. NaN stands for a missing p-value, which is no hypothesis and keeps its place. */
    public Adjustment adjust(double[] pValues) {
        return adjustment(pValues, adjusted(pValues), null);
    }

    /**
     * The same for a table's column, whose caveats the result keeps. A cell such as {@code <2e-16} counts as its bound, 1e-400 keeps
     * its value, and a column whose name says −log10 p is read so.
     *
     * @param column its name, or "" for the one that looks like p-values
     */
    public Adjustment adjust(TableView table, String column) {
        PValues read = PValues.of(table, column);
        return read.logs()
                .map(logs -> adjust(read.values(), logs))
                .orElseGet(() -> adjust(read.values()))
                .after(read.caveats());
    }

    /** The same for the common logarithms of p-values, so that 1e-400 keeps its value. */
    public Adjustment adjustLog10(double[] log10PValues) {
        return adjust(Vectors.map(log10PValues, log -> Math.pow(10, log)), log10PValues);
    }

    /** The same for p-values with their common logarithms, which count where the p-values are too small for a double. */
    public Adjustment adjust(double[] pValues, double[] log10PValues) {
        Checks.count("The number of logarithms", log10PValues.length, pValues.length, pValues.length);
        if (IntStream.range(0, pValues.length)
                .noneMatch(row -> TinyPValues.underflows(pValues[row], log10PValues[row]))) {
            return adjust(pValues);
        }
        double[] standIns = pValues.clone();
        for (int row = 0; row < standIns.length; row++) {
            if (standIns[row] >= 0 && TinyPValues.underflows(standIns[row], log10PValues[row])) {
                standIns[row] = Double.MIN_NORMAL;
            }
        }
        double[] adjusted = adjusted(standIns);
        return adjustment(standIns, adjusted, TinyPValues.mend(adjusted, standIns, log10PValues, this::adjusted));
    }

    /**
     * Applies bonferroni, bh or by to min(1, p/w), with the weights w scaled to a mean of 1. A larger weight favours
     * its hypothesis. The weights must not come from the p-values.
     */
    public Adjustment adjustWeighted(double[] pValues, double[] weights) {
        return adjustWeighted(pValues, Vectors.map(pValues, Math::log10), weights);
    }

    /** The same for p-values with their common logarithms, which count where the p-values are too small for a double. */
    public Adjustment adjustWeighted(double[] pValues, double[] log10PValues, double[] weights) {
        if (!(test instanceof RankingRule rule && rule.takesWeights()) || order.isPresent()) {
            throw new InvalidInputException(
                    "The " + title() + " procedure takes no weights. Use bonferroni, bh or by.");
        }
        if (total > 0) {
            throw new InvalidInputException(
                    "Weights need the whole list of p-values, as they are scaled by their mean.");
        }
        Adjustment plain = adjust(pValues, log10PValues);
        PriorWeights prior = new PriorWeights(weights, pValues);
        return adjust(prior.divide(pValues), prior.divideLog10(log10PValues)).weighted(plain, prior.caveat(pValues));
    }

    private double[] adjusted(double[] pValues) {
        double[] present = Adjustments.present(pValues);
        double[] adjusted = adjustPresent(PValueLists.whole(present, total));
        return Adjustments.spread(
                adjusted.length == present.length ? adjusted : Arrays.copyOf(adjusted, present.length), pValues);
    }

    private Adjustment adjustment(double[] pValues, double[] adjusted, double @Nullable [] log10Adjusted) {
        double[] present = Adjustments.present(pValues);
        LOG.debug(
                "Adjusted {} p-values by {}; {} were missing",
                present.length,
                title(),
                pValues.length - present.length);
        double[] whole = PValueLists.whole(present, total);
        List<Caveat> caveats = new ArrayList<>();
        PValueLists.roundingCaveat(whole, alpha).ifPresent(caveats::add);
        if (total == 0) {
            caveats.addAll(
                    test instanceof Storey
                            ? Storey.caveats(present)
                            : CutList.caveats(present, "the adjusted p-values are too small"));
        }
        return new Adjustment(
                adjusted,
                log10Adjusted,
                whole.length,
                this,
                Storey.nullShare(whole),
                Lists.joined(
                        List.of(Assumption.VALID_P_VALUES),
                        (order.isPresent() ? List.of(Assumption.INDEPENDENT_TESTS) : test.assumes())),
                List.copyOf(caveats));
    }

    private double[] adjustPresent(double[] pValues) {
        if (order.isPresent()) {
            return Adjustments.plausible(
                    test.title(),
                    StepUpDown.adjust(stepwise(), order(pValues.length), pValues, alpha, execution),
                    pValues);
        }
        // A plugin gets a copy, so that it cannot change the caller's array.
        return test instanceof RankingRule ranked
                ? ranked.adjust(pValues, alpha, execution)
                : Adjustments.plausible(test.title(), test.adjust(pValues.clone(), alpha), pValues);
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

    @Override
    public String toString() {
        return Summary.of(this).with("test", title()).with("alpha", alpha).toString();
    }
}
