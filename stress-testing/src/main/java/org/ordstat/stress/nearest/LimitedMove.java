package org.ordstat.stress.nearest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ordstat.numerics.Bisection;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Vectors;
import org.ordstat.numerics.linear.GramSchmidt;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.description.Wording;
import org.ordstat.stress.matrix.Rows;

/**
 * The move x = mean + Az of least |z| that makes a loss and keeps each factor within limits. It is a least-distance programme, solved by the dual
 * method of Goldfarb and Idnani, which looks only at the limits that are broken on the way.
 */
public final class LimitedMove {
    /** A limit counts as kept, and as reached, within this share of the move's length. */
    private static final double SLACK = 1e-10;
    /** Of a unit normal, a part this short outside the span of the others is rounding. */
    private static final double DEPENDENT = 2e-7;

    private static final int HALVINGS = 16;

    /** {@code atLimits} are the factors at one of their limits, in order. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Found(double[] move, double distance, List<Integer> atLimits) {}

    /** normal·z ≥ least, with a normal of length 1 or 0. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Constraint(double[] normal, double least) {
        static Constraint of(double sign, double[] direction, double least) {
            double length = Vectors.norm(direction);
            return length == 0
                    ? new Constraint(direction, least)
                    : new Constraint(Vectors.times(sign / length, direction), least / length);
        }

        double shortfall(double[] z) {
            return least - Dots.dot(normal, z);
        }
    }

    private final double[] mean;
    private final double[][] loadings;
    private final double[] lower;
    private final double[] upper;
    private final List<Constraint> limits = new ArrayList<>();

    /** {@code loadings} is A, with a row for each factor. A limit may be infinite. */
    public LimitedMove(double[] mean, double[][] loadings, double[] lower, double[] upper) {
        this.mean = mean;
        this.loadings = loadings;
        this.lower = lower;
        this.upper = upper;
        for (int j = 0; j < mean.length; j++) {
            if (Double.isFinite(lower[j])) {
                limits.add(Constraint.of(1, loadings[j], lower[j] - mean[j]));
            }
            if (Double.isFinite(upper[j])) {
                limits.add(Constraint.of(-1, loadings[j], mean[j] - upper[j]));
            }
        }
    }

    /** The loss is minus the sum of weight times move. One that the limits rule out is refused with the most that can be lost. */
    public Found losing(double[] weights, double level) {
        double[] z = nearest(weights, level)
                .orElseThrow(() -> new InvalidInputException("Within its limits the book can lose at most "
                        + Wording.money(mostLoss(weights, level), 4) + ", and not " + Wording.money(level, 6) + "."));
        double[] move = move(z);
        List<Integer> atLimits = new ArrayList<>();
        for (int j = 0; j < move.length; j++) {
            double reach = 10 * SLACK * (1 + Vectors.norm(z)) * Vectors.norm(loadings[j]);
            if (move[j] <= lower[j] + reach || move[j] >= upper[j] - reach) {
                move[j] = move[j] <= lower[j] + reach ? lower[j] : upper[j];
                atLimits.add(j);
            }
        }
        return new Found(move, Vectors.norm(z), List.copyOf(atLimits));
    }

    private double[] move(double[] z) {
        return Vectors.plus(mean, 1, Rows.times(loadings, z));
    }

    /** That of the worst corner, unless the factors cannot all get there together. */
    private double mostLoss(double[] weights, double tooMuch) {
        double reached = -Dots.dot(
                weights,
                move(
                        solve(limits)
                                .orElseThrow(
                                        () -> new InvalidInputException(
                                                "No move keeps all the limits, as the factors do not move independently in the data. Limit fewer of them."))));
        double beyond = Math.min(
                tooMuch,
                IntStream.range(0, mean.length)
                        .filter(j -> weights[j] != 0)
                        .mapToDouble(j -> -weights[j] * (weights[j] > 0 ? lower[j] : upper[j]))
                        .sum());
        if (nearest(weights, beyond).isPresent()) {
            return beyond;
        }
        return Bisection.last(
                reached, beyond, HALVINGS, loss -> nearest(weights, loss).isPresent());
    }

    private Optional<double[]> nearest(double[] weights, double level) {
        return solve(Lists.joined(
                List.of(Constraint.of(-1, Rows.combination(loadings, weights), level + Dots.dot(weights, mean))),
                limits));
    }

    /** Empty if the constraints contradict each other. */
    private Optional<double[]> solve(List<Constraint> constraints) {
        ActiveSet active = new ActiveSet(loadings[0].length);
        while (true) {
            Chunks.stopIfInterrupted();
            double[] shortfalls = Vectors.ofEach(constraints, each -> each.shortfall(active.z));
            int worst = IntStream.range(0, shortfalls.length)
                    .reduce((a, b) -> shortfalls[b] > shortfalls[a] ? b : a)
                    .orElse(-1);
            if (worst < 0 || shortfalls[worst] <= SLACK * (1 + Vectors.norm(active.z))) {
                return Optional.of(active.z);
            }
            if (!active.meet(constraints.get(worst))) {
                return Optional.empty();
            }
        }
    }

    /** z = Σ multiplier·normal over constraints that hold with equality, with no multiplier negative. */
    private static final class ActiveSet {
        final double[] z;
        private final List<double[]> normals = new ArrayList<>();
        private final List<Double> multipliers = new ArrayList<>();
        /** Each normal's coordinates in the basis. */
        private final List<double[]> triangle = new ArrayList<>();

        private GramSchmidt basis = new GramSchmidt();

        ActiveSet(int size) {
            z = new double[size];
        }

        /** Moves z until it meets this constraint too, and drops those whose multiplier reaches 0 on the way. */
        boolean meet(Constraint next) {
            for (double own = 0; ; ) {
                double[] free = next.normal.clone();
                double[] shares = inNormals(basis.removeFrom(free));
                basis.removeFrom(free);
                double length = Vectors.norm(free);
                double step = length > DEPENDENT ? next.shortfall(z) / (length * length) : Double.POSITIVE_INFINITY;
                int dropped = -1;
                for (int k = 0; k < shares.length; k++) {
                    if (shares[k] > SLACK && multipliers.get(k) / shares[k] < step) {
                        step = multipliers.get(k) / shares[k];
                        dropped = k;
                    }
                }
                if (Double.isInfinite(step)) {
                    return false;
                }
                Vectors.addTo(z, length > DEPENDENT ? step : 0, free);
                for (int k = 0; k < shares.length; k++) {
                    multipliers.set(k, multipliers.get(k) - step * shares[k]);
                }
                own += step;
                if (dropped < 0) {
                    normals.add(next.normal);
                    multipliers.add(own);
                    triangle.add(basis.extend(next.normal, 0));
                    return true;
                }
                drop(dropped);
            }
        }

        private void drop(int index) {
            normals.remove(index);
            multipliers.remove(index);
            basis = new GramSchmidt();
            triangle.clear();
            normals.forEach(normal -> triangle.add(basis.extend(normal, 0)));
        }

        /** By back substitution. */
        private double[] inNormals(double[] coordinates) {
            for (int k = coordinates.length - 1; k >= 0; k--) {
                double[] column = triangle.get(k);
                coordinates[k] /= column[k];
                for (int i = 0; i < k; i++) {
                    coordinates[i] -= coordinates[k] * column[i];
                }
            }
            return coordinates;
        }
    }
}
