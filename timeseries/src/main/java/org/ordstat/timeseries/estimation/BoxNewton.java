package org.ordstat.timeseries.estimation;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Dots;

/** Minimises a cost by damped Newton steps in a box, so that a coordinate can rest exactly on its bound. */
final class BoxNewton {
    private static final int MOST_STEPS = 200;
    private static final int MOST_TRIALS = 30;

    private final ToDoubleFunction<double[]> costAt;
    private final Function<double[], Derivatives> derivativesAt;
    private final double[] lower;
    private final double[] upper;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record End(double[] point, double cost, boolean converged) {}

    BoxNewton(
            ToDoubleFunction<double[]> costAt,
            Function<double[], Derivatives> derivativesAt,
            double[] lower,
            double[] upper) {
        this.costAt = costAt;
        this.derivativesAt = derivativesAt;
        this.lower = lower;
        this.upper = upper;
    }

    /** Ends when less than the tolerance is left to gain, or gives up at a point that {@code isKnown}. */
    End settle(double[] start, double tolerance, Predicate<End> isKnown) {
        double[] point = moved(start, new double[start.length]);
        double cost = costAt.applyAsDouble(point);
        for (int step = 0;
                step < MOST_STEPS && Double.isFinite(cost) && !isKnown.test(new End(point, cost, false));
                step++) {
            Chunks.stopIfInterrupted();
            Derivatives local = derivativesAt.apply(point);
            double before = cost;
            double damping = 0;
            for (int trial = 0; trial < MOST_TRIALS && cost == before; trial++) {
                double[] move = newtonMove(local, point, damping);
                if (move.length > 0) {
                    double[] next = moved(point, move);
                    double nextCost = costAt.applyAsDouble(next);
                    if (nextCost < cost) {
                        point = next;
                        cost = nextCost;
                    }
                    if (damping == 0 && Math.abs(Dots.dot(local.gradient, move)) < 2 * tolerance) {
                        return new End(point, cost, true);
                    }
                }
                damping = Math.max(1e-3, 8 * damping);
            }
            // A flat ridge, as of β when α is 0, has no Newton step and nothing left to gain.
            if (before - cost < 1e-2 * tolerance) {
                return new End(point, cost, true);
            }
        }
        return new End(point, cost, false);
    }

    private double[] moved(double[] point, double[] move) {
        double[] next = new double[point.length];
        for (int j = 0; j < next.length; j++) {
            next[j] = Math.max(lower[j], Math.min(upper[j], point[j] + move[j]));
        }
        return next;
    }

    /** A coordinate that is pressed against its bound stays. Empty if the damped Hessian is not positive definite. */
    private double[] newtonMove(Derivatives local, double[] point, double damping) {
        int size = point.length;
        boolean[] held = new boolean[size];
        for (int j = 0; j < size; j++) {
            held[j] = point[j] == (local.gradient[j] > 0 ? lower[j] : upper[j]) || local.hessian[j][j] == 0;
        }
        double[][] system = new double[size][size];
        double[] move = new double[size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                system[i][j] = held[i] || held[j] ? 0 : local.hessian[i][j];
            }
            system[i][i] += held[i] ? 1 : damping * Math.abs(system[i][i]);
            move[i] = held[i] ? 0 : -local.gradient[i];
        }
        return SmallSystem.solve(system, move) ? move : new double[0];
    }
}
