package org.ordstat.numerics;

import java.util.Arrays;
import java.util.List;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Remedy;

/** Notices a list that holds only the smallest of many p-values. */
public final class CutList {
    /** A trial may have this many endpoints, and all of them significant. */
    public static final int LONGER_THAN_A_TRIAL = 30;

    /** In a long list, some true null nearly always gives a larger p-value. */
    private static final double LARGE = 0.2;

    /** A short list of nothing but such values is more often the top of a screen than a trial. */
    private static final double TINY = 1e-3;

    private static final int FEWEST = 10;

    private CutList() {}

    /** {@code consequence} is what follows "If it holds only the smallest of a longer list, ". */
    public static List<Caveat> caveats(double[] pValues, String consequence) {
        if (pValues.length < FEWEST
                || Arrays.stream(pValues).anyMatch(p -> p > (pValues.length < LONGER_THAN_A_TRIAL ? TINY : LARGE))) {
            return List.of();
        }
        String message = "The list looks cut off: no p-value is above " + LARGE
                + ". If it holds only the smallest of a longer list, " + consequence
                + ". Give the total number of tests.";
        return List.of((pValues.length < LONGER_THAN_A_TRIAL
                        ? Caveat.note(CaveatKind.CUT_LIST, message)
                        : Caveat.doubt(CaveatKind.CUT_LIST, message))
                .withRemedy(Remedy.of("total")));
    }
}
