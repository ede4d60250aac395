package org.ordstat.stress.nearest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ordstat.numerics.Bisection;
import org.ordstat.numerics.RowOrder;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.stress.matrix.Rows;

/**
 * The local minima of ‖u‖ where gᵀu + ½uᵀAu reaches a positive gap. Along A's eigenvectors they are uᵢ = gᵢ/(s − λᵢ) with
 * s &gt; 0. The global one has s above every λ, and at most one other has it between the two largest (Martínez).
 */
public final class Quadric {
    /** A slope or a curvature below this share of the largest is rounding. */
    private static final double ROUNDING = 1e-10;

    /** With no slope along the steepest curvature s is that eigenvalue. So slight a slope leads to the same two points. */
    private static final double SLIGHT = 1e-50;

    /** s is searched as its distance from the largest eigenvalue, in logarithms, so that no digit of that is lost. */
    private static final double LOG_RANGE = 200;

    private static final int HALVINGS = 64;

    /** In units of the gap, with the largest curvature first. */
    private final double[] slopes;

    private final double[] curvatures;
    private final double[][] axes;
    private final double gap;

    public Quadric(double[] slope, double[][] curvature, double gap) {
        int size = slope.length;
        this.gap = gap;
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        if (!eigen.decompose(new DMatrixRMaj(curvature))) {
            throw new InvalidInputException("The second derivatives could not be decomposed.");
        }
        int[] order = RowOrder.of(Vectors.of(size, k -> -eigen.getEigenvalue(k).real));
        axes = Vectors.rows(order, k -> Objects.requireNonNull(eigen.getEigenVector(k)).data);
        curvatures = cleaned(Vectors.at(order, k -> eigen.getEigenvalue(k).real / gap));
        slopes = cleaned(Vectors.times(1 / gap, Rows.times(axes, slope)));
        if (curvatures[0] > 0 && slopes[0] == 0) {
            slopes[0] = SLIGHT;
        }
    }

    private static double[] cleaned(double[] values) {
        double least = ROUNDING * Arrays.stream(values).map(Math::abs).max().orElseThrow();
        return Vectors.map(values, value -> Math.abs(value) < least ? 0 : value);
    }

    /** The most that the function reaches, which may be infinite. */
    public double greatest() {
        return curvatures[0] > 0
                ? Double.POSITIVE_INFINITY
                : gap
                        * IntStream.range(0, slopes.length)
                                .filter(i -> slopes[i] != 0)
                                .mapToDouble(i -> slopes[i] * slopes[i] / (2 * Math.abs(curvatures[i])))
                                .sum();
    }

    /** The global minimum and then the other, or none if the gap is out of reach. */
    public List<double[]> minima() {
        if (greatest() < gap) {
            return List.of();
        }
        List<double[]> minima = new ArrayList<>(List.of(point(globalOffset())));
        double room = curvatures[0] - (curvatures.length > 1 ? Math.max(0, curvatures[1]) : 0);
        if (room > ROUNDING * Math.abs(curvatures[0])) {
            // Below the largest eigenvalue the function first falls, and a minimum lies on that stretch.
            double turn = last(Math.log(room), log -> isMinimum(-Math.exp(log)));
            if (value(-Math.exp(turn)) < 1) {
                minima.add(point(-Math.exp(last(turn, log -> value(-Math.exp(log)) >= 1))));
            }
        }
        return minima;
    }

    /** Whether the global minimum is one of a whole ring, as when two directions curve alike and have no slope. */
    public boolean isRing() {
        return curvatures.length > 1
                && curvatures[0] > 0
                && Math.max(curvatures[0] - curvatures[1], globalOffset()) <= ROUNDING * curvatures[0];
    }

    private double globalOffset() {
        return Math.exp(last(LOG_RANGE, log -> value(Math.exp(log)) >= 1));
    }

    /** The greatest logarithm, up to {@code high}, at which a condition still holds. */
    private static double last(double high, DoublePredicate holds) {
        return Bisection.last(-LOG_RANGE, high, HALVINGS, holds);
    }

    /** s − λᵢ, where s is this far above the largest eigenvalue, or above 0. */
    private double divisor(double offset, int i) {
        return offset + (Math.max(0, curvatures[0]) - curvatures[i]);
    }

    private double value(double offset) {
        double sum = 0;
        for (int i = 0; i < slopes.length; i++) {
            double u = slopes[i] / divisor(offset, i);
            sum += u * (slopes[i] + 0.5 * curvatures[i] * u);
        }
        return sum;
    }

    /** The condition of the second order: Σ uᵢ²/(s − λᵢ) &lt; 0. */
    private boolean isMinimum(double offset) {
        double sum = 0;
        for (int i = 0; i < slopes.length; i++) {
            double u = slopes[i] / divisor(offset, i);
            sum += u * u / divisor(offset, i);
        }
        return sum < 0;
    }

    private double[] point(double offset) {
        return Rows.combination(axes, Vectors.of(slopes.length, i -> slopes[i] / divisor(offset, i)));
    }
}
