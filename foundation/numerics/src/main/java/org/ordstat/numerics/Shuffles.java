package org.ordstat.numerics;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Partial Fisher-Yates shuffles. Afterwards the first {@code count} entries are a uniform draw without replacement, in
 * random order, whatever the order before. One 64-bit draw serves two or four swaps.
 */
public final class Shuffles {
    private static final long LOW_HALF = 0xFFFF_FFFFL;

    /** The fourth power of this is 2⁶⁰, so at most one draw in eight needs a second look. */
    private static final int MOST_FOR_FOUR = 1 << 15;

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
        int done = values.length <= MOST_FOR_FOUR ? frontByFours(values, count, random) : 0;
        long bits = 0;
        for (int i = done; i < count; i++) {
            bits = (i & 1) == 0 ? random.nextLong() : bits >>> 32;
            swap(values, i, i + below(values.length - i, bits, random));
        }
    }

    /** Reads one draw as a number with four digits, in the bases of the sizes left (Brackett-Rozinsky and Lemire). */
    private static int frontByFours(double[] values, int count, UniformRandomProvider random) {
        int i = 0;
        for (; i < count - 3; i += 4) {
            long left = (long) values.length - i;
            long outcomes = left * (left - 1) * ((left - 2) * (left - 3));
            long first = random.nextLong() >>> 1;
            if ((first * outcomes & Long.MAX_VALUE) < outcomes) {
                first = unbiased(first, outcomes, random);
            }
            long second = first * left & Long.MAX_VALUE;
            long third = second * (left - 1) & Long.MAX_VALUE;
            long fourth = third * (left - 2) & Long.MAX_VALUE;
            swap(values, i, i + (int) Math.multiplyHigh(first, 2 * left));
            swap(values, i + 1, i + 1 + (int) Math.multiplyHigh(second, 2 * left - 2));
            swap(values, i + 2, i + 2 + (int) Math.multiplyHigh(third, 2 * left - 4));
            swap(values, i + 3, i + 3 + (int) Math.multiplyHigh(fourth, 2 * left - 6));
        }
        return i;
    }

    private static long unbiased(long draw, long outcomes, UniformRandomProvider random) {
        long surplus = (Long.MAX_VALUE % outcomes + 1) % outcomes;
        long accepted = draw;
        while ((accepted * outcomes & Long.MAX_VALUE) < surplus) {
            accepted = random.nextLong() >>> 1;
        }
        return accepted;
    }

    private static void swap(double[] values, int i, int j) {
        double drawn = values[j];
        values[j] = values[i];
        values[i] = drawn;
    }

    /** Lemire's multiply-and-shift on the low half of the bits. The rare rejection makes it exactly uniform. */
    private static int below(int bound, long bits, UniformRandomProvider random) {
        long product = (bits & LOW_HALF) * bound;
        if ((product & LOW_HALF) < bound && (product & LOW_HALF) < (1L << 32) % bound) {
            return random.nextInt(bound);
        }
        return (int) (product >>> 32);
    }

    /** At most so many of the indices below {@code count}, with no chance involved. */
    public static int[] evenlySpread(int count, int most) {
        int taken = Math.min(count, most);
        return Indices.of(taken, i -> (int) ((long) i * count / taken));
    }
}
