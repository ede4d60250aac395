package org.ordstat.homogeneity.matching;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;

/** Minimises ½·θᵀHθ − bᵀθ for a positive semi-definite H, freely or over θ ≥ 0. */
public final class NormalEquations {
    /** Added to the scaled diagonal: neighbouring kernels are dependent to within rounding. */
    private static final double LEAST_RIDGE = 1e-14;

    /** A slope below this share of b is rounding. */
    private static final double FLAT = 1e-11;

    private NormalEquations() {}

    public static double[] solve(double[][] matrix, double[] target) {
        return solveOn(Indices.below(target.length), matrix, target);
    }

    /** Lawson and Hanson's active-set method. */
    static double[] solveNonNegative(double[][] matrix, double[] target) {
        double[] solution = new double[target.length];
        boolean[] stuck = new boolean[target.length];
        // Each round lowers the objective, so only rounding could make a set come round again.
        for (int round = 0; round < 10 * target.length; round++) {
            Chunks.stopIfInterrupted();
            int entering = steepest(matrix, target, solution, stuck);
            if (entering < 0) {
                break;
            }
            int[] free = Indices.where(target.length, i -> solution[i] > 0 || i == entering);
            while (!moveTowards(solveOn(free, matrix, target), free, solution)) {
                free = Indices.where(free, i -> solution[i] > 0);
            }
            stuck[entering] = solution[entering] == 0;
        }
        return solution;
    }

    private static int steepest(double[][] matrix, double[] target, double[] solution, boolean[] stuck) {
        double[] slopes = target.clone();
        for (int i = 0; i < slopes.length; i++) {
            if (solution[i] > 0) {
                Vectors.addTo(slopes, -solution[i], matrix[i]);
            }
        }
        int best = -1;
        for (int i = 0; i < slopes.length; i++) {
            if (solution[i] == 0 && !stuck[i] && slopes[i] > FLAT * Math.abs(target[i])) {
                best = best < 0 || slopes[i] > slopes[best] ? i : best;
            }
        }
        return best;
    }

    /** Goes as far as the solution stays non-negative, and tells whether that was all the way. */
    private static boolean moveTowards(double[] goal, int[] free, double[] solution) {
        double share = 1;
        int blocking = -1;
        for (int i : free) {
            if (goal[i] < 0 && solution[i] / (solution[i] - goal[i]) <= share) {
                share = solution[i] / (solution[i] - goal[i]);
                blocking = i;
            }
        }
        for (int i : free) {
            solution[i] = i == blocking ? 0 : Math.max(0, (1 - share) * solution[i] + share * goal[i]);
        }
        return blocking < 0;
    }

    /** The minimum with all other entries at 0, by Cholesky's method on the matrix scaled to a unit diagonal. */
    private static double[] solveOn(int[] free, double[][] matrix, double[] target) {
        int size = free.length;
        double[] solution = new double[target.length];
        if (size == 0) {
            return solution;
        }
        double[] units = Vectors.of(size, i -> 1 / Math.sqrt(Math.max(matrix[free[i]][free[i]], Double.MIN_NORMAL)));
        for (double ridge = LEAST_RIDGE; ridge < 1; ridge *= 100) {
            DMatrixRMaj scaled = new DMatrixRMaj(size, size);
            DMatrixRMaj right = new DMatrixRMaj(size, 1);
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    scaled.unsafe_set(i, j, i == j ? 1 + ridge : matrix[free[i]][free[j]] * units[i] * units[j]);
                }
                right.set(i, target[free[i]] * units[i]);
            }
            LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(size);
            if (solver.setA(scaled)) {
                DMatrixRMaj unknown = new DMatrixRMaj(size, 1);
                solver.solve(right, unknown);
                for (int i = 0; i < size; i++) {
                    solution[free[i]] = unknown.get(i) * units[i];
                }
                return solution;
            }
        }
        throw new InvalidInputException("The equations of the density ratio are singular for these samples.");
    }

    /** Adds weight·v·vᵀ, for v ≥ 0. */
    static void addOuterProduct(double[][] matrix, double weight, double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            if (vector[i] > 0) {
                Vectors.addTo(matrix[i], weight * vector[i], vector);
            }
        }
    }
}
