package org.ordstat.homogeneity.twosample;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.ordstat.numerics.Counts;
import org.ordstat.numerics.Logs;
import org.ordstat.numerics.Permutations;
import org.ordstat.spi.Chance;

/** Holds a small p-value that rests on assumptions against a few permutations, which need none. */
final class CrossCheck {
    static final int PERMUTATIONS = 1999;
    static final int ENOUGH_HITS = 100;

    /** Beyond this the check would take a second, and a mean is normal unless its tails are wild. */
    static final int LARGEST_SAMPLE = 100_000;

    /** No decision hangs on a larger p-value. */
    private static final double SMALL = 0.1;

    private static final double TOLERATED_FACTOR = 1.2;

    private CrossCheck() {}

    /** A sentence if the permutations clearly give more than {@code tail}. The p-value is {@code sides} times a tail. */
    static Optional<String> contradiction(double tail, int sides, double splits, Supplier<Permutations.Tally> permute) {
        if (sides * tail > SMALL) {
            return Optional.empty();
        }
        Permutations.Tally tally = permute.get();
        // Even on normal data, the share of so few splits strays from the tail by about this much.
        double stray = 3 * Math.sqrt(tail / splits) + 1 / splits;
        double tolerated = (TOLERATED_FACTOR * tail + stray) * tally.drawn();
        return tally.hits() > tolerated + 2 * Math.sqrt(tolerated) + 2
                ? Optional.of(String.format(
                        Locale.ROOT, "Permutations give about %.2g.", Math.min(1, sides * tally.pValue())))
                : Optional.empty();
    }

    /** The number of ways to part n + m values into n and m. It may be infinite. */
    static double splits(int n, int m) {
        return Math.exp(Counts.logBinomial(n, n + m, Chance.of(0.5)) + (n + m) * Logs.LN_2);
    }
}
