package org.ordstat.mixture.copula;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;

/** Maximises a function of a few coordinates in a box, by Nelder and Mead's search. NaN counts as the lowest value. */
final class Simplex {
    private static final int MOST_STEPS = 500;
    private static final double FIRST_STEP = 0.5;

    /** The search ends when the corners are this close, or their values are. */
    private static final double NEAR = 1e-4;

    private static final double FLAT = 1e-9;

    private final ToDoubleFunction<double[]> function;
    private final double[] lower;
    private final double[] upper;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Corner(double[] point, double value) {}

    record End(Corner best, int steps, boolean converged) {}

    Simplex(ToDoubleFunction<double[]> function, double[] lower, double[] upper) {
        this.function = function;
        this.lower = lower;
        this.upper = upper;
    }

    End climb(double[] start) {
        int size = start.length;
        Corner[] corners = new Corner[size + 1];
        for (int k = 0; k <= size; k++) {
            int moved = k;
            corners[k] = corner(j -> start[j]
                    + (j != moved ? 0 : upper[j] - start[j] >= start[j] - lower[j] ? FIRST_STEP : -FIRST_STEP));
        }
        for (int step = 0; ; step++) {
            Chunks.stopIfInterrupted();
            Arrays.sort(corners, Comparator.comparingDouble(corner -> -corner.value));
            boolean settled = hasSettled(corners);
            if (settled || step == MOST_STEPS) {
                return new End(corners[0], step, settled);
            }
            advance(corners);
        }
    }

    private static boolean hasSettled(Corner[] corners) {
        Corner best = corners[0];
        return best.value - corners[corners.length - 1].value < FLAT
                || Arrays.stream(corners)
                        .allMatch(other ->
                                Indices.all(best.point.length, j -> Math.abs(other.point[j] - best.point[j]) < NEAR));
    }

    private void advance(Corner[] corners) {
        int last = corners.length - 1;
        Corner best = corners[0];
        Corner worst = corners[last];
        double[] centre = Vectors.of(
                last,
                j -> Arrays.stream(corners, 0, last)
                                .mapToDouble(corner -> corner.point[j])
                                .sum()
                        / last);
        DoubleFunction<Corner> beyond = reach -> corner(j -> centre[j] + reach * (centre[j] - worst.point[j]));
        Corner reflected = beyond.apply(1);
        if (reflected.value > best.value) {
            Corner further = beyond.apply(2);
            corners[last] = further.value > reflected.value ? further : reflected;
        } else if (reflected.value > corners[last - 1].value) {
            corners[last] = reflected;
        } else {
            // A reflection that a bound has cut short must not flatten the simplex against that bound.
            Corner nearer = beyond.apply(reflected.value > worst.value && isInside(reflected) ? 0.5 : -0.5);
            if (nearer.value > worst.value) {
                corners[last] = nearer;
            } else {
                Arrays.setAll(corners, k -> k == 0 ? best : corner(j -> (best.point[j] + corners[k].point[j]) / 2));
            }
        }
    }

    private boolean isInside(Corner corner) {
        return Indices.all(lower.length, j -> lower[j] < corner.point[j] && corner.point[j] < upper[j]);
    }

    private Corner corner(IntToDoubleFunction coordinate) {
        double[] point =
                Vectors.of(lower.length, j -> Math.max(lower[j], Math.min(upper[j], coordinate.applyAsDouble(j))));
        double value = function.applyAsDouble(point);
        return new Corner(point, Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value);
    }
}
