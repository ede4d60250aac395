package org.ordstat.multitest.rule;

import org.ordstat.multitest.procedure.StepwiseTest;
import org.ordstat.spi.InvalidInputException;

/** The step-up test on a user's own critical values. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record GivenCriticalValues(double[] values) implements StepwiseTest {

    @Override
    public String title() {
        return "Stepwise";
    }

    @Override
    public double[] criticalValues(int m, double alpha) {
        if (m != values.length) {
            throw new InvalidInputException(
                    "There are " + values.length + " critical values, but " + m + " hypotheses.");
        }
        return values;
    }

    @Override
    public int order(int m) {
        return m;
    }

    @Override
    public String toString() {
        return title();
    }
}
