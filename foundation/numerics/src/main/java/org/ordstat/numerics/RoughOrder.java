package org.ordstat.numerics;

import java.util.Arrays;

/**
 * The first stage of a {@link RowOrder} that fits the cache: it orders the rows by their cells in three passes.
 *
 * <p>A cell is the value's sign and the leading bits of its size, within a range that a sample suggests. Sizes outside that
 * range share the cells at its ends, so a poor sample costs time and nothing else. Zero has a cell of its own.
 */
final class RoughOrder {
    private static final int FEWEST_ROWS = 256;
    private static final int ROW_BITS = 16;
    private static final int MOST_DIGIT_BITS = 11;
    private static final int SAMPLED = 32;

    private final int bits;
    private final int[] cells;

    /** The high digit above the row, in order of the low digit. */
    private final int[] halfSorted;

    private final int[] byLowDigit;
    private final int[] byHighDigit;

    RoughOrder(int size) {
        bits = Math.min(MOST_DIGIT_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(size));
        cells = new int[size];
        halfSorted = new int[size];
        byLowDigit = new int[1 << bits];
        byHighDigit = new int[1 << bits];
    }

    static boolean suits(int size) {
        return size >= FEWEST_ROWS && size <= 1 << ROW_BITS;
    }

    /** Writes the rows in order of their cells, and those of one cell in their own order. */
    void sort(double[] values, int[] rows) {
        long least = Long.MAX_VALUE;
        long greatest = 0;
        for (int i = 0; i < SAMPLED; i++) {
            long size = Double.doubleToRawLongBits(values[i * (rows.length - 1) / (SAMPLED - 1)]) & Long.MAX_VALUE;
            least = Math.min(least, (size - 1) & Long.MAX_VALUE);
            greatest = Math.max(greatest, size);
        }
        // The cells cover at least twice the sample's span, and one of their bits is the sign.
        long span = Math.max(0, greatest - least);
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(span) + 2 - 2 * bits);
        count(values, Math.max(0, least - span / 2), shift);
        toStarts(byLowDigit, byHighDigit);
        spreadLowDigit();
        spreadHighDigit(rows);
    }

    /** From {@code from} on, the first position that shares its cell with the next, or else the number of rows. */
    int nextRun(int[] rows, int from) {
        int previous = -1;
        for (int i = from; i < rows.length; i++) {
            int cell = cells[rows[i]];
            if (cell == previous) {
                return i - 1;
            }
            previous = cell;
        }
        return rows.length;
    }

    int endOfRun(int[] rows, int start) {
        int cell = cells[rows[start]];
        int end = start + 2;
        while (end < rows.length && cells[rows[end]] == cell) {
            end++;
        }
        return end;
    }

    private void count(double[] values, long floor, int shift) {
        Arrays.fill(byLowDigit, 0);
        Arrays.fill(byHighDigit, 0);
        int ofZero = 1 << (2 * bits - 1);
        for (int row = 0; row < cells.length; row++) {
            // Signs and zeros are unpredictable, so they enter by arithmetic and not by branches.
            long word = Double.doubleToRawLongBits(values[row]);
            long size = word & Long.MAX_VALUE;
            long steps = (size - floor) >> shift;
            int distance = (int) (Math.min(steps & ~(steps >> 63), ofZero - 2) + (-size >>> 63));
            int sign = (int) (word >> 63);
            int cell = ofZero + (distance ^ sign) - sign;
            cells[row] = cell;
            byLowDigit[cell & (byLowDigit.length - 1)]++;
            byHighDigit[(cell >>> bits) & (byHighDigit.length - 1)]++;
        }
    }

    private static void toStarts(int[] low, int[] high) {
        int lowStart = 0;
        int highStart = 0;
        for (int digit = 0; digit < low.length; digit++) {
            int lowCount = low[digit];
            int highCount = high[digit];
            low[digit] = lowStart;
            high[digit] = highStart;
            lowStart += lowCount;
            highStart += highCount;
        }
    }

    private void spreadLowDigit() {
        for (int row = 0; row < cells.length; row++) {
            int cell = cells[row];
            halfSorted[byLowDigit[cell & (byLowDigit.length - 1)]++] = (cell >>> bits << ROW_BITS) | row;
        }
    }

    private void spreadHighDigit(int[] rows) {
        for (int word : halfSorted) {
            rows[byHighDigit[(word >>> ROW_BITS) & (byHighDigit.length - 1)]++] = word & ((1 << ROW_BITS) - 1);
        }
    }
}
