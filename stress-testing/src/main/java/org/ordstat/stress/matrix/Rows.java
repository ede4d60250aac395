package org.ordstat.stress.matrix;

import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;

/** Tables held as arrays of rows. */
public final class Rows {
    /** Fourth powers of the data must not overflow. */
    private static final double LARGEST = 1e70;

    /** Rows that are transposed together: a long inner loop that stays in the cache. */
    private static final int STRIP = 128;

    private Rows() {}

    /** Refuses a table that is empty, ragged or not finite. */
    public static double[][] checked(double[][] rows) {
        if (rows.length == 0 || rows[0].length == 0) {
            throw new InvalidInputException("The data are empty, but must have at least one row and one column.");
        }
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].length != rows[0].length) {
                throw new InvalidInputException(
                        "Row " + (i + 1) + " has " + rows[i].length + " values, but row 1 has " + rows[0].length + ".");
            }
            for (double value : rows[i]) {
                if (!(Math.abs(value) <= LARGEST)) {
                    throw new InvalidInputException("Row " + (i + 1) + " holds " + value
                            + ", but values must be finite and at most 1e70 in size.");
                }
            }
        }
        return rows;
    }

    /** Refuses a vector that does not have one finite value for each factor. */
    public static double[] oneForEach(String name, double[] values, int factors) {
        if (values.length != factors) {
            throw new InvalidInputException("There are " + values.length + " values in " + name + ", but " + factors
                    + " are needed: one for each factor.");
        }
        return Checks.allFinite(name, values);
    }

    public static int factor(int index, int factors) {
        return Checks.count("The factor's index", index, 0, factors - 1);
    }

    public static double[][] copy(double[][] rows) {
        return Vectors.mapRows(rows, double[]::clone);
    }

    public static double[][] transposed(double[][] rows) {
        double[][] columns = new double[rows[0].length][rows.length];
        for (int from = 0; from < rows.length; from += STRIP) {
            int to = Math.min(rows.length, from + STRIP);
            for (int j = 0; j < columns.length; j++) {
                double[] column = columns[j];
                for (int i = from; i < to; i++) {
                    column[i] = rows[i][j];
                }
            }
        }
        return columns;
    }

    public static double[] column(double[][] rows, int index) {
        return Vectors.ofEach(rows, row -> row[index]);
    }

    public static double[][] select(double[][] rows, int... columns) {
        return Vectors.mapRows(rows, row -> Vectors.pick(row, columns));
    }

    public static double[] mean(double[][] rows) {
        return Vectors.ofEach(transposed(rows), Vectors::mean);
    }

    public static double[][] centredColumns(double[][] rows) {
        return Vectors.mapRows(transposed(rows), Vectors::centred);
    }

    /** The table that has these values as its one column. */
    public static double[][] ofColumn(double[] values) {
        return transposed(new double[][] {values});
    }

    /** With the divisor n − 1, and 0 for one row. */
    public static double[][] covariance(double[][] rows) {
        double[][] columns = centredColumns(rows);
        return Vectors.mapRows(
                columns, column -> Vectors.times(1.0 / Math.max(1, rows.length - 1), times(columns, column)));
    }

    public static double[] times(double[][] matrix, double[] vector) {
        return Dots.dots(vector, matrix, matrix.length);
    }

    /** The sum of the rows, each times its coefficient. */
    public static double[] combination(double[][] rows, double[] coefficients) {
        double[] sum = new double[rows[0].length];
        for (int i = 0; i < rows.length; i++) {
            Vectors.addTo(sum, coefficients[i], rows[i]);
        }
        return sum;
    }
}
