package org.ordstat.numerics;

/**
 * Sorts doubles by their leading bits, in time close to linear. Each level spreads the bits that still differ over about
 * as many buckets as it has values, so no distribution of the values makes it slow.
 */
public final class Sorting {
    /** Buckets up to this size are left to one closing pass of insertion. */
    private static final int SMALL = 24;

    /** More counters than this would leave the cache. */
    private static final int MOST_BITS = 16;

    private Sorting() {}

    /** A sorted copy of values that hold no NaN. The two zeros count as equal. */
    public static double[] sorted(double[] values) {
        double[] sorted = values.clone();
        if (isSorted(values)) {
            return sorted;
        }
        if (values.length > SMALL) {
            distribute(values, 0, sorted, 0, values.length, new double[0]);
        }
        for (int i = 1; i < sorted.length; i++) {
            double value = sorted[i];
            int place = i;
            for (; place > 0 && sorted[place - 1] > value; place--) {
                sorted[place] = sorted[place - 1];
            }
            sorted[place] = value;
        }
        return sorted;
    }

    private static boolean isSorted(double[] values) {
        for (int i = 1; i < values.length; i++) {
            if (values[i - 1] > values[i]) {
                return false;
            }
        }
        return true;
    }

    /** Orders a stretch of the target, whose values the source also holds, up to small buckets. Returns the scratch. */
    private static double[] distribute(
            double[] source, int from, double[] target, int start, int length, double[] scratch) {
        long least = Long.MAX_VALUE;
        long greatest = Long.MIN_VALUE;
        for (int i = from; i < from + length; i++) {
            long key = key(source[i]);
            least = Math.min(least, key);
            greatest = Math.max(greatest, key);
        }
        if (least == greatest) {
            return scratch;
        }
        int bits = Math.min(MOST_BITS, Integer.SIZE + 1 - Integer.numberOfLeadingZeros(length));
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(greatest - least) - bits);
        int[] next = new int[(int) ((greatest - least) >>> shift) + 1];
        for (int i = from; i < from + length; i++) {
            next[(int) ((key(source[i]) - least) >>> shift)]++;
        }
        int position = start;
        int fullest = 0;
        for (int bucket = 0; bucket < next.length; bucket++) {
            int size = next[bucket];
            next[bucket] = position;
            position += size;
            fullest = Math.max(fullest, size);
        }
        for (int i = from; i < from + length; i++) {
            target[next[(int) ((key(source[i]) - least) >>> shift)]++] = source[i];
        }
        if (fullest <= SMALL) {
            return scratch;
        }
        double[] room = scratch.length < fullest ? new double[fullest] : scratch;
        int begin = start;
        for (int end : next) {
            if (end - begin > SMALL) {
                System.arraycopy(target, begin, room, 0, end - begin);
                room = distribute(room, 0, target, begin, end - begin, room);
            }
            begin = end;
        }
        return room;
    }

    /** A whole number that orders as the value does. */
    private static long key(double value) {
        long bits = Double.doubleToRawLongBits(value);
        return bits ^ ((bits >> 63) >>> 1);
    }
}
