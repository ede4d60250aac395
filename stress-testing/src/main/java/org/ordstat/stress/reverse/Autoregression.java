package org.ordstat.stress.reverse;

import java.util.Arrays;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.matrix.Span;

/** A vector autoregression with an intercept, by least squares. */
final class Autoregression {
    /** For the period after the last. */
    final double[] forecast;
    /** The variance of each forecast that the estimated slopes cause, over that of a residual. */
    final double[] leverages;

    /** One period a row. */
    final double[][] residuals;

    /** An isolated series neither takes nor gives cross terms. */
    Autoregression(double[][] rows, int lags, Set<Integer> isolated) {
        double[][] series = Rows.transposed(rows);
        int[] coupled = Indices.where(series.length, j -> !isolated.contains(j));
        long least = (long) lags * (Math.max(1, coupled.length) + 1) + 3;
        if (rows.length < least) {
            throw new InvalidInputException("An autoregression of these series with " + lags + " lags needs at least "
                    + least + " rows, but has " + rows.length + ".");
        }
        forecast = new double[series.length];
        leverages = new double[series.length];
        double[][] errors = new double[series.length][];
        if (coupled.length > 0) {
            fit(series, coupled, lags, errors);
        }
        isolated.forEach(j -> fit(series, new int[] {j}, lags, errors));
        residuals = Rows.transposed(errors);
    }

    /** Centring takes the place of the intercept. */
    private void fit(double[][] series, int[] group, int lags, double[][] errors) {
        int end = series[0].length;
        double[][] regressors = new double[group.length * lags][];
        double[] latest = new double[regressors.length];
        for (int k = 0; k < regressors.length; k++) {
            double[] source = series[group[k / lags]];
            int lag = k % lags + 1;
            double[] past = Arrays.copyOfRange(source, lags - lag, end - lag);
            double length = Vectors.norm(Vectors.centred(past));
            regressors[k] = Vectors.times(1 / length, Vectors.centred(past));
            latest[k] = (source[end - lag] - Vectors.mean(past)) / length;
        }
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.leastSquares(end - lags, regressors.length);
        if (!Double.isFinite(Vectors.norm(latest))
                || (lags > 0
                        && (new Span(regressors).rank() < regressors.length
                                || !solver.setA(new DMatrixRMaj(Rows.transposed(regressors)))))) {
            throw new InvalidInputException(
                    "The autoregression has no single solution: a series is constant, or a combination of the others or of its own past.");
        }
        double leverage = lags == 0 ? 0 : Math.pow(Vectors.norm(new Span(regressors).whiten(latest)), 2) / (end - lags);
        for (int j : group) {
            leverages[j] = leverage;
            double[] present = Arrays.copyOfRange(series[j], lags, end);
            errors[j] = Vectors.centred(present);
            forecast[j] = Vectors.mean(present);
            if (lags > 0) {
                DMatrixRMaj coefficients = new DMatrixRMaj(regressors.length, 1);
                solver.solve(new DMatrixRMaj(errors[j]), coefficients);
                Vectors.addTo(errors[j], -1, Rows.combination(regressors, coefficients.data));
                forecast[j] += Dots.dot(latest, coefficients.data);
            }
        }
    }
}
