package org.ordstat.core.walk;

import java.util.Locale;
import org.ordstat.numerics.Checks;
import org.ordstat.spi.InvalidInputException;

/** The largest problems that the engine takes on. Each takes minutes at its limit. */
public final class Sizes {
    public static final int MOST_VALUES = 10_000_000;

    private static final int MOST_IN_TWO_GROUPS = 1_000_000;
    private static final double GREATEST_PRODUCT = 1e8;

    /** The steps of a table of 500 + 500 values. */
    private static final double MOST_TABLE_WORK = 2.52e11;

    private Sizes() {}

    public static int requireOneGroup(int n) {
        if (n > MOST_VALUES) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "n is %,d, past the limit of %,d values. Use a random subsample, or an asymptotic test: at this size it is accurate.",
                    n,
                    MOST_VALUES));
        }
        return Checks.count("n", n, 1, MOST_VALUES);
    }

    public static void requireTwoGroups(int n, int secondSize) {
        int firstSize = n - Checks.count("The size of the second group", secondSize, 0, n);
        if (firstSize > 0
                && secondSize > 0
                && (n > MOST_IN_TWO_GROUPS || (double) firstSize * secondSize > GREATEST_PRODUCT)) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "Groups of %,d and %,d are past the limit: at most %,d values, and a product of sizes of at most %,.0f. Let each value fall into the second group by chance (a fraction), which is a one-group problem.",
                    firstSize,
                    secondSize,
                    MOST_IN_TWO_GROUPS,
                    GREATEST_PRODUCT));
        }
    }

    /** The work of a table, in units of its limit. */
    public static double tableWork(int firstSize, int secondSize) {
        double n = firstSize + secondSize;
        return (firstSize + 1.0) * (secondSize + 1.0) * n * n / MOST_TABLE_WORK;
    }
}
