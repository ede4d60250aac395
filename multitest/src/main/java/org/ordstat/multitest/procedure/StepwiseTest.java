package org.ordstat.multitest.procedure;

import org.ordstat.multitest.rule.StepUpDown;
import org.ordstat.numerics.Adjustments;
import org.ordstat.spi.Execution;
import org.ordstat.spi.MultipleTest;

/**
 * A multiple test that compares the sorted p-values with critical values. Such a test has an exact law of its errors.
 *
 * <p>With order λ: if the λ-th p-value is at or below its critical value, reject upwards from there while that holds;
 * otherwise reject up to the last of the first λ for which it does.
 */
public interface StepwiseTest extends MultipleTest {
    /** The m critical values, which must not decrease. */
    double[] criticalValues(int m, double alpha);

    /** The order λ, from 1 (step-down) to m (step-up). */
    int order(int m);

    /**
     * For each of the sorted p-values, the least level at which it meets its own critical value. The default takes the
     * critical values to be proportional to the level.
     */
    default double[] leastLevels(double[] sorted, double alpha) {
        double[] levels = criticalValues(sorted.length, alpha).clone();
        for (int i = 0; i < levels.length; i++) {
            levels[i] = sorted[i] == 0 ? 0 : alpha * (sorted[i] / levels[i]);
        }
        return levels;
    }

    @Override
    default double[] adjust(double[] pValues, double alpha) {
        return Adjustments.checked(
                title(),
                pValues,
                alpha,
                present -> StepUpDown.adjust(
                        this,
                        order(present.length),
                        present,
                        alpha,
                        Execution.defaults().withThreads(1)));
    }
}
