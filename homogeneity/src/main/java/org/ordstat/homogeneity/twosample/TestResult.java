package org.ordstat.homogeneity.twosample;

import java.util.ArrayList;
import java.util.List;

/**
 * The outcome of a two-sample test.
 *
 * @param pValue never 0: one below 1e-300 is given as that bound, with a warning
 * @param pError the Monte Carlo standard error of the p-value; 0 if nothing was drawn
 */
public record TestResult(double statistic, double pValue, double pError, Basis basis, List<String> warnings) {
    private static final double LEAST_P_VALUE = 1e-300;

    /** What the p-value rests on. */
    public enum Basis {
        /** All splits of the pooled sample, with its ties. */
        EXACT,
        /** Random splits of the pooled sample. */
        PERMUTATIONS,
        /** The law of the statistic in large samples. */
        ASYMPTOTIC,
        /** The assumption that both samples are normal. */
        NORMAL_THEORY
    }

    public TestResult {
        List<String> all = new ArrayList<>(warnings);
        if (pValue < LEAST_P_VALUE) {
            all.add("The p-value is below 1e-300, and is given as that bound.");
        }
        pValue = Math.max(LEAST_P_VALUE, Math.min(1, pValue));
        warnings = List.copyOf(all);
    }
}
