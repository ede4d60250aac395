package org.ordstat.core.walk;

import java.util.Arrays;
import java.util.List;

/**
 * The paths of an {@link ExitRow} that exited in an earlier one. It holds one thread's work space.
 *
 * <p>returns[c] = Σ over k and earlier rows of weight(row, k) · exits(row)[c − k]. The JIT vectorises a loop only if its
 * arrays share one index. So the earlier rows lie column by column in one frame, and Horner's rule shifts the sums instead: one
 * for the even k and one for the odd. A column's bits do not depend on the range that it is part of.
 */
final class ReturningPaths {
    private static final int ROWS = ReturnWeights.ROWS;

    private final Segment segment;
    private final List<ExitRow> rows;

    /** A ring of earlier rows' exits in the frame, and the index of the row that each place holds. */
    private final double[][] framed;

    private final int[] held;

    private final ReturnWeights[] weights;
    private final double[][] sources;

    private int frameStart;
    private double[] even = {};
    private double[] odd = {};

    ReturningPaths(Segment segment, List<ExitRow> rows, int longestLag) {
        this.segment = segment;
        this.rows = rows;
        framed = new double[longestLag + 1][0];
        held = new int[longestLag + 1];
        weights = new ReturnWeights[longestLag / ROWS + 1];
        Arrays.setAll(weights, i -> new ReturnWeights());
        sources = new double[ROWS * weights.length][0];
    }

    /** Takes the returns from up to {@code lag} rows back off a range of the exits of the row at {@code index}. */
    void subtract(int index, int lag, double small, double[][] earlier, double[] exits, int from, int to) {
        ExitRow row = rows.get(index);
        cover(row.firstColumn + from - lag - 1, row.firstColumn + to);
        int count = 0;
        for (int source = index - 1; source >= 0 && rows.get(source).row >= row.row - lag; source--) {
            if (rows.get(source).gate < row.gate
                    && weights[count / ROWS].fill(count % ROWS, segment, rows.get(source), row, small)) {
                sources[count++] = inFrame(source, earlier[source]);
            }
        }
        if (count == 0) {
            return;
        }
        int groups = (count + ROWS - 1) / ROWS;
        Arrays.fill(sources, count, ROWS * groups, sources[0]);
        int shift = row.firstColumn - frameStart;
        sum(groups, from + shift - 1, to + shift);
        for (int i = from; i < to; i++) {
            exits[i] -= even[i + shift] + odd[i + shift - 1];
        }
    }

    /** Moves the frame, with room to drift, if these columns are not all in it. */
    private void cover(int first, int end) {
        if (first >= frameStart && end <= frameStart + even.length) {
            return;
        }
        int width = end - first;
        if (2 * even.length < 3 * width) {
            even = new double[2 * width];
            odd = new double[2 * width];
        }
        frameStart = first - (even.length - width) / 2;
        Arrays.fill(held, -1);
    }

    private double[] inFrame(int source, double[] exits) {
        int place = source % held.length;
        if (held[place] != source) {
            held[place] = source;
            if (framed[place].length == even.length) {
                Arrays.fill(framed[place], 0);
            } else {
                framed[place] = new double[even.length];
            }
            int shift = rows.get(source).firstColumn - frameStart;
            int from = Math.max(0, -shift);
            int to = Math.min(exits.length, even.length - shift);
            if (from < to) {
                System.arraycopy(exits, from, framed[place], from + shift, to - from);
            }
        }
        return framed[place];
    }

    /** Uses up the weights. */
    private void sum(int groups, int from, int to) {
        int top = 0;
        for (int group = 0; group < groups; group++) {
            top = Math.max(top, weights[group].most() / 2 * 2);
        }
        Arrays.fill(even, from - top, to - top, 0);
        Arrays.fill(odd, from - top, to - top, 0);
        for (int k = top; k >= 0; k -= 2) {
            // The oldest rows go first, as their terms are the least.
            for (int group = groups - 1; group >= 0; group--) {
                if (weights[group].reaches(k)) {
                    addPass(group, k, from - k, to - k);
                }
            }
            if (k > 0) {
                System.arraycopy(even, from - k, even, from - k + 2, to - from);
                System.arraycopy(odd, from - k, odd, from - k + 2, to - from);
            }
        }
        for (int group = 0; group < groups; group++) {
            weights[group].clear();
        }
    }

    /** Only one sum is fused: Java 17 does not vectorise two of the same shape that share their loads. */
    private void addPass(int group, int k, int from, int to) {
        double[] a = sources[ROWS * group];
        double[] b = sources[ROWS * group + 1];
        double[] c = sources[ROWS * group + 2];
        double[] d = sources[ROWS * group + 3];
        ReturnWeights own = weights[group];
        double a0 = own.at(k, 0);
        double b0 = own.at(k, 1);
        double c0 = own.at(k, 2);
        double d0 = own.at(k, 3);
        double a1 = own.at(k + 1, 0);
        double b1 = own.at(k + 1, 1);
        double c1 = own.at(k + 1, 2);
        double d1 = own.at(k + 1, 3);
        double[] ofEven = even;
        double[] ofOdd = odd;
        for (int i = from; i < to; i++) {
            double w = a[i];
            double x = b[i];
            double y = c[i];
            double z = d[i];
            double evenSum = Math.fma(w, a0, Math.fma(x, b0, Math.fma(y, c0, Math.fma(z, d0, ofEven[i]))));
            ofOdd[i] = ofOdd[i] + d1 * z + c1 * y + b1 * x + a1 * w;
            ofEven[i] = evenSum;
        }
    }
}
