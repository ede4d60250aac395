package org.ordstat.mixture.box;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.ordstat.mixture.matrix.Columns;
import org.ordstat.mixture.matrix.ScaleMatrix;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.numerics.Vectors;

/**
 * Puts the leading principal components of a box's coordinates at the head of its chain, as steps with no limits. Given
 * them the coordinates are almost independent, so the variance moves into the first few dimensions, where Sobol' points
 * are at their best. A factor is a combination of the coordinates plus noise, so the chance of the box is the same
 * however rough the components are.
 */
final class CommonFactors {
    static final int MOST = 8;

    /** A component counts if its variance is this many times the mean of those that are left. */
    private static final double CLEAR = 3;

    private static final int ITERATIONS = 20;
    private static final int FEWEST_COORDINATES = 10;
    private static final int MOST_COORDINATES = 2000;

    private final double[][] correlations;
    private final List<double[]> axes = new ArrayList<>();
    private final List<Double> variances = new ArrayList<>();
    private double varianceLeft;

    private CommonFactors(Box box) {
        int[] coordinates = box.coordinates();
        correlations = Vectors.rows(
                coordinates, i -> Vectors.at(coordinates, j -> box.scale().correlation(i, j)));
        varianceLeft = coordinates.length;
        while (axes.size() < MOST) {
            double[] axis = nextAxis();
            double variance = Dots.dot(axis, times(axis));
            if (!(variance > CLEAR * (varianceLeft - variance) / (coordinates.length - axes.size() - 1))) {
                break;
            }
            axes.add(axis);
            variances.add(variance);
            varianceLeft -= variance;
        }
    }

    /** Empty if no component stands out. */
    static Optional<Chain> chain(Box box, double inverseScale) {
        int size = box.coordinates().length;
        if (size < FEWEST_COORDINATES || size > MOST_COORDINATES) {
            return Optional.empty();
        }
        CommonFactors factors = new CommonFactors(box);
        int count = factors.axes.size();
        if (count == 0) {
            return Optional.empty();
        }
        double[] lower = new double[size + count];
        double[] upper = new double[size + count];
        Arrays.setAll(lower, i -> i < size ? box.lower()[box.coordinates()[i]] : Double.NEGATIVE_INFINITY);
        Arrays.setAll(upper, i -> i < size ? box.upper()[box.coordinates()[i]] : Double.POSITIVE_INFINITY);
        BitSet leading = new BitSet();
        leading.set(size, size + count);
        Box widened = new Box(new ScaleMatrix(factors.jointCovariance()), Indices.below(size + count), lower, upper);
        return Optional.of(new Chain(widened, inverseScale, true, leading));
    }

    private double[] times(double[] vector) {
        return Dots.dots(vector, correlations, correlations.length);
    }

    /** By the power method, at right angles to the axes so far. */
    private double[] nextAxis() {
        double[] axis = RandomStreams.stream(0, axes.size())
                .doubles(correlations.length)
                .toArray();
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            Chunks.stopIfInterrupted();
            double[] next = times(axis);
            for (double[] earlier : axes) {
                Columns.add(next, earlier, -Dots.dot(next, earlier), 0, next.length);
            }
            double length = Math.sqrt(Dots.dot(next, next));
            Arrays.setAll(axis, j -> next[j] / length);
        }
        return axis;
    }

    /** Each factor's noise leaves its axis the mean variance of the others, as in probabilistic principal components. */
    private double[][] jointCovariance() {
        int size = correlations.length;
        int count = axes.size();
        double rest = Math.max(1e-3, varianceLeft / (size - count));
        double[][] joint = Vectors.rows(
                size + count, i -> Arrays.copyOf(i < size ? correlations[i] : times(axes.get(i - size)), size + count));
        for (int k = 0; k < count; k++) {
            double[] row = joint[size + k];
            for (int j = 0; j < size + k; j++) {
                row[j] = j < size ? row[j] : Dots.dot(axes.get(j - size), row, size);
                joint[j][size + k] = row[j];
            }
            double variance = variances.get(k);
            row[size + k] = variance * (1 + rest / Math.max(rest, variance - rest));
        }
        return joint;
    }
}
