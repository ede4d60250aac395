package org.ordstat.maldi.mixture;

import java.util.Arrays;
import org.ordstat.numerics.Bisection;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;

/**
 * Blischke's estimate: the K points and weights that share their first 2K − 1 moments with the data.
 *
 * <p>That is the Gauss rule of the empirical law. Stieltjes' recurrence on the standardised data finds it without a Hankel
 * system.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record MomentStart(double[] means, double[] weights) {
    /** A recurrence coefficient this small means that the data have too few distinct values. */
    private static final double BREAKDOWN = 1e-12;

    static MomentStart of(double[] ratios, int count) {
        int n = ratios.length;
        double centre = Dots.sum(ratios) / n;
        double scale = Math.sqrt(Vectors.sum(ratios, r -> (r - centre) * (r - centre)) / n);
        double[] x = Vectors.map(ratios, r -> (r - centre) / scale);
        double[] diagonal = new double[count];
        double[] beside = new double[count + 1];
        double[] previous = new double[n];
        double[] current = Vectors.filled(n, 1);
        for (int k = 0; k < count; k++) {
            for (int i = 0; i < n; i++) {
                diagonal[k] += x[i] * current[i] * current[i] / n;
            }
            double square = 0;
            double[] next = new double[n];
            for (int i = 0; i < n; i++) {
                next[i] = (x[i] - diagonal[k]) * current[i] - beside[k] * previous[i];
                square += next[i] * next[i] / n;
            }
            if (k < count - 1 && !(square > BREAKDOWN)) {
                return ofQuantiles(ratios, count);
            }
            double norm = Math.sqrt(square);
            beside[k + 1] = norm;
            previous = current;
            current = Vectors.map(next, value -> value / norm);
        }
        MomentStart start = new MomentStart(new double[count], new double[count]);
        for (int k = 0; k < count; k++) {
            double root = eigenvalue(diagonal, beside, k, Math.sqrt(n));
            start.means[k] = centre + scale * root;
            start.weights[k] = christoffelWeight(diagonal, beside, root);
        }
        return start;
    }

    private static MomentStart ofQuantiles(double[] ratios, int count) {
        double[] sorted = Vectors.sorted(ratios);
        MomentStart start = new MomentStart(new double[count], new double[count]);
        Arrays.setAll(start.means, k -> sorted[(int) ((k + 0.5) * sorted.length / count)]);
        Arrays.fill(start.weights, 1.0 / count);
        return start;
    }

    /** By bisection: the negative pivots of J − x count the eigenvalues below x. */
    private static double eigenvalue(double[] diagonal, double[] beside, int index, double bound) {
        return Bisection.last(-bound, bound, Long.SIZE, x -> {
            int below = 0;
            double pivot = 1;
            for (int k = 0; k < diagonal.length; k++) {
                pivot = diagonal[k] - x - beside[k] * beside[k] / pivot;
                below += pivot < 0 ? 1 : 0;
            }
            return below <= index;
        });
    }

    private static double christoffelWeight(double[] diagonal, double[] beside, double root) {
        double previous = 0;
        double current = 1;
        double squares = 1;
        for (int k = 0; k < diagonal.length - 1; k++) {
            double next = ((root - diagonal[k]) * current - beside[k] * previous) / beside[k + 1];
            previous = current;
            current = next;
            squares += next * next;
        }
        return 1 / squares;
    }
}
