package org.ordstat.mixture.distribution;

import java.util.function.IntToDoubleFunction;
import org.ordstat.mixture.matrix.ScaleMatrix;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Spec;

/** Correlation matrices by pattern. */
public final class Correlations {
    private Correlations() {}

    /** The names are {@code equi:rho=} and {@code ar1:rho=}. */
    public static double[][] named(String text, int dimension) {
        Spec spec = Spec.parse(text);
        return switch (spec.name()) {
            case "equi" -> equal(dimension, spec.allowing("rho").number("rho"));
            case "ar1" -> autoregressive(dimension, spec.allowing("rho").number("rho"));
            default ->
                throw new InvalidInputException(
                        "\"" + spec.name() + "\" is not a known correlation pattern. Known: equi, ar1.");
        };
    }

    /** No correlation between so many coordinates. */
    public static double[][] identity(int dimension) {
        return equal(dimension, 0);
    }

    /** Every pair has the correlation rho. */
    public static double[][] equal(int dimension, double rho) {
        return byLag(dimension, rho, -1.0 / Math.max(1, dimension - 1), lag -> lag == 0 ? 1 : rho);
    }

    /** Coordinates i and j have the correlation rho^|i − j|. */
    public static double[][] autoregressive(int dimension, double rho) {
        return byLag(dimension, rho, -1, lag -> Math.pow(rho, lag));
    }

    private static double[][] byLag(int dimension, double rho, double least, IntToDoubleFunction correlation) {
        Checks.count("The dimension", dimension, 1, ScaleMatrix.MOST_DIMENSIONS);
        if (!(rho >= least && rho <= 1)) {
            throw new InvalidInputException("rho is " + rho + ", but must lie between " + least
                    + " and 1 for the matrix to be positive semidefinite.");
        }
        double[] byLag = Vectors.of(dimension, correlation);
        double[][] matrix = new double[dimension][dimension];
        for (int i = 0; i < dimension; i++) {
            for (int j = 0; j < dimension; j++) {
                matrix[i][j] = byLag[Math.abs(i - j)];
            }
        }
        return matrix;
    }
}
