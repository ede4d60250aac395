package org.ordstat.numerics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.Execution;

/**
 * Sorts rows by their values, and keeps equal ones in their order. The two zeros count as equal, and no value may be NaN.
 * An instance keeps its work space between calls, and serves one caller at a time.
 *
 * <p>Each row rides in one word with the leading bits in which the values differ, its <i>cell</i>. A radix sort orders the
 * cells, and the few runs that share one are sorted again. It is the least-significant-digit sort of Knuth, "The Art of Computer
 * Programming", volume 3, section 5.2.5, after one pass on the top digit of a long array.
 */
public final class RowOrder {
    private static final int SMALL = 24;
    private static final int MOST_DIGIT_BITS = 11;
    private static final int WORTH_THREADS = 1 << 19;
    private static final int SLICES = 8;

    private final Chunks chunks;
    private final int[] rows;
    private final int rowBits;

    /** Words are kept in doubles, so that a caller with millions of rows can use the room afterwards. */
    private final double[] words;

    private final double[] spare;
    private final int[][] places;
    private final @Nullable RoughOrder rough;
    private double[] values = {};
    private boolean hasTies;

    public RowOrder(int size) {
        this(size, Chunks.on(Execution.defaults().withThreads(1)));
    }

    public RowOrder(int size, Chunks chunks) {
        this.chunks = chunks;
        rows = new int[size];
        rowBits = Integer.SIZE - Integer.numberOfLeadingZeros(size);
        words = new double[size];
        spare = new double[size];
        places = new int[size < WORTH_THREADS ? 1 : SLICES][1 << MOST_DIGIT_BITS];
        rough = RoughOrder.suits(size) ? new RoughOrder(size) : null;
    }

    /** The rows from the least value up. */
    public static int[] of(double[] values) {
        return new RowOrder(values.length).sort(values);
    }

    /** The rows from the least value up, in an array that holds until the next call. */
    public int[] sort(double[] values) {
        this.values = values;
        hasTies = false;
        if (rough == null) {
            for (int row = 0; row < rows.length; row++) {
                rows[row] = row;
            }
            sort(0, rows.length);
            return rows;
        }
        rough.sort(values, rows);
        for (int start = rough.nextRun(rows, 0); start < rows.length; ) {
            int end = rough.endOfRun(rows, start);
            sort(start, end);
            start = rough.nextRun(rows, end);
        }
        return rows;
    }

    /** Whether the last sort met equal values. */
    public boolean hasTies() {
        return hasTies;
    }

    /** The values of the last sort in order, in an array that holds until the next call. */
    public double[] sortedValues() {
        chunks.forRanges(rows.length, (from, to) -> {
            for (int rank = from; rank < to; rank++) {
                spare[rank] = values[rows[rank]];
            }
        });
        return spare;
    }

    /** Puts values by rank back by row, in an array that holds until the next call. */
    public double[] byRow(double[] byRank) {
        chunks.forRanges(rows.length, (from, to) -> {
            for (int rank = from; rank < to; rank++) {
                words[rows[rank]] = byRank[rank];
            }
        });
        return words;
    }

    /** A whole number that orders as the value does. Adding zero makes −0 equal to 0. */
    private long key(int row) {
        long bits = Double.doubleToRawLongBits(values[row] + 0.0);
        return bits ^ ((bits >> 63) >>> 1);
    }

    private long cell(int position) {
        return Double.doubleToRawLongBits(words[position]) >>> rowBits;
    }

    private void sort(int from, int to) {
        if (to - from <= SMALL) {
            insert(from, to);
            return;
        }
        if (!orderCells(from, to)) {
            hasTies = true;
            return;
        }
        for (int start = nextRun(from, to); start < to; ) {
            int end = start + 2;
            while (end < to && cell(end) == cell(start)) {
                end++;
            }
            sort(start, end);
            start = nextRun(end, to);
        }
    }

    /** The first position that shares its cell with the next, or else {@code to}. */
    private int nextRun(int from, int to) {
        long previous = -1;
        for (int i = from; i < to; i++) {
            long cell = cell(i);
            if (cell == previous) {
                return i - 1;
            }
            previous = cell;
        }
        return to;
    }

