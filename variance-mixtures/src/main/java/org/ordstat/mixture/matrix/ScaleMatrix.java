package org.ordstat.mixture.matrix;

import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;

/** A checked scale matrix Σ with its factor. The rank is judged on the correlations, so units do not matter. */
public final class ScaleMatrix {
    public static final int MOST_DIMENSIONS = 4000;

    /** Asymmetry and negative variance up to this are rounding in a file. */
    private static final double ROUNDING = 1e-7;

    private final double[][] scale;
    private final double[] deviation;
    private final double[][] correlation;
    private final int[] order;
    private final double[][] factor;
    private final int rank;

    /** Tells a matrix that {@link RoundedMatrix} may repair from one with another fault. */
    static final class IndefiniteException extends InvalidInputException {
        private static final long serialVersionUID = 1L;

        IndefiniteException(String message) {
            super(message);
        }
    }

    public ScaleMatrix(double[][] matrix) {
        int dimension = Checks.count("The dimension", matrix.length, 1, MOST_DIMENSIONS);
        scale = Columns.copy(matrix);
        deviation = new double[dimension];
        for (int i = 0; i < dimension; i++) {
            if (scale[i].length != dimension) {
                throw new InvalidInputException("The scale matrix must be square, but has " + dimension + " rows, and "
                        + scale[i].length + " values in row " + (i + 1) + ".");
            }
            if (Checks.allFinite("row " + (i + 1) + " of the scale matrix", scale[i])[i] < 0) {
                throw new InvalidInputException("The scale matrix is not positive semidefinite: coordinate " + (i + 1)
                        + " has a negative variance.");
            }
            deviation[i] = Math.sqrt(scale[i][i]);
        }
        correlation = standardised();
        Elimination elimination = eliminate();
        rank = elimination.rank();
        order = Indices.of(dimension, elimination::coordinate);
        factor = Vectors.rows(dimension, elimination::row);
        for (int i = rank; i < dimension; i++) {
            for (int j = rank; j <= i; j++) {
                if (!(Math.abs(correlation[order[i]][order[j]] - Dots.dot(factor[i], factor[j], rank)) <= ROUNDING)) {
                    throw indefinite(order[i]);
                }
            }
        }
    }

    private double[][] standardised() {
        double[][] result = new double[dimension()][dimension()];
        int beyondOne = dimension();
        for (int i = 0; i < dimension(); i++) {
            result[i][i] = deviation[i] > 0 ? 1 : 0;
            for (int j = 0; j < i; j++) {
                double unit = deviation[i] * deviation[j];
                if (Math.abs(scale[i][j] - scale[j][i]) > ROUNDING * unit) {
                    throw new InvalidInputException("The scale matrix must be symmetric, but has " + scale[i][j]
                            + " in row " + (i + 1) + ", column " + (j + 1) + ", and " + scale[j][i] + " opposite.");
                }
                beyondOne = Math.abs(scale[i][j]) > (1 + ROUNDING) * unit ? Math.min(beyondOne, i) : beyondOne;
                result[i][j] = unit > 0 ? (0.5 * scale[i][j] + 0.5 * scale[j][i]) / unit : 0;
                result[j][i] = result[i][j];
            }
        }
        if (beyondOne < dimension()) {
            throw indefinite(beyondOne);
        }
        return result;
    }

    private Elimination eliminate() {
        Elimination elimination = new Elimination(correlation, Indices.below(dimension()));
        for (int next = 0; next < dimension(); next++) {
            int best = next;
            for (int i = next; i < dimension(); i++) {
                best = elimination.variance(i) > elimination.variance(best) ? i : best;
            }
            if (elimination.variance(best) <= Elimination.RANK_TOLERANCE) {
                break;
            }
            // Keeping the given order where it is stable keeps a sample's bits from hanging on near ties.
            elimination.pivot(elimination.variance(next) > 0.01 * elimination.variance(best) ? next : best);
        }
        return elimination;
    }

    private static InvalidInputException indefinite(int coordinate) {
        return new IndefiniteException("The scale matrix is not positive semidefinite: a combination that includes"
                + " coordinate " + (coordinate + 1) + " would have a negative variance.");
    }

    public int dimension() {
        return deviation.length;
    }

