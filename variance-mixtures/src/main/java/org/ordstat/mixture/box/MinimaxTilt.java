package org.ordstat.mixture.box;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ordstat.mixture.matrix.Columns;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Normal;
import org.ordstat.numerics.Vectors;

/**
 * Botev's minimax tilting: the means μ of the normal steps that make the greatest importance weight least.
 *
 * <p>Let L be the chain's unit triangle, and m(c) the means of standard normals held to the limits less c. The saddle
 * point solves c = (LLᵀ − I)·m(c), and then μ = (Lᵀ − I)·m. Newton's steps are found by conjugate gradients, which need
 * products with L alone. Any μ leaves the estimate unbiased, so a rough solution will do.
 */
final class MinimaxTilt {

    private static final double TOLERANCE = 1e-3;
    /** A search that ends with a larger misfit has failed. */
    private static final double ROUGH = 0.3;

    private static final int MOST_STEPS = 60;
    private static final int MOST_GRADIENTS = 100;

    private final List<Chain.Row> rows = new ArrayList<>();
    private final int length;
    private final int size;
    private final double[] squaredNorms;
    private double[] centres;

    /** For the pivots of the first {@code steps} steps. Their box holds the whole one, so the bound stays a bound. */
    MinimaxTilt(Chain chain, int steps) {
        length = chain.length();
        size = steps;
        for (int step = 0; step < size; step++) {
            rows.add(chain.rows(step).get(0));
        }
        squaredNorms = Vectors.ofEach(rows, row -> squaredNorm(row.slopes()));
        centres = new double[size];
    }

    private static double squaredNorm(double[] values) {
        return Dots.dot(values, values, values.length);
    }

    /**
     * A saddle point.
     *
     * @param logBound the logarithm of the greatest weight: a close upper bound on the normal probability
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
    record Saddle(double[] means, double logBound, boolean converged) {}

    /** Solves for this 1/√W, starting from the last solution if that is nearer than no tilt. */
    Saddle solve(double inverseScale) {
        State state = new State(centres, inverseScale);
        State untilted = new State(new double[size], inverseScale);
        state = state.misfit < untilted.misfit ? state : untilted;
        for (int step = 0; step < MOST_STEPS && state.misfit > TOLERANCE * TOLERANCE; step++) {
            Chunks.stopIfInterrupted();
            double[] direction = newtonStep(state);
            State next = state;
            for (double share = 1; share > 1e-6 && !(next.misfit < state.misfit); share /= 2) {
                double[] moved = state.centre.clone();
                Columns.add(moved, direction, share, 0, size);
                next = new State(moved, inverseScale);
            }
            if (!(next.misfit < state.misfit)) {
                break;
            }
            state = next;
        }
        if (!Double.isFinite(state.misfit)) {
            return new Saddle(new double[length], Double.NEGATIVE_INFINITY, false);
        }
        centres = state.centre;
        double[] means = transposedTimes(state.mean);
        double logBound = 0;
        for (int k = 0; k < size; k++) {
            Chain.Row row = rows.get(k);
            logBound += Normal.logMass(row.lower() * inverseScale - centres[k], row.upper() * inverseScale - centres[k])
                    - means[k] * (0.5 * means[k] + state.mean[k]);
        }
        return new Saddle(Arrays.copyOf(means, length), Math.min(0, logBound), state.misfit <= ROUGH * ROUGH);
    }

    /** (Lᵀ − I)·v. */
    private double[] transposedTimes(double[] v) {
        double[] product = new double[size];
        for (int k = 0; k < size; k++) {
            double[] slopes = rows.get(k).slopes();
            Columns.add(product, slopes, v[k], 0, slopes.length);
        }
        return product;
    }

    /** (LLᵀ − I)·v. */
    private double[] coupling(double[] v) {
        double[] product = transposedTimes(v);
        double[] inner = product.clone();
        Columns.add(inner, v, 1, 0, size);
        for (int k = 0; k < size; k++) {
            double[] slopes = rows.get(k).slopes();
            product[k] += Dots.dot(slopes, inner, slopes.length);
        }
        return product;
    }

    /** With D = 1 − variance, solves (LLᵀ − I + D⁻¹)·y = residual, which is positive definite; the step is D⁻¹·y. */
    private double[] newtonStep(State state) {
        double[] solution = new double[size];
        double[] residual = state.residual.clone();
        double[] search = new double[size];
        double previous = 1;
        for (int step = 0; step < MOST_GRADIENTS && squaredNorm(residual) > 1e-3 * state.misfit; step++) {
            double[] scaled = Vectors.of(size, k -> residual[k] / (squaredNorms[k] + state.stiffness[k]));
            double current = Dots.dot(residual, scaled, size);
            Columns.add(scaled, search, current / previous, 0, size);
            search = scaled;
            previous = current;
            double[] image = coupling(search);
            for (int k = 0; k < size; k++) {
                image[k] += state.stiffness[k] * search[k];
            }
            double distance = current / Dots.dot(search, image, size);
            Columns.add(solution, search, distance, 0, size);
            Columns.add(residual, image, -distance, 0, size);
        }
        Arrays.setAll(solution, k -> solution[k] * state.stiffness[k]);
        return solution;
    }

    private final class State {
        final double[] centre;
        final double[] mean = new double[size];
        final double[] stiffness = new double[size];
        final double[] residual;
        final double misfit;

        State(double[] centre, double inverseScale) {
            this.centre = centre;
            for (int k = 0; k < size; k++) {
                Chain.Row row = rows.get(k);
                Normal.Moments moments = Normal.momentsWithin(
                        row.lower() * inverseScale - centre[k], row.upper() * inverseScale - centre[k]);
                mean[k] = moments.mean();
                stiffness[k] = 1 / Math.max(1e-10, 1 - moments.variance());
            }
            residual = coupling(mean);
            Columns.add(residual, centre, -1, 0, size);
            misfit = squaredNorm(residual);
        }
    }
}
