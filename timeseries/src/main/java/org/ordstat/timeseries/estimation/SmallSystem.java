package org.ordstat.timeseries.estimation;

import org.ordstat.numerics.Vectors;

/** Gaussian elimination for a few coefficients, which is too little to need a library. */
final class SmallSystem {
    /** A pivot below this share of its diagonal entry is rounding. */
    private static final double LEAST_PIVOT = 1e-13;

    private SmallSystem() {}

    /** Overwrites the right side with the solution. False if the symmetric matrix is not positive definite. */
    static boolean solve(double[][] matrix, double[] right) {
        int size = right.length;
        double[][] rows = Vectors.rows(size, i -> matrix[i].clone());
        for (int k = 0; k < size; k++) {
            if (!(rows[k][k] > LEAST_PIVOT * Math.abs(matrix[k][k]))) {
                return false;
            }
            for (int i = k + 1; i < size; i++) {
                double factor = rows[i][k] / rows[k][k];
                for (int j = k; j < size; j++) {
                    rows[i][j] -= factor * rows[k][j];
                }
                right[i] -= factor * right[k];
            }
        }
        for (int k = size - 1; k >= 0; k--) {
            for (int j = k + 1; j < size; j++) {
                right[k] -= rows[k][j] * right[j];
            }
            right[k] /= rows[k][k];
        }
        return true;
    }
}
