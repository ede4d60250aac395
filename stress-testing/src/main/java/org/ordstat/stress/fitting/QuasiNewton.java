package org.ordstat.stress.fitting;

import java.util.ArrayList;
import java.util.List;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;

/** Maximises a smooth function by limited-memory BFGS, with a line search for the weak Wolfe conditions. */
final class QuasiNewton {
    private static final int MEMORY = 30;
    private static final int MOST_STEPS = 2000;
    private static final int MOST_TRIALS = 40;
    /** A gradient this small counts as convergence when rounding stops the line search. */
    private static final double STALLED = 1e-5;

    /** A function of order 1, with curvatures of order 1. */
    interface Objective {
        /** Returns the value, and writes the gradient. */
        double evaluate(double[] point, double[] gradient);

        /** Whether the search is on its way to a supremum that no point attains. */
        boolean hasEscaped(double[] point);
    }

    private final Objective objective;
    private final List<double[]> steps = new ArrayList<>();
    private final List<double[]> changes = new ArrayList<>();
    private final List<Double> curvatures = new ArrayList<>();
    double[] point;
    double value;
    private double[] gradient;

    QuasiNewton(Objective objective, double[] start) {
        this.objective = objective;
        point = start;
        gradient = new double[start.length];
        value = objective.evaluate(start, gradient);
    }

    /** Climbs until the gradient's length is within the tolerance, and tells whether it got there. It can be resumed. */
    boolean climb(double tolerance) {
        for (int step = 0; step < MOST_STEPS && Double.isFinite(value) && !objective.hasEscaped(point); step++) {
            Chunks.stopIfInterrupted();
            if (Vectors.norm(gradient) <= tolerance) {
                return true;
            }
            if (!advance(direction())) {
                if (steps.isEmpty()) {
                    return Vectors.norm(gradient) <= STALLED;
                }
                steps.clear();
                changes.clear();
                curvatures.clear();
            }
        }
        return false;
    }

    private double[] direction() {
        double[] direction = gradient.clone();
        int count = steps.size();
        double[] shares = new double[count];
        for (int k = count - 1; k >= 0; k--) {
            shares[k] = Dots.dot(steps.get(k), direction) / curvatures.get(k);
            Vectors.addTo(direction, -shares[k], changes.get(k));
        }
        for (int k = 0; k < count; k++) {
            Vectors.addTo(direction, shares[k] - Dots.dot(changes.get(k), direction) / curvatures.get(k), steps.get(k));
        }
        return direction;
    }

    private boolean advance(double[] direction) {
        double slope = Dots.dot(gradient, direction);
        double tooShort = 0;
        double tooLong = Double.POSITIVE_INFINITY;
        double length = Math.min(1, (1 + Vectors.norm(point)) / (2 * Vectors.norm(direction)));
        double[] nextGradient = new double[point.length];
        for (int trial = 0; trial < MOST_TRIALS && slope > 0; trial++) {
            double[] next = Vectors.plus(point, length, direction);
            double nextValue = objective.evaluate(next, nextGradient);
            double nextSlope = Dots.dot(nextGradient, direction);
            if (!(nextValue > value + 1e-4 * length * slope) || !Double.isFinite(nextValue + nextSlope)) {
                tooLong = length;
            } else if (nextSlope > 0.9 * slope && !objective.hasEscaped(next)) {
                tooShort = length;
            } else {
                remember(Vectors.times(length, direction), Vectors.plus(gradient, -1, nextGradient));
                point = next;
                value = nextValue;
                gradient = nextGradient;
                return true;
            }
            length = Double.isInfinite(tooLong) ? 3 * length : tooShort + 0.4 * (tooLong - tooShort);
        }
        return false;
    }

    private void remember(double[] step, double[] change) {
        if (steps.size() == MEMORY) {
            steps.remove(0);
            changes.remove(0);
            curvatures.remove(0);
        }
        steps.add(step);
        changes.add(change);
        curvatures.add(Dots.dot(step, change));
    }
}
