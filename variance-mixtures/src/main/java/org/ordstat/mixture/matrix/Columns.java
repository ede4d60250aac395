package org.ordstat.mixture.matrix;

import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;

/** Sums of multiples of arrays, in loops that the JIT vectorises. */
public final class Columns {
    private Columns() {}

    /** Adds Σ factors[k]·columns[k] over k &lt; count to target, from index {@code from} up to {@code to}. */
    public static void addCombination(
            double[] target, double[][] columns, double[] factors, int count, int from, int to) {
        int k = 0;
        for (; k + 4 <= count; k += 4) {
            addFour(target, columns, factors, k, from, to);
        }
        for (; k < count; k++) {
            add(target, columns[k], factors[k], from, to);
        }
    }

    public static void add(double[] target, double[] column, double factor, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] = Math.fma(factor, column[i], target[i]);
        }
    }

    private static void addFour(double[] target, double[][] columns, double[] factors, int k, int from, int to) {
        double[] a = columns[k];
        double[] b = columns[k + 1];
        double[] c = columns[k + 2];
        double[] d = columns[k + 3];
        double fa = factors[k];
        double fb = factors[k + 1];
        double fc = factors[k + 2];
        double fd = factors[k + 3];
        for (int i = from; i < to; i++) {
            target[i] = Math.fma(fa, a[i], Math.fma(fb, b[i], Math.fma(fc, c[i], Math.fma(fd, d[i], target[i]))));
        }
    }

    /** Copies the lower triangle to the upper. */
    public static void mirror(double[][] matrix) {
        for (int j = 0; j < matrix.length; j++) {
            for (int k = 0; k < j; k++) {
                matrix[k][j] = matrix[j][k];
            }
        }
    }

    public static double[][] copy(double[][] matrix) {
        return Vectors.mapRows(matrix, double[]::clone);
    }

    /** The columns of rows that must be finite and of this length. */
    public static double[][] of(double[][] rows, int dimension) {
        double[][] columns = new double[dimension][rows.length];
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].length != dimension) {
                throw new InvalidInputException("Row " + (i + 1) + " has " + rows[i].length
                        + " values, but the dimension is " + dimension + ".");
            }
            for (int j = 0; j < dimension; j++) {
                if (!Double.isFinite(rows[i][j])) {
                    Checks.allFinite("row " + (i + 1), rows[i]);
                }
                columns[j][i] = rows[i][j];
            }
        }
        return columns;
    }
}
