package org.ordstat.stress.fitting;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;
import org.ordstat.stress.matrix.Root;

/**
 * Where a skew model of whitened data stands in the vector that is searched: a centre m, λ, the rows of the lower
 * triangular W with Σ⁻¹ = WᵀW and its diagonal in logarithms, then log ν.
 *
 * <p>The location is μ = m − 0.8·λ/√(1 + |λ|²). That keeps the model's mean almost still as λ moves, which takes the
 * long ridge out of the likelihood. The units make the curvatures alike.
 */
final class Layout {
    static final double MEAN_SHIFT = 0.8;
    static final double SKEWNESS_UNIT = 4;
    static final double DF_UNIT = 3;
    static final double DIAGONAL_UNIT = 0.75;

    final int dimension;

    Layout(int dimension) {
        this.dimension = dimension;
    }

    int entry(int row, int column) {
        return 2 * dimension + row * (row + 1) / 2 + column;
    }

    int dfIndex() {
        return entry(dimension, 0);
    }

    double[] skewness(double[] point) {
        return Vectors.times(SKEWNESS_UNIT, Arrays.copyOfRange(point, dimension, 2 * dimension));
    }

    double[] location(double[] point) {
        double[] skewness = skewness(point);
        return Vectors.plus(Arrays.copyOf(point, dimension), -shift(skewness), skewness);
    }

    static double shift(double[] skewness) {
        return MEAN_SHIFT / Math.sqrt(1 + Dots.dot(skewness, skewness));
    }

    DMatrixRMaj whitener(double[] point) {
        DMatrixRMaj whitener = new DMatrixRMaj(dimension, dimension);
        for (int k = 0; k < dimension; k++) {
            System.arraycopy(point, entry(k, 0), whitener.data, k * dimension, k);
            whitener.set(k, k, Math.exp(DIAGONAL_UNIT * point[entry(k, k)]));
        }
        return whitener;
    }

    double df(double[] point) {
        return Math.exp(DF_UNIT * point[dfIndex()]);
    }

    double[] pack(double[] location, double[][] dispersion, double[] skewness, double df) {
        double[] point = Arrays.copyOf(Vectors.plus(location, shift(skewness), skewness), dfIndex() + 1);
        Root root = Root.of(dispersion).orElseThrow();
        for (int j = 0; j < dimension; j++) {
            point[dimension + j] = skewness[j] / SKEWNESS_UNIT;
            double[] column = root.solve(unit(j));
            for (int k = j; k < dimension; k++) {
                point[entry(k, j)] = k == j ? Math.log(column[k]) / DIAGONAL_UNIT : column[k];
            }
        }
        point[dfIndex()] = Double.isInfinite(df) ? 0 : Math.log(df) / DF_UNIT;
        return point;
    }

    double[] unit(int axis) {
        double[] unit = new double[dimension];
        unit[axis] = 1;
        return unit;
    }
}
