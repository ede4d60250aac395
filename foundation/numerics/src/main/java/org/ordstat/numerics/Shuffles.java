package org.ordstat.numerics;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Partial Fisher-Yates shuffles. Afterwards the first {@code count} entries are a uniform draw without replacement, in
 * random order, whatever the order before. One 64-bit draw serves two swaps.
 */
public final class Shuffles {
    private static final long LOW_HALF = 0xFFFF_FFFFL;

    private Shuffles() {}

    public static void front(int[] values, int count, UniformRandomProvider random) {
        long bits = 0;
        for (int i = 0; i < count; i++) {
            bits = (i & 1) == 0 ? random.nextLong() : bits >>> 32;
            int other = i + below(values.length - i, bits, random);
            int drawn = values[other];
            values[other] = values[i];
            values[i] = drawn;
        }
    }

    public static void front(double[] values, int count, UniformRandomProvider random) {
        long bits = 0;
        for (int i = 0; i < count; i++) {
            bits = (i & 1) == 0 ? random.nextLong() : bits >>> 32;
            int other = i + below(values.length - i, bits, random);
            double drawn = values[other];
            values[other] = values[i];
            values[i] = drawn;
        }
    }

    /** Lemire's multiply-and-shift on the low half of the bits. The rare rejection makes it exactly uniform. */
    private static int below(int bound, long bits, UniformRandomProvider random) {
        long product = (bits & LOW_HALF) * bound;
        if ((product & LOW_HALF) < bound && (product & LOW_HALF) < (1L << 32) % bound) {
            return random.nextInt(bound);
        }
        return (int) (product >>> 32);
    }
}
