package org.ordstat.mixture.ecme;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.ordstat.mixture.radial.Kernel;
import org.ordstat.numerics.Dots;

/**
 * The log-likelihood as a function of the free parameters and, last, the logarithm of a factor on Σ, with the location
 * and the shape of Σ held. The factor trades off against the parameters, so they must move together.
 */
final class RadialLikelihood {
    /** Of the central differences: wide against the kernel's noise of 1e-9. */
    private static final double STEP = 4e-3;

    private static final double LONGEST_MOVE = 1.5;

    private static final int BATCHES = 13;

    /** t₁₂/z at 95%, since the spread of so few batches is itself estimated. */
    private static final double STUDENT_OVER_NORMAL = 1.112;

    private final Family family;
    private final int dimension;
    private final int free;
    private final Map<List<Double>, Kernel> kernels = new HashMap<>();
    private double[] distances = {};

    RadialLikelihood(Family family, int dimension) {
        this.family = family;
        this.dimension = dimension;
        free = family.free().size();
    }

    void setDistances(double[] distances) {
        this.distances = distances;
    }

    Kernel kernel(double[] point) {
        if (kernels.size() > 32) {
            kernels.clear();
        }
        return kernels.computeIfAbsent(
                Arrays.stream(point, 0, free).boxed().toList(),
                key -> Kernel.interpolated(family.law(family.spec(point)), dimension));
    }

    double at(double[] point) {
        return at(point, distances);
    }

    private double at(double[] point, double[] rows) {
        return kernel(point).logSum(rows, Math.exp(-point[free])) - 0.5 * rows.length * dimension * point[free];
    }

    private double least(int k) {
        return k < free ? family.least(k) + STEP : Double.NEGATIVE_INFINITY;
    }

    private double greatest(int k) {
        return k < free ? family.greatest(k) - STEP : Double.POSITIVE_INFINITY;
    }

    boolean isAtLeast(double[] point, int k) {
        return point[k] <= least(k);
    }

    boolean isAtGreatest(double[] point, int k) {
        return point[k] >= greatest(k);
    }

    /** Moves the point by one damped Newton step, and returns the value there. */
    double climb(double[] point) {
        Quadratic local = new Quadratic(point);
        double damping = 0;
        for (int attempt = 0; attempt < 40; attempt++) {
            double[] move = local.solve(local.gradient, damping);
            damping = Math.max(8 * damping, 1e-7 * distances.length);
            double longest = Arrays.stream(move).map(Math::abs).max().orElseThrow();
            if (!Double.isFinite(longest)) {
                continue;
            }
            if (Dots.dot(move, local.gradient, move.length) < 1e-9) {
                break;
            }
            double[] next = new double[point.length];
            double share = Math.min(1, LONGEST_MOVE / longest);
            Arrays.setAll(next, k -> Math.max(least(k), Math.min(greatest(k), point[k] + share * move[k])));
            double value = at(next);
            if (value > local.value) {
                System.arraycopy(next, 0, point, 0, point.length);
                return value;
            }
            if (longest < STEP / 100) {
                break;
            }
        }
        return local.value;
    }

    /** From the observed information; none for a parameter at a limit, or where the likelihood is flat. */
    Map<String, Double> standardErrors(double[] point) {
        Map<String, Double> errors = new LinkedHashMap<>();
        Quadratic local = new Quadratic(point);
        for (int k = 0; k < free; k++) {
            double[] unit = new double[point.length];
            unit[k] = 1;
            double variance = local.solve(unit, 0)[k];
            if (variance > 0 && !isAtLeast(point, k) && !isAtGreatest(point, k)) {
                errors.put(family.free().get(k).name(), Math.sqrt(variance) * family.slope(k, point[k]));
            }
        }
        return errors;
    }

    /**
     * How many times wider a parameter's standard error must be if the rows are dependent: by the spread of the sums of
     * their influences over consecutive batches. It is at least 1.
     */
    double widening(double[] point, int parameter) {
        double[] unit = new double[point.length];
        unit[parameter] = 1;
        double[] inverseInformation = new Quadratic(point).solve(unit, 0);

        double[] influences = new double[BATCHES];
        for (int batch = 0; batch < BATCHES; batch++) {
            double[] rows = Arrays.copyOfRange(distances, (int) ((long) batch * distances.length / BATCHES), (int)
                    ((batch + 1L) * distances.length / BATCHES));
            for (int k = 0; k <= free; k++) {
                double[] up = point.clone();
                double[] down = point.clone();
                up[k] += STEP;
                down[k] -= STEP;
                influences[batch] += inverseInformation[k] * (at(up, rows) - at(down, rows)) / (2 * STEP);
            }
        }
        double variance = Dots.dot(influences, influences) * BATCHES / (BATCHES - 1);
        return Math.max(1, STUDENT_OVER_NORMAL * Math.sqrt(variance / inverseInformation[parameter]));
    }

    private final class Quadratic {
        final double value;
        final double[] gradient = new double[free + 1];
        final double[][] information = new double[free + 1][free + 1];

        Quadratic(double[] point) {
            value = at(point);
            boolean[] held = new boolean[free + 1];
            for (int k = 0; k <= free; k++) {
                double up = moved(point, k, k, STEP);
                double down = moved(point, k, k, -STEP);
                gradient[k] = (up - down) / (2 * STEP);
                information[k][k] = (2 * value - up - down) / (STEP * STEP);
                for (int j = 0; j < k; j++) {
                    double along = (2 * value - moved(point, j, k, STEP) - moved(point, j, k, -STEP)) / (STEP * STEP);
                    information[k][j] = 0.5 * (along - information[k][k] - information[j][j]);
                }
                held[k] = gradient[k] > 0 ? isAtGreatest(point, k) : isAtLeast(point, k);
            }
            for (int k = 0; k <= free; k++) {
                for (int j = 0; j <= k; j++) {
                    information[k][j] = held[k] || held[j] ? (j == k ? 1 : 0) : information[k][j];
                    information[j][k] = information[k][j];
                }
                gradient[k] = held[k] ? 0 : gradient[k];
            }
        }

        private double moved(double[] point, int first, int second, double step) {
            double[] other = point.clone();
            other[first] = point[first] + step;
            other[second] = point[second] + step;
            return at(other);
        }

        /** With the damped information; NaN unless that is positive definite. */
        double[] solve(double[] right, double damping) {
            DMatrixRMaj matrix = new DMatrixRMaj(information);
            for (int k = 0; k <= free; k++) {
                matrix.add(k, k, damping);
            }
            DMatrixRMaj result = new DMatrixRMaj(right.length, 1);
            LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(right.length);
            if (solver.setA(matrix)) {
                solver.solve(new DMatrixRMaj(right), result);
            } else {
                Arrays.fill(result.data, Double.NaN);
            }
            return result.data;
        }
    }
}
