package org.ordstat.maldi.rank;

import java.util.Arrays;

/**
 * Sorts a channel's rows by intensity and finds the ties, in work space that is kept between channels.
 *
 * <p>Two radix passes order the leading bits that differ. The few runs that share those bits are then sorted again.
 */
public final class Ranker {
    private static final int SMALL = 24;
    private static final int MOST_DIGIT_BITS = 11;

    private final long[] keys;
    private final int[] cells;
    private final int[] spare;
    private final int[] low = new int[1 << MOST_DIGIT_BITS];
    private final int[] high = new int[1 << MOST_DIGIT_BITS];
    private final Ranking ranking;
    private boolean sawTie;

    public Ranker(int n) {
        keys = new long[n];
        cells = new int[n];
        spare = new int[n];
        ranking = new Ranking(new int[n], new int[n], 0);
    }

    /** The result holds until the next call. */
    public Ranking rank(double[] values) {
        int[] order = ranking.order;
        for (int row = 0; row < keys.length; row++) {
            // Adding zero makes -0 equal to 0.
            long bits = Double.doubleToRawLongBits(values[row] + 0.0);
            keys[row] = bits ^ ((bits >> 63) >>> 1);
            order[row] = row;
        }
        sawTie = false;
        sort(0, keys.length);
        if (sawTie) {
            countTies();
        } else {
            Arrays.fill(ranking.sizes, 1);
            ranking.count = keys.length;
        }
        return ranking;
    }

    private void countTies() {
        int[] order = ranking.order;
        int[] sizes = ranking.sizes;
        int block = -1;
        int size = 0;
        long previous = ~keys[order[0]];
        for (int row : order) {
            long difference = keys[row] ^ previous;
            int isNew = (int) ((difference | -difference) >>> 63);
            block += isNew;
            size = (size & (isNew - 1)) + 1;
            sizes[block] = size;
            previous = keys[row];
        }
        ranking.count = block + 1;
    }

    private void sort(int from, int to) {
        if (to - from <= SMALL) {
            insert(from, to);
            return;
        }
        if (!orderLeadingBits(from, to)) {
            sawTie = true;
            return;
        }
        int[] order = ranking.order;
        for (int start = nextRun(from, to); start < to; ) {
            int cell = cells[order[start]];
            int end = start + 2;
            while (end < to && cells[order[end]] == cell) {
                end++;
            }
            sort(start, end);
            start = nextRun(end, to);
        }
    }

    /** The first place whose row shares its cell with the next, or else {@code to}. */
    private int nextRun(int from, int to) {
        int[] order = ranking.order;
        int previous = -1;
        for (int i = from; i < to; i++) {
            int cell = cells[order[i]];
            if (cell == previous) {
                return i - 1;
            }
            previous = cell;
        }
        return to;
    }

    /** Leaves those bits in {@code cells}. False if all keys are equal. */
    private boolean orderLeadingBits(int from, int to) {
        int[] order = ranking.order;
        long least = Long.MAX_VALUE;
        long greatest = Long.MIN_VALUE;
        long leastAboveZero = Long.MAX_VALUE;
        for (int i = from; i < to; i++) {
            long key = keys[order[i]];
            least = Math.min(least, key);
            greatest = Math.max(greatest, key);
            leastAboveZero = Math.min(leastAboveZero, (key - 1) & Long.MAX_VALUE);
        }
        if (least == greatest) {
            return false;
        }
        // Zeros lie a thousand binades below the rest. Moving them up keeps the cells fine.
        long floor = least == 0 ? leastAboveZero : least;
        int bits = Math.min(MOST_DIGIT_BITS, Integer.SIZE - 1 - Integer.numberOfLeadingZeros(to - from));
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(greatest - floor) - 2 * bits);
        count(from, to, floor, shift, bits);
        scatter(order, spare, from, to, low, 0, bits);
        scatter(spare, order, from, to, high, bits, bits);
        return true;
    }

    private void count(int from, int to, long floor, int shift, int bits) {
        int[] order = ranking.order;
        int mask = (1 << bits) - 1;
        Arrays.fill(low, 0, mask + 1, 0);
        Arrays.fill(high, 0, mask + 1, 0);
        for (int i = from; i < to; i++) {
            int row = order[i];
            int cell = (int) ((Math.max(keys[row], floor) - floor) >>> shift);
            cells[row] = cell;
            low[cell & mask]++;
            high[cell >>> bits]++;
        }
    }

    private void scatter(int[] source, int[] target, int from, int to, int[] next, int shift, int bits) {
        int mask = (1 << bits) - 1;
        int position = from;
        for (int digit = 0; digit <= mask; digit++) {
            int size = next[digit];
            next[digit] = position;
            position += size;
        }
        for (int i = from; i < to; i++) {
            int row = source[i];
            target[next[cells[row] >>> shift & mask]++] = row;
        }
    }

    private void insert(int from, int to) {
        int[] order = ranking.order;
        for (int i = from + 1; i < to; i++) {
            int row = order[i];
            int place = i;
            for (; place > from && keys[order[place - 1]] > keys[row]; place--) {
                order[place] = order[place - 1];
            }
            order[place] = row;
            sawTie |= place > from && keys[order[place - 1]] == keys[row];
        }
    }
}
