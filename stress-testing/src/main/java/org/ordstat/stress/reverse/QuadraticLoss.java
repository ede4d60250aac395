package org.ordstat.stress.reverse;

import java.util.function.ToDoubleFunction;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.stress.matrix.Rows;

/** A book's loss to the second order: a move x loses −(constant + wᵀx + ½xᵀΓx). */
public final class QuadraticLoss implements ToDoubleFunction<double[]> {
    /** Asymmetry up to this share is rounding in a file. */
    private static final double ROUNDING = 1e-6;

    private final double constant;
    private final double[] weights;
    private final double[][] gamma;

    QuadraticLoss(double constant, double[] weights, double[][] gamma) {
        this.constant = constant;
        this.weights = weights;
        this.gamma = gamma;
    }

    /** From the first and second derivatives of the book's value. The first may all be 0, as in a hedged book. */
    public static QuadraticLoss of(double[] weights, double[][] gamma) {
        int size = Checks.count(
                "The number of weights", Checks.allFinite("the weights", weights).length, 1, Integer.MAX_VALUE);
        for (double[] row : gamma.length == 0 ? new double[1][0] : gamma) {
            if (gamma.length != size || Checks.allFinite("the second derivatives", row).length != size) {
                throw new InvalidInputException("The second derivatives are " + gamma.length + " by " + row.length
                        + ", but must be " + size + " by " + size + ": a row and a column for each factor.");
            }
        }
        double[][] symmetric = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double unit = Math.abs(gamma[i][j]) + Math.sqrt(Math.abs(gamma[i][i] * gamma[j][j]));
                if (Math.abs(gamma[i][j] - gamma[j][i]) > ROUNDING * unit) {
                    throw new InvalidInputException("The second derivatives must be symmetric, but have " + gamma[i][j]
                            + " in row " + (i + 1) + ", column " + (j + 1) + ", and " + gamma[j][i] + " opposite.");
                }
                symmetric[i][j] = 0.5 * gamma[i][j] + 0.5 * gamma[j][i];
            }
        }
        return new QuadraticLoss(0, weights.clone(), symmetric);
    }

    /** The loss of a move. */
    @Override
    public double applyAsDouble(double[] move) {
        Rows.oneForEach("the move", move, weights.length);
        return 0 - (constant + Dots.dot(weights, move) + 0.5 * Dots.dot(move, Rows.times(gamma, move)));
    }

    /** The gain if nothing moves, such as time decay. It is 0 unless the form was fitted. */
    public double constant() {
        return constant;
    }

    /** The first derivatives of the book's value. */
    public double[] weights() {
        return weights.clone();
    }

    /** The second derivatives of the book's value. */
    public double[][] gamma() {
        return Rows.copy(gamma);
    }

    /** The loss's gradient at a move. */
    double[] slopes(double[] move) {
        return Vectors.times(-1, Vectors.plus(weights, 1, Rows.times(gamma, move)));
    }

    /** The loss's second derivatives along some steps. */
    double[][] curvatures(double[][] steps) {
        return Vectors.mapRows(steps, step -> Vectors.times(-1, Rows.times(steps, Rows.times(gamma, step))));
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("constant", constant)
                .with("weights", weights)
                .toString();
    }
}
