package org.ordstat.multitest.matrix;

import java.util.Arrays;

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
            double[] ordered = FeatureColumns.picked(columns[sample], order);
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
