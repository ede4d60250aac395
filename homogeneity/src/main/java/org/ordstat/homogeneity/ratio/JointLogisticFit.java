package org.ordstat.homogeneity.ratio;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ordstat.homogeneity.matching.NormalEquations;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;

/**
 * Moment matching in many variables: the logistic regression of the sample's label on {@link QuadraticTerms}, with the offset log(n/m) and
 * the penalty ½ Σ λβ². The scores, the squares and the products each have their λ, which MacKay's rule λ = γ/Σβ² takes from the
 * rows of the fit; γ is the number of their coefficients that the data determine. So terms that tell nothing add no noise to the weights.
 */
public final class JointLogisticFit {
    private static final double FIRST_RIDGE = 10;
    /** The least keeps the coefficients finite under separation. The greatest leaves them at nearly 0. */
    private static final double LEAST_RIDGE = 1;

    private static final double GREATEST_RIDGE = 1e7;
    private static final int RIDGE_ROUNDS = 8;
    /** The squared length of the last step, in standard errors. */
    private static final double SETTLED = 1e-4;
    /** The curvature only steers the steps, so at first it comes from this many events of each sample. */
    private static final int STEERING_EVENTS = 20_000;
    /** The curvature is made anew unless a step's squared length falls to this share. */
    private static final double FAST = 0.05;
    /** If so many fresh curvatures have not led to the end, the steering events miss something, and all are taken. */
    private static final int PATIENCE = 8;

    private final ScoredEvents events;
    private final QuadraticTerms terms;
    private final int[] rows;
    private final double[] totals;
    private final double offset;
    private final double[] ridges;
    private double[][] curvature = new double[0][];
    private int curvatures;
    private double lastLength = Double.POSITIVE_INFINITY;

    private JointLogisticFit(ScoredEvents events, QuadraticTerms terms, int[] rows) {
        this.events = events;
        this.terms = terms;
        this.rows = rows;
        totals = events.totals(rows);
        offset = Math.log(totals[0]) - Math.log(totals[1]);
        ridges = Vectors.of(terms.count(), term -> term == 0 ? 0 : FIRST_RIDGE);
    }

    /** The coefficients of the log ratio of x to y, from these rows alone. */
    public static double[] coefficients(ScoredEvents events, QuadraticTerms terms, int[] rows) {
        JointLogisticFit fit = new JointLogisticFit(events, terms, rows);
        double[] first = fit.solve(new double[terms.count()]);
        return fit.solve(fit.chooseRidges(first));
    }

    private double[] solve(double[] start) {
        lastLength = Double.POSITIVE_INFINITY;
        return LogisticNewton.minimise(start, State::new)
                .orElseThrow(() -> new InvalidInputException(
                        "The logistic regression did not converge. Check the weights for extreme values."));
    }

    /** On the quadratic approximation of the loss about a solution, whose minimum under the new ridges it returns. */
    private double[] chooseRidges(double[] solved) {
        double[] target = Dots.dots(solved, penalised(), solved.length);
        for (int round = 0; round < RIDGE_ROUNDS; round++) {
            Chunks.stopIfInterrupted();
            DMatrixRMaj inverse = new DMatrixRMaj(penalised());
            if (!CommonOps_DDRM.invertSPD(inverse, inverse)) {
                return solved;
            }
            double[] determined = new double[QuadraticTerms.KINDS];
            double[] squares = new double[QuadraticTerms.KINDS];
            for (int term = 1; term < solved.length; term++) {
                double coefficient = Dots.dot(
                        Arrays.copyOfRange(inverse.data, term * solved.length, (term + 1) * solved.length), target);
                determined[terms.kind(term)] += 1 - ridges[term] * inverse.get(term, term);
                squares[terms.kind(term)] += coefficient * coefficient;
            }
            for (int term = 1; term < solved.length; term++) {
                int kind = terms.kind(term);
                ridges[term] = squares[kind] > 0
                        ? Math.max(LEAST_RIDGE, Math.min(GREATEST_RIDGE, determined[kind] / squares[kind]))
                        : GREATEST_RIDGE;
            }
        }
        return NormalEquations.solve(penalised(), target);
    }