    /** False if all values are equal. */
    private boolean orderCells(int from, int to) {
        long least = Long.MAX_VALUE;
        long greatest = Long.MIN_VALUE;
        long leastAboveZero = Long.MAX_VALUE;
        for (int i = from; i < to; i++) {
            long key = key(rows[i]);
            least = Math.min(least, key);
            greatest = Math.max(greatest, key);
            leastAboveZero = Math.min(leastAboveZero, (key - 1) & Long.MAX_VALUE);
        }
        if (least == greatest) {
            return false;
        }
        // Zeros lie a thousand binades below the rest. Moving them up keeps the cells fine.
        long floor = least == 0 ? leastAboveZero : least;
        int passes = to - from < 1 << 16 ? 2 : 3;
        int bits = Math.min(
                Math.min(MOST_DIGIT_BITS, (Long.SIZE - 2 - rowBits) / passes),
                Integer.SIZE - 1 - Integer.numberOfLeadingZeros(to - from));
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(greatest - floor) - passes * bits);
        if (passes == 2) {
            pack(from, to, floor, shift, words);
            orderLowDigits(from, to, bits, places[0]);
            return true;
        }
        // The top digit goes first, so that the other two passes stay in the cache.
        forSlices(from, to, (slice, start, end) -> pack(start, end, floor, shift, spare));
        int[] ends = spreadTopDigit(from, to, rowBits + 2 * bits, (1 << bits) - 1);
        forSlices(from, to, (slice, start, end) -> {
            for (int digit = 0, begin = from; digit < ends.length; begin = ends[digit++]) {
                if (begin >= start && begin < end && ends[digit] > begin) {
                    orderLowDigits(begin, ends[digit], bits, places[slice]);
                }
            }
        });
        return true;
    }

    private void orderLowDigits(int from, int to, int bits, int[] next) {
        int mask = (1 << bits) - 1;
        for (int pass = 0; pass < 2; pass++) {
            double[] source = pass == 0 ? words : spare;
            count(source, from, to, rowBits + pass * bits, mask, next);
            for (int digit = 0, position = from; digit <= mask; digit++) {
                int size = next[digit];
                next[digit] = position;
                position += size;
            }
            scatter(source, from, to, rowBits + pass * bits, mask, next, pass == 0 ? spare : words);
        }
        unpack(from, to);
    }

    private void pack(int from, int to, long floor, int shift, double[] target) {
        for (int i = from; i < to; i++) {
            target[i] =
                    Double.longBitsToDouble(((Math.max(key(rows[i]), floor) - floor) >>> shift << rowBits) | rows[i]);
        }
    }

    private void unpack(int from, int to) {
        long mask = (1L << rowBits) - 1;
        for (int i = from; i < to; i++) {
            rows[i] = (int) (Double.doubleToRawLongBits(words[i]) & mask);
        }
    }

    private interface SliceWork {
        void accept(int slice, int from, int to);
    }

    private static int slices(int length) {
        return length < WORTH_THREADS ? 1 : SLICES;
    }

    private void forSlices(int from, int to, SliceWork work) {
        long length = (long) to - from;
        int slices = slices(to - from);
        chunks.forEach(
                slices,
                slice -> work.accept(
                        slice, from + (int) (length * slice / slices), from + (int) (length * (slice + 1) / slices)));
    }

    /** One stable pass from the spare room to the words. Returns where each digit's bucket ends. */
    private int[] spreadTopDigit(int from, int to, int shift, int mask) {
        int slices = slices(to - from);
        forSlices(from, to, (slice, start, end) -> count(spare, start, end, shift, mask, places[slice]));
        for (int digit = 0, position = from; digit <= mask; digit++) {
            for (int slice = 0; slice < slices; slice++) {
                int size = places[slice][digit];
                places[slice][digit] = position;
                position += size;
            }
        }
        forSlices(from, to, (slice, start, end) -> scatter(spare, start, end, shift, mask, places[slice], words));
        return Arrays.copyOf(places[slices - 1], mask + 1);
    }

    private static void count(double[] source, int from, int to, int shift, int mask, int[] counts) {
        Arrays.fill(counts, 0, mask + 1, 0);
        for (int i = from; i < to; i++) {
            counts[(int) (Double.doubleToRawLongBits(source[i]) >>> shift) & mask]++;
        }
    }

    private static void scatter(double[] source, int from, int to, int shift, int mask, int[] next, double[] target) {
        for (int i = from; i < to; i++) {
            target[next[(int) (Double.doubleToRawLongBits(source[i]) >>> shift) & mask]++] = source[i];
        }
    }

    private void insert(int from, int to) {
        for (int i = from + 1; i < to; i++) {
            int row = rows[i];
            int place = i;
            for (; place > from && values[rows[place - 1]] > values[row]; place--) {
                rows[place] = rows[place - 1];
            }
            rows[place] = row;
            hasTies |= place > from && values[rows[place - 1]] == values[row];
        }
    }
}
