package org.ordstat.numerics;

import java.util.Arrays;

/**
 * Sorts doubles by their leading bits, in time close to linear. Each level spreads the bits that still differ over about
 * as many buckets as it has values, so no distribution of the values makes it slow.
 */
public final class Sorting {
    /** Buckets up to this size are left to one closing pass of insertion. */
    private static final int SMALL = 24;

    /** More counters than this would leave the cache. */
    private static final int MOST_BITS = 16;

    private static final int WORTH_THREADS = 1 << 19;
    private static final int SLICES = 8;

    private Sorting() {}

    /** A sorted copy of values that hold no NaN. The two zeros count as equal. */
    public static double[] sorted(double[] values) {
        double[] sorted = values.clone();
        if (!isSorted(values)) {
            if (values.length > SMALL) {
                distribute(values, sorted, 0, values.length, new double[0]);
            }
            insert(sorted, 0, sorted.length);
        }
        return sorted;
    }

    /** The same, with the first level spread in slices and its buckets finished side by side. */
    public static double[] sorted(double[] values, Chunks chunks) {
        if (values.length < WORTH_THREADS || isSorted(values)) {
            return sorted(values);
        }
        int[] cuts = new int[SLICES + 1];
        Arrays.setAll(cuts, slice -> (int) ((long) values.length * slice / SLICES));
        Keys[] keys = new Keys[SLICES];
        chunks.forEach(SLICES, slice -> keys[slice] = Keys.of(values, cuts[slice], cuts[slice + 1]));
        Keys all = Arrays.stream(keys).reduce(Keys::with).orElseThrow();
        int shift = all.shift(values.length);
        int[][] next = new int[SLICES][];
        chunks.forEach(SLICES, slice -> next[slice] = all.count(values, cuts[slice], cuts[slice + 1], shift));
        for (int bucket = 0, position = 0; bucket < next[0].length; bucket++) {
            for (int[] ofSlice : next) {
                int size = ofSlice[bucket];
                ofSlice[bucket] = position;
                position += size;
            }
        }
        double[] sorted = new double[values.length];
        chunks.forEach(SLICES, slice -> all.spread(values, cuts[slice], cuts[slice + 1], shift, next[slice], sorted));
        int[] ends = next[SLICES - 1];
        chunks.forEach(SLICES, slice -> {
            int first = firstEndingAfter(ends, cuts[slice]);
            int last = firstEndingAfter(ends, cuts[slice + 1]);
            int begin = first == 0 ? 0 : ends[first - 1];
            refine(sorted, begin, Arrays.copyOfRange(ends, first, last), new double[0]);
            insert(sorted, begin, last == 0 ? 0 : ends[last - 1]);
        });
        return sorted;
    }

    private static int firstEndingAfter(int[] ends, int position) {
        int bucket = 0;
        while (bucket < ends.length && ends[bucket] <= position) {
            bucket++;
        }
        return bucket;
    }

    private static boolean isSorted(double[] values) {
        for (int i = 1; i < values.length; i++) {
            if (values[i - 1] > values[i]) {
                return false;
            }
        }
        return true;
    }

    private static void insert(double[] values, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            double value = values[i];
            int place = i;
            for (; place > from && values[place - 1] > value; place--) {
                values[place] = values[place - 1];
            }
            values[place] = value;
        }
    }

    /** Orders a stretch of the target, whose values the source starts with, up to small buckets. Returns the scratch. */
    private static double[] distribute(double[] source, double[] target, int start, int length, double[] scratch) {
        Keys keys = Keys.of(source, 0, length);
        if (keys.least == keys.greatest) {
            return scratch;
        }
        int shift = keys.shift(length);
        int[] next = keys.count(source, 0, length, shift);
        int position = start;
        int fullest = 0;
        for (int bucket = 0; bucket < next.length; bucket++) {
            int size = next[bucket];
            next[bucket] = position;
            position += size;
            fullest = Math.max(fullest, size);
        }
        keys.spread(source, 0, length, shift, next, target);
        return fullest <= SMALL ? scratch : refine(target, start, next, scratch);
    }

    /** Distributes each large bucket in turn. */
    private static double[] refine(double[] values, int start, int[] ends, double[] scratch) {
        double[] room = scratch;
        int begin = start;
        for (int end : ends) {
            if (end - begin > SMALL) {
                room = room.length < end - begin
                        ? new double[Math.min(values.length, end - begin + (end - begin) / 4)]
                        : room;
                System.arraycopy(values, begin, room, 0, end - begin);
                room = distribute(room, values, begin, end - begin, room);
            }
            begin = end;
        }
        return room;
    }

    /** The range of some values' keys: whole numbers that order as the values do. */
    private record Keys(long least, long greatest) {
        static Keys of(double[] values, int from, int to) {
            long least = Long.MAX_VALUE;
            long greatest = Long.MIN_VALUE;
            for (int i = from; i < to; i++) {
                long key = key(values[i]);
                least = Math.min(least, key);
                greatest = Math.max(greatest, key);
            }
            return new Keys(least, greatest);
        }

        Keys with(Keys other) {
            return new Keys(Math.min(least, other.least), Math.max(greatest, other.greatest));
        }

        /** The bits to drop from a key, for its bucket among so many values. */
        int shift(int length) {
            int bits = Math.min(MOST_BITS, Integer.SIZE + 1 - Integer.numberOfLeadingZeros(length));
            return Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(greatest - least) - bits);
        }

        int[] count(double[] values, int from, int to, int shift) {
            int[] counts = new int[(int) ((greatest - least) >>> shift) + 1];
            for (int i = from; i < to; i++) {
                counts[(int) ((key(values[i]) - least) >>> shift)]++;
            }
            return counts;
        }

        void spread(double[] values, int from, int to, int shift, int[] next, double[] target) {
            for (int i = from; i < to; i++) {
                target[next[(int) ((key(values[i]) - least) >>> shift)]++] = values[i];
            }
        }

        private static long key(double value) {
            long bits = Double.doubleToRawLongBits(value);
            return bits ^ ((bits >> 63) >>> 1);
        }
    }
}
