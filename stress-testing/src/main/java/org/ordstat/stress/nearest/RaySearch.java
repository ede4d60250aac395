package org.ordstat.stress.nearest;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;

/**
 * Finds a local minimum of ‖u‖ where any function, negative at the origin, is at least 0. It turns a ray towards the
 * gradient (Hasofer and Lind), and towards the axes where a kink or a jump misleads that. No step leaves the set.
 */
public final class RaySearch {
    /** In Mahalanobis distance. */
    public static final double FARTHEST = 1000;

    private static final int MOST_STEPS = 1000;
    private static final double GROWTH = 1.25;

    /** In radians: the step of the gradient's differences, and the least turn. */
    private static final double LEAST_TURN = 1e-6;

    /** A wider turn would jump from one way to lose into the next. */
    private static final double GREATEST_TURN = 0.25;

    private static final double PRECISION = 1e-13;

    private final ToDoubleFunction<double[]> excess;

    /** NaN counts as outside the set. */
    public RaySearch(ToDoubleFunction<double[]> excess) {
        this.excess = u -> {
            double value = excess.applyAsDouble(u);
            return Double.isNaN(value) ? -Double.MAX_VALUE : value;
        };
    }

    /** Where the ray through a point enters the set; empty if it does not within reach. */
    public Optional<double[]> entry(double[] through) {
        double length = Vectors.norm(through);
        if (length == 0) {
            return Optional.empty();
        }
        double inside = length;
        while (inside < FARTHEST && along(through, inside / length) < 0) {
            inside *= GROWTH;
        }
        return along(through, inside / length) < 0
                ? Optional.empty()
                : Optional.of(drawnIn(Vectors.times(inside / length, through)));
    }

    /** From a point on the set's edge. */
    public double[] descend(double[] start) {
        double[] point = start;
        double turn = GREATEST_TURN / 4;
        for (int step = 0; step < MOST_STEPS && turn > LEAST_TURN; step++) {
            Chunks.stopIfInterrupted();
            double[] uphill = uphill(point);
            double[] next = point;
            while (next == point && turn > LEAST_TURN) {
                next = turned(point, uphill, turn);
                for (int k = 0; next == point && k < 2 * point.length; k++) {
                    double[] axis = new double[point.length];
                    axis[k / 2] = k % 2 == 0 ? 1 : -1;
                    next = turned(point, axis, turn);
                }
                turn = next == point ? turn / 4 : Math.min(GREATEST_TURN, 2 * turn);
            }
            point = next;
        }
        return point;
    }

    /** The nearer point that a turn towards a direction gives, or else the point itself. */
    private double[] turned(double[] point, double[] towards, double turn) {
        double radius = Vectors.norm(point);
        double[] across = Vectors.plus(towards, -Dots.dot(towards, point) / (radius * radius), point);
        double length = Vectors.norm(across);
        if (!(length > 0 && Double.isFinite(length))) {
            return point;
        }
        double[] moved = Vectors.plus(point, turn * radius / length, across);
        // A gain of the turn's own order is asked for, so that the search does not swing from side to side.
        double[] nearer = Vectors.times(radius * (1 - 0.01 * turn * turn - PRECISION) / Vectors.norm(moved), moved);
        return excess.applyAsDouble(nearer) >= 0 ? drawnIn(nearer) : point;
    }

    private double[] uphill(double[] point) {
        double step = LEAST_TURN * Vectors.norm(point);
        double[] gradient = new double[point.length];
        for (int k = 0; k < point.length; k++) {
            double[] moved = point.clone();
            moved[k] = point[k] + step;
            gradient[k] = excess.applyAsDouble(moved);
            moved[k] = point[k] - step;
            gradient[k] -= excess.applyAsDouble(moved);
        }
        return gradient;
    }

    /** The edge between a point of the set and the origin, on the set's side. */
    private double[] drawnIn(double[] inside) {
        double outside = 1 / GROWTH;
        while (outside > 0 && along(inside, outside) >= 0) {
            outside = outside > PRECISION ? outside / GROWTH : 0;
        }
        // The tilt makes a plateau at exactly the level, as of a digital option, count as inside.
        double edge = new BrentSolver(PRECISION, 0, 0)
                .findRoot(
                        share -> {
                            double value = along(inside, share);
                            return value == 0 ? Double.MIN_NORMAL : value;
                        },
                        outside,
                        1);
        for (double nudge = PRECISION; along(inside, edge) < 0; nudge *= 4) {
            edge = Math.min(1, edge + nudge);
        }
        return Vectors.times(edge, inside);
    }

    private double along(double[] point, double share) {
        return excess.applyAsDouble(Vectors.times(share, point));
    }
}
