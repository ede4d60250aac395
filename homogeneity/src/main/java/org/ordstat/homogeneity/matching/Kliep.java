package org.ordstat.homogeneity.matching;

import java.util.Arrays;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;

/**
 * Maximises the mean of log r(x) over θ ≥ 0, where r(y) has the mean 1.
 *
 * <p>With each kernel divided by its mean over y, the weights w are those of a mixture, and minimise Σw − mean log(Aw)
 * with no constraint but w ≥ 0. Each Newton step solves a non-negative quadratic programme.
 */
final class Kliep {
    private static final int MOST_STEPS = 200;

    /** By convexity, the steepest slope bounds how far the criterion is from its optimum. */
    private static final double SLOPE_WANTED = 1e-9;

    private static final double SLOPE_ACCEPTED = 1e-5;

    /** Newton's method needs a step for each doubling, so no fitted value may fall below this share at once. */
    private static final double LEAST_KEPT = 0.1;

    private static final double SHORTEST_STEP = 1e-9;

    private final double[] logMeans;

    /** The normalised kernels at each value of x. A row's scale does not matter, so its largest entry is 1. */
    private final double[][] rows;

    Kliep(Basis basis, double[] x, double[] y) {
        logMeans = new double[basis.size()];
        double[] terms = new double[y.length];
        for (int centre = 0; centre < logMeans.length; centre++) {
            Chunks.stopIfInterrupted();
            for (int j = 0; j < y.length; j++) {
                terms[j] = basis.logKernel(centre, y[j]);
            }
            logMeans[centre] = Basis.logSumOfExponentials(terms) - Math.log(y.length);
        }
        rows = Vectors.rows(x.length, i -> row(basis, x[i]));
    }

    private double[] row(Basis basis, double value) {
        double[] row = Vectors.of(basis.size(), centre -> basis.logKernel(centre, value) - logMeans[centre]);
        double largest = Basis.largest(row);
        Arrays.setAll(row, centre -> Basis.exp(row[centre] - largest));
        return row;
    }

    double[] logTheta() {
        double[] weights = Vectors.filled(logMeans.length, 1.0 / logMeans.length);
        double slope = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] fitted = fitted(weights);
            double[] pull = new double[weights.length];
            for (int i = 0; i < rows.length; i++) {
                Vectors.addTo(pull, 1 / (rows.length * fitted[i]), rows[i]);
            }
            slope = Basis.largest(pull) - 1;
            if (slope <= SLOPE_WANTED || !improve(weights, fitted, pull)) {
                break;
            }
        }
        if (!(slope <= SLOPE_ACCEPTED)) {
            throw new InvalidInputException("KLIEP did not converge. Give a larger bandwidth or fewer centres.");
        }
        Arrays.setAll(weights, centre -> Math.log(weights[centre]) - logMeans[centre]);
        return weights;
    }

    /** One damped Newton step, after which the weights sum to 1. False if no step helps. */
    private boolean improve(double[] weights, double[] fitted, double[] pull) {
        double[][] hessian = new double[weights.length][weights.length];
        for (int i = 0; i < rows.length; i++) {
            Chunks.stopIfInterrupted();
            NormalEquations.addOuterProduct(hessian, 1 / (rows.length * fitted[i] * fitted[i]), rows[i]);
        }
        double[] direction = NormalEquations.solveNonNegative(hessian, Vectors.map(pull, value -> 2 * value - 1));
        Vectors.addTo(direction, -1, weights);
        double[] change = fitted(direction);
        Arrays.setAll(change, i -> change[i] / fitted[i]);
        double deepestFall = -Vectors.min(change);
        double growth = Arrays.stream(direction).sum();
        double longest = deepestFall > 1 - LEAST_KEPT ? (1 - LEAST_KEPT) / deepestFall : 1;
        for (double share = longest; share > SHORTEST_STEP; share /= 2) {
            if (meanLogGain(change, share) > share * growth) {
                Vectors.addTo(weights, share, direction);
                double total = Arrays.stream(weights).sum();
                Arrays.setAll(weights, centre -> Math.max(0, weights[centre]) / total);
                return true;
            }
        }
        return false;
    }

    private static double meanLogGain(double[] change, double share) {
        double sum = 0;
        for (double relative : change) {
            sum += Math.log1p(share * relative);
        }
        return sum / change.length;
    }

    private double[] fitted(double[] weights) {
        return Vectors.of(rows.length, i -> Dots.dot(rows[i], weights));
    }
}
