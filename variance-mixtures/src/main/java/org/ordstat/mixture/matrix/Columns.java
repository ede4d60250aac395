package org.ordstat.mixture.matrix;

import java.util.Arrays;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Dots;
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

    /** Over the first {@code count} entries, in four chains that the processor overlaps. */
    public static double dot(double[] a, double[] b, int count) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 4 <= count; i += 4) {
            first = Math.fma(a[i], b[i], first);
            second = Math.fma(a[i + 1], b[i + 1], second);
            third = Math.fma(a[i + 2], b[i + 2], third);
            fourth = Math.fma(a[i + 3], b[i + 3], fourth);
        }
        for (; i < count; i++) {
            first = Math.fma(a[i], b[i], first);
        }
        return (first + second) + (third + fourth);
    }

    /** The products of {@code a} with the first {@code count} columns, four at a time to spare loads. */
    public static void dots(double[] a, double[][] columns, int count, double[] out) {
        int k = 0;
        for (; k + 4 <= count; k += 4) {
            Dots.four(a, columns, k, out);
        }
        for (; k < count; k++) {
            out[k] = dot(a, columns[k], a.length);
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
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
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
