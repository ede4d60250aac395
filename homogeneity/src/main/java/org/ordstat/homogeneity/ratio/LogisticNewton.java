package org.ordstat.homogeneity.ratio;

import java.util.Optional;
import java.util.function.Function;
import org.ordstat.numerics.Vectors;

/** Damped Newton steps on the loss of a logistic regression, whatever its terms. */
final class LogisticNewton {
    /** A far outlier's log odds grow by about 1 a step, until its weight underflows near 745. */
    private static final int MOST_STEPS = 1000;
    /** A step that loses less of the likelihood than this share has met only rounding. */
    private static final double ROUNDING = 1e-11;

    private LogisticNewton() {}

    /** The loss at some coefficients. */
    interface State {
        double loss();

        /** Nothing if the curvature has overflowed. */
        Optional<double[]> newtonStep();

        boolean isSettled(double[] step);
    }

    /** What one value adds to the negative log likelihood, to its score, and to its curvature. */
    record Contribution(double loss, double residual, double curvature) {
        /** {@code xs} and {@code ys} are the samples' masses at the value. */
        static Contribution of(double logOdds, double xs, double ys) {
            double odds = Math.exp(-Math.abs(logOdds));
            double likelier = 1 / (1 + odds);
            double rarer = odds * likelier;
            return new Contribution(
                    (xs + ys) * Math.log1p(odds) + (logOdds > 0 ? ys : xs) * Math.abs(logOdds),
                    logOdds > 0 ? xs * rarer - ys * likelier : xs * likelier - ys * rarer,
                    (xs + ys) * rarer * likelier);
        }
    }

    /** The coefficients of the least loss, or nothing if the steps do not settle. */
    static Optional<double[]> minimise(double[] start, Function<double[], State> stateAt) {
        double[] coefficients = start;
        State state = stateAt.apply(start);
        for (int iteration = 0; iteration < MOST_STEPS; iteration++) {
            Optional<double[]> step = state.newtonStep();
            if (step.isEmpty()) {
                break;
            }
            double[] moved = Vectors.plus(coefficients, 1, step.get());
            if (state.isSettled(step.get())) {
                return Optional.of(moved);
            }
            State next = stateAt.apply(moved);
            for (double share = 0.5; share > 0 && !(next.loss() <= state.loss() * (1 + ROUNDING)); share /= 2) {
                moved = Vectors.plus(coefficients, share, step.get());
                next = stateAt.apply(moved);
            }
            coefficients = moved;
            state = next;
        }
        return Optional.empty();
    }
}
