package org.ordstat.multitest.rule;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.WrittenDigits;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;

/** What every method that takes a list of p-values does with it first. */
public final class PValueLists {
    private static final int GLANCE = 10_000;
    private static final int LARGEST_TOTAL = 100_000_000;

    private PValueLists() {}

    public static int checkedTotal(int total, int listed) {
        return Checks.count("The total number of tests", total, listed, LARGEST_TOTAL);
    }

    /** The list with a 1 for each test that it lacks. A total of 0 says that it is whole. */
    public static double[] whole(double[] present, int total) {
        if (total == 0) {
            return present;
        }
        double[] whole = Arrays.copyOf(present, checkedTotal(total, present.length));
        Arrays.fill(whole, present.length, total, 1);
        return whole;
    }

    /** A 0 is rejected at any level, but may stand for a p-value that is not. The first values show how a list was written. */
    public static Optional<Caveat> roundingCaveat(double[] pValues, double alpha) {
        int zeros = 0;
        for (double p : pValues) {
            zeros += p == 0 ? 1 : 0;
        }
        double reach = zeros == 0 || zeros == pValues.length
                ? 0
                : WrittenDigits.of(Arrays.stream(pValues).filter(p -> p > 0).limit(GLANCE))
                        .reachAbove(0);
        return reach * pValues.length <= alpha / Math.log(Math.E * pValues.length)
                ? Optional.empty()
                : Optional.of(Caveat.doubt(
                        CaveatKind.ROUNDED_VALUES,
                        String.format(
                                Locale.ROOT,
                                "%,d of the p-values %s written as 0, which at these decimals is anything below %.0e. That is too coarse for %,d hypotheses, so their rejection may be false. Save the p-values with more digits.",
                                zeros,
                                zeros == 1 ? "is" : "are",
                                reach,
                                pValues.length)));
    }
}
