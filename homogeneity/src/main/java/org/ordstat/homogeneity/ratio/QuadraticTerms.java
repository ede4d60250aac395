package org.ordstat.homogeneity.ratio;

import java.util.Arrays;
import org.ordstat.numerics.Vectors;

/** The terms of a log ratio in the normal scores z: 1, each z, each (z² − 1)/√2, and the products. All but the first have a variance near 1. */
public record QuadraticTerms(int variables) {
    /** Beyond this the products are too many to fit in reasonable time: 30 variables have 435. */
    public static final int MOST_WITH_PRODUCTS = 30;
    /** The rows whose terms are made at once, so that they stay in the cache. */
    static final int BLOCK = 128;
    /** The constant, the scores, the squares and the products. */
    static final int KINDS = 4;

    private static final double ROOT_HALF = Math.sqrt(0.5);

    public boolean hasProducts() {
        return variables <= MOST_WITH_PRODUCTS;
    }

    public int count() {
        return 1 + 2 * variables + (hasProducts() ? variables * (variables - 1) / 2 : 0);
    }

    int kind(int term) {
        return term == 0 ? 0 : Math.min(KINDS - 1, 1 + (term - 1) / variables);
    }

    /** The log ratio at these rows of the scores, which have one array for each variable. */
    public double[] logRatios(double[] coefficients, double[][] scores, int[] rows) {
        double[] logs = new double[rows.length];
        double[][] block = new double[count()][Math.min(BLOCK, rows.length)];
        for (int from = 0; from < rows.length; from += BLOCK) {
            int size = fill(block, scores, rows, from);
            System.arraycopy(combine(coefficients, block), 0, logs, from, size);
        }
        return logs;
    }

    /** Writes the terms of the rows from {@code from} on, and returns how many rows those were. */
    int fill(double[][] block, double[][] scores, int[] rows, int from) {
        int size = Math.min(BLOCK, rows.length - from);
        Arrays.fill(block[0], 1);
        int product = 1 + 2 * variables;
        for (int j = 0; j < variables; j++) {
            double[] own = block[1 + j];
            double[] square = block[1 + variables + j];
            for (int i = 0; i < size; i++) {
                own[i] = scores[j][rows[from + i]];
                square[i] = (own[i] * own[i] - 1) * ROOT_HALF;
            }
            for (int k = 0; hasProducts() && k < j; k++) {
                Vectors.multiply(own, block[1 + k], block[product++]);
            }
        }
        return size;
    }

    static double[] combine(double[] coefficients, double[][] block) {
        double[] sums = new double[block[0].length];
        for (int term = 0; term < block.length; term++) {
            Vectors.addTo(sums, coefficients[term], block[term]);
        }
        return sums;
    }
}
