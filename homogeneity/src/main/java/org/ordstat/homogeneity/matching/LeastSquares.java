package org.ordstat.homogeneity.matching;

import java.util.Arrays;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;

/** The criterion ½·mean of r(y)² − mean of r(x), as the quadratic ½·θᵀHθ − hᵀθ. */
final class LeastSquares {
    /** Keeps the weight of a kernel finite when no value of y is near it. */
    private static final double FLOOR = 1e-100;

    private final double[][] squares;
    private final double[] means;

    LeastSquares(Basis basis, double[] x, double[] y) {
        squares = new double[basis.size()][basis.size()];
        means = new double[basis.size()];
        for (double value : x) {
            Vectors.addTo(means, 1.0 / x.length, basis.kernels(value));
        }
        for (double value : y) {
            NormalEquations.addOuterProduct(squares, 1.0 / y.length, basis.kernels(value));
        }
    }

    /** uLSIF: a ridge penalty, and then the negative weights set to 0. */
    double[] clippedRidge(double penalty) {
        double[] theta = NormalEquations.solve(withRidge(penalty), means);
        Arrays.setAll(theta, i -> Math.max(0, theta[i]));
        return theta;
    }

    /** LSIF: the minimum over θ ≥ 0 with a penalty on Σθ. */
    double[] nonNegativeLasso(double penalty) {
        return NormalEquations.solveNonNegative(withRidge(0), Vectors.map(means, mean -> mean - penalty));
    }

    double loss(double[] theta) {
        double loss = 0;
        for (int i = 0; i < theta.length; i++) {
            loss += theta[i] * (0.5 * Dots.dot(squares[i], theta) - means[i]);
        }
        return loss;
    }

    private double[][] withRidge(double ridge) {
        double[][] matrix = new double[means.length][];
        for (int i = 0; i < matrix.length; i++) {
            matrix[i] = squares[i].clone();
            matrix[i][i] += ridge + FLOOR;
        }
        return matrix;
    }
}