    public int rank() {
        return rank;
    }

    public double[][] toArray() {
        return Columns.copy(scale);
    }

    public double deviation(int coordinate) {
        return deviation[coordinate];
    }

    public double correlation(int first, int second) {
        return correlation[first][second];
    }

    /** Each coordinate's row of A, in units of its deviation. The rows are shared: do not change them. */
    public double[][] loadings() {
        double[][] rows = new double[dimension()][];
        for (int i = 0; i < rows.length; i++) {
            rows[order[i]] = factor[i];
        }
        return rows;
    }

    /** A coordinate that is a combination of the others, if the matrix is singular. */
    public int dependentCoordinate() {
        return order[dimension() - 1];
    }

    public Elimination elimination(int[] coordinates) {
        return new Elimination(correlation, coordinates);
    }

    /** The logarithm of the product of the eigenvalues that are not 0. */
    public double logDeterminant() {
        if (rank == dimension()) {
            return 2 * Vectors.sum(rank, i -> Math.log(factor[i][i] * deviation[order[i]]));
        }
        // Gram-Schmidt on the columns of A: forming AᵀA would square the spread of the units.
        double[][] columns = new double[rank][dimension()];
        double sum = 0;
        for (int k = 0; k < rank; k++) {
            for (int i = 0; i < dimension(); i++) {
                columns[k][i] = factor[i][k] * deviation[order[i]];
            }
            for (int j = 0; j < k; j++) {
                double share =
                        Dots.dot(columns[j], columns[k], dimension()) / Dots.dot(columns[j], columns[j], dimension());
                Columns.add(columns[k], columns[j], -share, 0, dimension());
            }
            sum += Math.log(Dots.dot(columns[k], columns[k], dimension()));
        }
        return sum;
    }

    /** The columns of A·Z, in units of each coordinate's deviation, from {@code rank} columns of Z. */
    public double[][] correlate(double[][] normals, int count) {
        double[][] result = new double[dimension()][count];
        for (int i = 0; i < dimension(); i++) {
            Columns.addCombination(result[order[i]], normals, factor[i], Math.min(i + 1, rank), 0, count);
        }
        return result;
    }

    /** The squared Mahalanobis distance of each row of these columns; infinite off the support. */
    public double[] distances(double[][] columns, double[] location) {
        int count = columns[0].length;
        double[] distances = new double[count];
        int tile = Math.min(count, 1024);
        double[][] negated = new double[dimension()][tile];
        for (int start = 0; start < count; start += tile) {
            Chunks.stopIfInterrupted();
            int size = Math.min(tile, count - start);
            double[] sum = new double[size];
            for (int i = 0; i < dimension(); i++) {
                int j = order[i];
                double[] residual = negated[i];
                System.arraycopy(columns[j], start, residual, 0, size);
                centre(residual, location[j], deviation[j] > 0 ? 1 / deviation[j] : 1, size);
                Columns.addCombination(residual, negated, factor[i], Math.min(i, rank), 0, size);
                if (i < rank) {
                    accumulate(residual, -1 / factor[i][i], sum);
                } else {
                    markOffSupport(residual, deviation[j] > 0 ? 10 * Math.sqrt(Elimination.RANK_TOLERANCE) : 0, sum);
                }
            }
            for (int k = 0; k < size; k++) {
                distances[start + k] = Double.isNaN(sum[k]) ? Double.POSITIVE_INFINITY : sum[k];
            }
        }
        return distances;
    }

    private static void centre(double[] values, double location, double factor, int size) {
        for (int k = 0; k < size; k++) {
            values[k] = (values[k] - location) * factor;
        }
    }

    private static void accumulate(double[] values, double factor, double[] squares) {
        for (int k = 0; k < squares.length; k++) {
            double value = values[k] * factor;
            values[k] = value;
            squares[k] = Math.fma(value, value, squares[k]);
        }
    }

    private static void markOffSupport(double[] residual, double tolerance, double[] squares) {
        for (int k = 0; k < squares.length; k++) {
            if (Math.abs(residual[k]) > tolerance * Math.sqrt(1 + squares[k])) {
                squares[k] = Double.POSITIVE_INFINITY;
            }
        }
    }
}
