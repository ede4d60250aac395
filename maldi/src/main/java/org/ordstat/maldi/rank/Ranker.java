package org.ordstat.maldi.rank;

import java.util.Arrays;
import org.ordstat.numerics.RowOrder;

/** Sorts a channel's rows by intensity and finds the ties, in work space that is kept between channels. */
public final class Ranker {
    private final RowOrder order;
    private final int[] sizes;

    public Ranker(int n) {
        order = new RowOrder(n);
        sizes = new int[n];
    }

    /** The result holds until the next call. */
    public Ranking rank(double[] values) {
        int[] rows = order.sort(values);
        if (!order.hasTies()) {
            Arrays.fill(sizes, 1);
            return new Ranking(rows, sizes, rows.length);
        }
        int block = -1;
        int size = 0;
        long previous = ~Double.doubleToRawLongBits(values[rows[0]] + 0.0);
        for (int row : rows) {
            // Whether a value is new is unpredictable, so it is found by arithmetic and not by a branch.
            long bits = Double.doubleToRawLongBits(values[row] + 0.0);
            long difference = bits ^ previous;
            int isNew = (int) ((difference | -difference) >>> 63);
            block += isNew;
            size = (size & (isNew - 1)) + 1;
            sizes[block] = size;
            previous = bits;
        }
        return new Ranking(rows, sizes, block + 1);
    }
}
