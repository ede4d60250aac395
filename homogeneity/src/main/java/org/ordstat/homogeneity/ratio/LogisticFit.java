package org.ordstat.homogeneity.ratio;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ordstat.homogeneity.divergence.DensityRatio;
import org.ordstat.homogeneity.matching.NormalEquations;
import org.ordstat.homogeneity.sample.Pooled;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;

/** The polynomial logistic regression, on values standardised by their quartiles. */
final class LogisticFit {

    /** Newton's error is about the square of its last step. */
    private static final double SETTLED = 1e-8;

    private final Pooled pooled;
    private final int terms;
    private final double centre;
    private final double scale;
    private final double offset;

    LogisticFit(Pooled pooled, int degree) {
        this.pooled = pooled;
        terms = degree + 1;
        int last = pooled.size() - 1;
        centre = pooled.value(last / 2);
        scale = (pooled.value(last - last / 4) - pooled.value(last / 4)) / 2;
        offset = Math.log(pooled.xSize() / pooled.ySize());
    }

    DensityRatio solve() {
        return new Polynomial(
                LogisticNewton.minimise(new double[terms], State::new)
                        .orElseThrow(
                                () -> new InvalidInputException(
                                        "Moment matching of degree " + (terms - 1) + " did not converge: the samples"
                                                + " are close to separation, or have extreme outliers. Use kernel densities or a lower degree.")),
                centre,
                scale);
    }

    private double standardised(int index) {
        return (pooled.value(index) - centre) / scale;
    }

    private static double evaluate(double[] coefficients, double value) {
        double sum = 0;
        for (int k = coefficients.length - 1; k >= 0; k--) {
            sum = sum * value + coefficients[k];
        }
        return sum;
    }

    /** The negative log likelihood and its derivatives. The Hessian depends only on the sum of its indices. */
    private final class State implements LogisticNewton.State {
        final double[] coefficients;
        final double[] score = new double[terms];
        final double[] curvature = new double[2 * terms - 1];
        final double loss;

        State(double[] coefficients) {
            Chunks.stopIfInterrupted();
            this.coefficients = coefficients;
            double sum = 0;
            for (int index = 0; index < pooled.size(); index++) {
                double value = standardised(index);
                LogisticNewton.Contribution own = LogisticNewton.Contribution.of(
                        offset + evaluate(coefficients, value), pooled.xMass(index), pooled.yMass(index));
                sum += own.loss();
                addPowers(score, own.residual(), value);
                addPowers(curvature, own.curvature(), value);
            }
            loss = sum;
        }

        private static void addPowers(double[] sums, double weight, double value) {
            double term = weight;
            for (int k = 0; k < sums.length; k++) {
                sums[k] += term;
                term *= value;
            }
        }

        @Override
        public double loss() {
            return loss;
        }

        @Override
        public boolean isSettled(double[] step) {
            for (int index = 0; index < pooled.size(); index++) {
                double value = standardised(index);
                if (!(Math.abs(evaluate(step, value)) <= SETTLED * (1 + Math.abs(evaluate(coefficients, value))))) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public Optional<double[]> newtonStep() {
            if (!Double.isFinite(curvature[2 * terms - 2])) {
                return Optional.empty();
            }
            double[][] hessian = Vectors.rows(terms, row -> Arrays.copyOfRange(curvature, row, row + terms));
            return Optional.of(NormalEquations.solve(hessian, score));
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Polynomial(double[] coefficients, double centre, double scale) implements DensityRatio {

        @Override
        public double log(double value) {
            return evaluate(coefficients, (value - centre) / scale);
        }

        @Override
        public String toString() {
            return Summary.of(this).with("theta", theta()).toString();
        }

        /** Horner's scheme on polynomials, with (value − centre)/scale as the variable. */
        @Override
        public List<Double> theta() {
            double[] theta = new double[coefficients.length];
            for (int k = theta.length - 1; k >= 0; k--) {
                for (int power = theta.length - 1; power > 0; power--) {
                    theta[power] = (theta[power - 1] - centre * theta[power]) / scale;
                }
                theta[0] = coefficients[k] - centre / scale * theta[0];
            }
            return Arrays.stream(theta).boxed().toList();
        }
    }
}
