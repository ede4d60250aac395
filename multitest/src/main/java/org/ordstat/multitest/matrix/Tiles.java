package org.ordstat.multitest.matrix;

import java.util.Arrays;
import org.ordstat.numerics.Vectors;

/** Standardised columns, cut into tiles of features that stay in the cache while many labellings are summed. */
final class Tiles {
    /** Long enough for the JIT's vector loops; with 200 samples a tile fills a cache of 1 MB. */
    static final int WIDTH = 640;

    private static final double[] NOTHING = {};

    /** By tile, sample and feature. */
    private final double[][][] values;

    /** The sum over no column: 0, or for pairs minus half of the sum over all. */
    private final double[][] starts;

    /** Takes over the columns, and puts the features into the given order. */
    Tiles(double[][] columns, int[] order, boolean paired) {
        int count = (order.length + WIDTH - 1) / WIDTH;
        values = new double[count][columns.length][];
        starts = new double[count][WIDTH];
        for (int sample = 0; sample < columns.length; sample++) {
            double[] ordered = Vectors.pick(columns[sample], order);
            // The matrix may be too large to hold twice.
            columns[sample] = NOTHING;
            for (int tile = 0; tile < count; tile++) {
                double[] part = Arrays.copyOfRange(ordered, tile * WIDTH, Math.min(order.length, (tile + 1) * WIDTH));
                values[tile][sample] = part;
                for (int i = 0; paired && i < part.length; i++) {
                    starts[tile][i] -= part[i] / 2;
                }
            }
        }
    }

    int count() {
        return values.length;
    }

    /** Writes each feature's correlation with a labelling, up to its sign, and returns how many the tile has. */
    int correlate(int tile, int[] picked, double[] sums) {
        double[][] columns = values[tile];
        int width = columns[0].length;
        System.arraycopy(starts[tile], 0, sums, 0, width);
        int next = 0;
        for (; next + 4 <= picked.length; next += 4) {
            add(
                    columns[picked[next]],
                    columns[picked[next + 1]],
                    columns[picked[next + 2]],
                    columns[picked[next + 3]],
                    sums);
        }
        for (; next < picked.length; next++) {
            add(columns[picked[next]], sums);
        }
        return width;
    }

    /** The same for the length of each feature's projection on some orthonormal directions. */
    int project(int tile, double[][] directions, double[] lengths) {
        double[][] columns = values[tile];
        int width = columns[0].length;
        weigh(columns, directions[0], lengths);
        if (directions.length > 1) {
            double[] sums = new double[width];
            Vectors.multiply(lengths, lengths, lengths);
            for (int k = 1; k < directions.length; k++) {
                weigh(columns, directions[k], sums);
                for (int i = 0; i < width; i++) {
                    lengths[i] += sums[i] * sums[i];
                }
            }
            for (int i = 0; i < width; i++) {
                lengths[i] = Math.sqrt(lengths[i]);
            }
        }
        return width;
    }

    private static void weigh(double[][] columns, double[] weights, double[] sums) {
        Arrays.fill(sums, 0);
        int next = 0;
        for (; next + 4 <= columns.length; next += 4) {
            addFour(columns, weights, next, sums);
        }
        for (; next < columns.length; next++) {
            double[] column = columns[next];
            double weight = weights[next];
            for (int i = 0; i < column.length; i++) {
                sums[i] = Math.fma(weight, column[i], sums[i]);
            }
        }
    }

    private static void addFour(double[][] columns, double[] weights, int from, double[] sums) {
        double[] a = columns[from];
        double[] b = columns[from + 1];
        double[] c = columns[from + 2];
        double[] d = columns[from + 3];
        double u = weights[from];
        double v = weights[from + 1];
        double w = weights[from + 2];
        double x = weights[from + 3];
        for (int i = 0; i < a.length; i++) {
            sums[i] = Math.fma(u, a[i], Math.fma(v, b[i], Math.fma(w, c[i], Math.fma(x, d[i], sums[i]))));
        }
    }

    private static void add(double[] a, double[] b, double[] c, double[] d, double[] sums) {
        for (int i = 0; i < a.length; i++) {
            sums[i] += (a[i] + b[i]) + (c[i] + d[i]);
        }
    }

    private static void add(double[] a, double[] sums) {
        for (int i = 0; i < a.length; i++) {
            sums[i] += a[i];
        }
    }
}
