package org.ordstat.multitest.rule;

import org.ordstat.multitest.procedure.StepwiseTest;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.RowOrder;
import org.ordstat.spi.Execution;

/** The adjusted p-values of any stepwise test. */
public final class StepUpDown {
    private StepUpDown() {}

    /** Below the order a rank needs one critical value from there to the order to be met; above it, all of them. */
    public static double[] adjust(StepwiseTest test, int order, double[] pValues, double alpha, Execution execution) {
        RowOrder ranking = new RowOrder(pValues.length, Chunks.on(execution));
        ranking.sort(pValues);
        double[] levels = test.leastLevels(ranking.sortedValues(), alpha);
        Checks.count(
                "The number of levels that " + test.title() + " gave", levels.length, pValues.length, pValues.length);
        levels[order - 1] = Math.min(1, levels[order - 1]);
        for (int i = order - 2; i >= 0; i--) {
            levels[i] = levels[i] < levels[i + 1] ? levels[i] : levels[i + 1];
        }
        for (int i = order; i < levels.length; i++) {
            levels[i] = levels[i] > levels[i - 1] ? Math.min(1, levels[i]) : levels[i - 1];
        }
        return ranking.byRow(levels);
    }
}