    private double[][] penalised() {
        double[][] matrix = Vectors.mapRows(curvature, double[]::clone);
        IntStream.range(0, ridges.length).forEach(term -> matrix[term][term] += ridges[term]);
        return matrix;
    }

    private LogisticNewton.Contribution contribution(int row, double logRatio) {
        double mass = events.masses()[row];
        return LogisticNewton.Contribution.of(
                offset + logRatio, row < events.xCount() ? mass : 0, row < events.xCount() ? 0 : mass);
    }

    private void renewCurvature(double[] coefficients) {
        int[] steering =
                ++curvatures > PATIENCE ? rows : Indices.where(rows, row -> events.turns()[row] < STEERING_EVENTS);
        double[] own = events.totals(steering);
        double[][] block = new double[ridges.length][QuadraticTerms.BLOCK];
        double[] weights = new double[QuadraticTerms.BLOCK];
        double[] weighted = new double[QuadraticTerms.BLOCK];
        double[] products = new double[ridges.length];
        curvature = new double[ridges.length][ridges.length];
        for (int from = 0; from < steering.length; from += QuadraticTerms.BLOCK) {
            Chunks.stopIfInterrupted();
            int size = terms.fill(block, events.scores(), steering, from);
            double[] logs = QuadraticTerms.combine(coefficients, block);
            Arrays.fill(weights, 0);
            for (int i = 0; i < size; i++) {
                int side = steering[from + i] < events.xCount() ? 0 : 1;
                weights[i] = contribution(steering[from + i], logs[i]).curvature() / own[side] * totals[side];
            }
            for (int term = 0; term < block.length; term++) {
                Vectors.multiply(weights, block[term], weighted);
                Dots.dots(weighted, block, term + 1, products);
                for (int other = 0; other <= term; other++) {
                    curvature[term][other] += products[other];
                }
            }
        }
        for (int term = 0; term < block.length; term++) {
            for (int other = 0; other < term; other++) {
                curvature[other][term] = curvature[term][other];
            }
        }
    }

    /** The penalised loss and its score, on all rows. */
    private final class State implements LogisticNewton.State {
        private final double[] coefficients;
        private final double[] score;
        private final double loss;

        State(double[] coefficients) {
            this.coefficients = coefficients;
            score = Vectors.of(ridges.length, term -> -ridges[term] * coefficients[term]);
            double sum = -Dots.dot(score, coefficients) / 2;
            double[][] block = new double[score.length][QuadraticTerms.BLOCK];
            double[] products = new double[score.length];
            for (int from = 0; from < rows.length; from += QuadraticTerms.BLOCK) {
                Chunks.stopIfInterrupted();
                int size = terms.fill(block, events.scores(), rows, from);
                double[] logs = QuadraticTerms.combine(coefficients, block);
                double[] residuals = new double[QuadraticTerms.BLOCK];
                for (int i = 0; i < size; i++) {
                    LogisticNewton.Contribution own = contribution(rows[from + i], logs[i]);
                    sum += own.loss();
                    residuals[i] = own.residual();
                }
                Vectors.addTo(score, 1, Dots.dots(residuals, block, block.length, products));
            }
            loss = sum;
        }

        @Override
        public double loss() {
            return loss;
        }

        @Override
        public Optional<double[]> newtonStep() {
            double[] step = curvatures == 0 ? null : NormalEquations.solve(penalised(), score);
            if (step == null || !(Dots.dot(step, score) <= FAST * lastLength)) {
                renewCurvature(coefficients);
                step = NormalEquations.solve(penalised(), score);
            }
            lastLength = Dots.dot(step, score);
            return Double.isFinite(lastLength) ? Optional.of(step) : Optional.empty();
        }

        @Override
        public boolean isSettled(double[] step) {
            return Dots.dot(step, score) <= SETTLED;
        }
    }
}
