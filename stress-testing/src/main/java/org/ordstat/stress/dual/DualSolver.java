package org.ordstat.stress.dual;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;
import org.ordstat.stress.matrix.Rows;

/**
 * Owen's dual of the empirical likelihood: −log R(x) is the maximum over λ of Σ log(1 + λᵀ(zᵢ − x)). The points are
 * whitened. An instance keeps its last λ as the next start, and serves one thread.
 */
public final class DualSolver {
    private static final int MOST_STEPS = 200;
    /** The squared Newton decrement after whose step the maximum is met to rounding. */
    private static final double SETTLED = 1e-10;
    /** After a step with a smaller squared decrement than this, the Hessian has hardly changed and is kept. */
    private static final double SHORT_STEP = 0.05;
    /** A weight this far below 1/n puts the point on the hull, to rounding. */
    private static final double RUNAWAY = 1e14;
    /** So many terms, each between 1/n and the runaway, can be multiplied before taking a logarithm. */
    private static final int BLOCK = 16;

    private final double[][] axes;
    private final int size;
    private final double[][] scores;
    private final double[] terms;
    private final double[] inverses;
    private final double[] ones;
    private final DMatrixRMaj hessian;
    private final LinearSolverDense<DMatrixRMaj> solver;
    private double[] multiplier;
    private double lastReach;

    /** Takes one array for each axis, at least one. */
    public DualSolver(double[][] axes) {
        this.axes = axes;
        size = axes[0].length;
        scores = new double[axes.length][size];
        terms = new double[size];
        inverses = new double[size];
        ones = Vectors.filled(size, 1);
        hessian = new DMatrixRMaj(axes.length, axes.length);
        solver = LinearSolverFactory_DDRM.chol(axes.length);
        multiplier = new double[axes.length];
    }

    /** −2 log R(x), which is infinite unless x lies inside the convex hull. */
    public double statistic(double[] x) {
        double value = objective(multiplier, x);
        if (!(value > 0)) {
            // Newton's first step from 0, where the Hessian is −n(I + xxᵀ).
            multiplier = Vectors.times(-1 / (1 + Dots.dot(x, x)), x);
            value = objective(multiplier, x);
        }
        if (!(value > 0)) {
            multiplier = new double[axes.length];
            value = objective(multiplier, x);
        }
        double decrement = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MOST_STEPS && !separates(); iteration++) {
            DMatrixRMaj gradient = gradient(x);
            DMatrixRMaj step = new DMatrixRMaj(axes.length, 1);
            if (decrement > SHORT_STEP && !solver.setA(curvature())) {
                break;
            }
            solver.solve(gradient.copy(), step);
            decrement = Dots.dot(gradient.data, step.data);
            if (!Double.isFinite(decrement)) {
                break;
            }
            if (decrement < SETTLED) {
                Vectors.addTo(multiplier, 1, step.data);
                return Math.max(0, 2 * value + decrement);
            }
            // The objective is self-concordant, so a step of this length is sure to gain.
            double safe = 1 / (1 + Math.sqrt(decrement));
            double length = 1;
            double next = objective(Vectors.plus(multiplier, length, step.data), x);
            while (!(next > value) && length > safe) {
                length /= 2;
                next = objective(Vectors.plus(multiplier, length, step.data), x);
            }
            if (!(next > value)) {
                if (decrement < SHORT_STEP) {
                    return Math.max(0, 2 * value + decrement);
                }
                break;
            }
            Vectors.addTo(multiplier, length, step.data);
            value = next;
        }
        multiplier = new double[axes.length];
        return Double.POSITIVE_INFINITY;
    }

    /** How far from the mean along a unit vector the statistic reaches {@code critical}. */
    public double reach(double[] direction, double critical) {
        double inside = 0;
        double outside = Double.POSITIVE_INFINITY;
        double radius = lastReach > 0 ? lastReach : Math.sqrt(critical / size);
        for (int iteration = 0; iteration < MOST_STEPS && radius > 0; iteration++) {
            double statistic = statistic(Vectors.times(radius, direction));
            if (statistic < critical) {
                inside = radius;
            } else {
                outside = radius;
            }
            // Newton's method on the statistic's root, which is nearly linear. The statistic's slope is −2n·λᵀu.
            double root = Math.sqrt(statistic);
            double next = radius + (root - Math.sqrt(critical)) * root / (size * Dots.dot(multiplier, direction));
            if (Math.abs(statistic - critical) <= 1e-6 * critical && Double.isFinite(next)) {
                lastReach = next;
                return next;
            }
            if (outside - inside <= 1e-14 * inside) {
                break;
            }
            radius = next > inside && next < outside ? next : Math.min(2 * radius, (inside + outside) / 2);
        }
        return inside;
    }

    /** Also leaves the terms 1 + λᵀ(zᵢ − x). */
    private double objective(double[] lambda, double[] x) {
        Arrays.fill(terms, 1 - Dots.dot(lambda, x));
        for (int k = 0; k < axes.length; k++) {
            Vectors.addTo(terms, lambda[k], axes[k]);
        }
        double sum = 0;
        for (int from = 0; from < size; from += BLOCK) {
            double product = 1;
            for (int i = from; i < Math.min(size, from + BLOCK); i++) {
                if (!(terms[i] > 0)) {
                    return Double.NEGATIVE_INFINITY;
                }
                product *= terms[i];
            }
            sum += Math.log(product);
        }
        return sum;
    }

    /** Whether λ proves that x is not inside the hull: all the points lie on one side of a plane through x. */
    private boolean separates() {
        boolean below = false;
        boolean above = false;
        for (double term : terms) {
            if (term > RUNAWAY) {
                return true;
            }
            below |= term < 1;
            above |= term > 2;
        }
        return above && !below;
    }

    /** Also leaves the scores (zᵢ − x)/termᵢ. */
    private DMatrixRMaj gradient(double[] x) {
        for (int i = 0; i < size; i++) {
            inverses[i] = 1 / terms[i];
        }
        for (int k = 0; k < axes.length; k++) {
            score(axes[k], x[k], scores[k]);
        }
        return new DMatrixRMaj(Rows.times(scores, ones));
    }

    /** Minus the Hessian. */
    private DMatrixRMaj curvature() {
        for (int k = 0; k < axes.length; k++) {
            double[] products = Dots.dots(scores[k], scores, k + 1);
            for (int j = 0; j <= k; j++) {
                hessian.set(k, j, products[j]);
                hessian.set(j, k, hessian.get(k, j));
            }
        }
        return hessian;
    }

    private void score(double[] axis, double at, double[] score) {
        for (int i = 0; i < score.length; i++) {
            score[i] = (axis[i] - at) * inverses[i];
        }
    }
}
