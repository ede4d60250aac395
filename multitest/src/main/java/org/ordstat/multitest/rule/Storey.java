package org.ordstat.multitest.rule;

import java.util.Arrays;
import java.util.List;
import org.ordstat.numerics.CutList;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.Remedy;

/** Benjamini-Hochberg's adjusted p-values times an estimate of the share of true nulls. */
public final class Storey implements RankingRule {
    /** A complete list that ends this early would be a one-in-a-thousand event. */
    private static final double LOG_SUSPICIOUS = Math.log(1e-3);

    /** Real studies seldom have fewer true nulls than this, and one common factor often feigns it. */
    private static final double FEW_NULLS = 1.0 / 3;

    private final RankingRule linearStepUp;

    Storey(RankingRule linearStepUp) {
        this.linearStepUp = linearStepUp;
    }

    public static double nullShare(double[] pValues) {
        int large = 0;
        for (double p : pValues) {
            large += (int) (Double.doubleToRawLongBits(0.5 - p) >>> 63);
        }
        return Math.min(1, (1 + large) / (pValues.length / 2.0));
    }

    public static List<Caveat> caveats(double[] pValues) {
        if (pValues.length < CutList.LONGER_THAN_A_TRIAL) {
            return List.of();
        }
        // A list looks cut if it has nothing above ½, or if its upper half, spread evenly, would not end where it does.
        double largest = Vectors.max(pValues);
        long upperHalf = Vectors.count(pValues, p -> p > largest / 2);
        boolean cut = largest <= 0.5 || upperHalf * Math.log(largest / (2 - largest)) < LOG_SUSPICIOUS;
        if (cut) {
            return List.of(Caveat.doubt(
                            CaveatKind.CUT_LIST,
                            "The list looks cut off: no p-value is above " + largest
                                    + ". The share of true nulls is then underestimated, and the adjusted p-values are too small. Use the whole list. Failing that, give the total number of tests.")
                    .withRemedy(Remedy.of("total")));
        }
        return nullShare(pValues) < FEW_NULLS
                ? List.of(Caveat.doubt(
                                CaveatKind.DEPENDENT_TESTS,
                                "Over two thirds of the nulls seem false. Correlated tests and batch effects look the same, and then the adjusted p-values are too small. Take Benjamini and Hochberg's method.")
                        .withRemedy(Remedy.of("method", "bh")))
                : List.of();
    }

    @Override
    public List<Assumption> assumes() {
        return List.of(Assumption.INDEPENDENT_TESTS);
    }

    @Override
    public String title() {
        return "Storey";
    }

    @Override
    public double[] adjust(double[] pValues, double alpha, Execution execution) {
        double share = nullShare(pValues);
        double[] adjusted = linearStepUp.adjust(pValues, alpha, execution);
        Arrays.setAll(adjusted, i -> share * adjusted[i]);
        return adjusted;
    }

    @Override
    public String toString() {
        return title();
    }
}
