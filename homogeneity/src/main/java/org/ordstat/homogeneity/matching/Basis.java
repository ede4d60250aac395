package org.ordstat.homogeneity.matching;

import java.util.Arrays;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Vectors;

/** The kernels exp(−z²/2) of one bandwidth around some centres. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Basis(double[] centres, double bandwidth) {
    /** A kernel below e to this power is taken as 0: its square would be subnormal, and very slow. */
    private static final double VANISHING = -300;

    /** The order statistics ⌈(2i − 1)n/(2D)⌉ for i from 1 to D = min(count, n). */
    static double[] centresOf(double[] sorted, int count) {
        double[] centres = new double[Math.min(count, sorted.length)];
        long divisor = 2L * centres.length;
        Arrays.setAll(centres, i -> sorted[(int) (((2L * i + 1) * sorted.length + divisor - 1) / divisor) - 1]);
        return centres;
    }

    int size() {
        return centres.length;
    }

    double logKernel(int centre, double value) {
        double distance = (value - centres[centre]) / bandwidth;
        return Math.max(-0.5 * distance * distance, -Double.MAX_VALUE / 4);
    }

    double[] kernels(double value) {
        Chunks.stopIfInterrupted();
        double[] kernels = new double[size()];
        for (int centre = 0; centre < kernels.length; centre++) {
            kernels[centre] = exp(logKernel(centre, value));
        }
        return kernels;
    }

    /** log Σ θ·kernel, from the logarithms of θ. */
    double logSum(double[] logTheta, double value) {
        return logSumOfExponentials(Vectors.of(size(), centre -> logTheta[centre] + logKernel(centre, value)));
    }

    static double logSumOfExponentials(double[] terms) {
        double largest = largest(terms);
        double sum = 0;
        for (double term : terms) {
            sum += exp(term - largest);
        }
        return largest + Math.log(sum);
    }

    static double largest(double[] values) {
        double largest = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            largest = Math.max(largest, value);
        }
        return largest;
    }

    static double exp(double exponent) {
        return exponent > VANISHING ? Math.exp(exponent) : 0;
    }
}
