package org.ordstat.homogeneity.twosample;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.ordstat.numerics.Permutations;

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
    static Optional<String> contradiction(double tail, int sides, Supplier<Permutations.Tally> permute) {
        if (sides * tail > SMALL) {
            return Optional.empty();
        }
        Permutations.Tally tally = permute.get();
        double tolerated = TOLERATED_FACTOR * tail * tally.drawn();
        return tally.hits() > tolerated + 2 * Math.sqrt(tolerated) + 2
                ? Optional.of(String.format(
                        Locale.ROOT, "Permutations give about %.2g.", Math.min(1, sides * tally.pValue())))
                : Optional.empty();
    }
}
