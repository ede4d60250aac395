package org.ordstat.multitest.rule;

import org.ordstat.numerics.Adjustments;
import org.ordstat.spi.Execution;
import org.ordstat.spi.MultipleTest;

/** A built-in test. It spends its time ranking the p-values, which threads can share. */
public interface RankingRule extends MultipleTest {
    double[] adjust(double[] pValues, double alpha, Execution execution);

    /** Whether it keeps its error rate on p-values that are divided by weights with a mean of 1. */
    default boolean takesWeights() {
        return false;
    }

    @Override
    default double[] adjust(double[] pValues, double alpha) {
        return Adjustments.checked(
                title(),
                pValues,
                alpha,
                present -> adjust(present, alpha, Execution.defaults().withThreads(1)));
    }
}
