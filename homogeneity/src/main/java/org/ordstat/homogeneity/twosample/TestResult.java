package org.ordstat.homogeneity.twosample;

import java.util.ArrayList;
import java.util.List;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Qualified;

/**
 * The outcome of a two-sample test.
 *
 * @param pValue never 0: one below 1e-300 is given as that bound, with a warning
 * @param pError the Monte Carlo standard error of the p-value; 0 if nothing was drawn
 */
public record TestResult(
        double statistic, double pValue, double pError, Basis basis, List<Assumption> assumes, List<Caveat> caveats)
        implements Qualified {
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
        List<Caveat> all = new ArrayList<>(caveats);
        if (pValue < LEAST_P_VALUE) {
            all.add(Caveat.note(CaveatKind.UPPER_BOUND, "The p-value is below 1e-300, and is given as that bound."));
        }
        pValue = Math.max(LEAST_P_VALUE, Math.min(1, pValue));
        assumes = List.copyOf(assumes);
        caveats = all.stream().distinct().toList();
    }

    /** @deprecated Its sentences have no kind. Use the canonical constructor. */
    @Deprecated
    public TestResult(double statistic, double pValue, double pError, Basis basis, List<String> warnings) {
        this(statistic, pValue, pError, basis, assumptionsOf(basis), Caveat.ofWarnings(warnings));
    }

    static TestResult of(double statistic, double pValue, double pError, Basis basis, List<Caveat> caveats) {
        return new TestResult(statistic, pValue, pError, basis, assumptionsOf(basis), caveats);
    }

    private static List<Assumption> assumptionsOf(Basis basis) {
        return switch (basis) {
            case EXACT, PERMUTATIONS -> List.of(Assumption.INDEPENDENT_VALUES);
            case ASYMPTOTIC -> List.of(Assumption.INDEPENDENT_VALUES, Assumption.LARGE_SAMPLE);
            case NORMAL_THEORY -> List.of(Assumption.INDEPENDENT_VALUES, Assumption.NORMAL_VALUES);
        };
    }

    /** The Monte Carlo standard error of the p-value, or 0 if nothing was drawn. */
    public double pValueError() {
        return pError;
    }

    /** @deprecated Use {@link #pValueError}. */
    @Deprecated
    @Override
    public double pError() {
        return pError;
    }
}
