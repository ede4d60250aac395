package org.ordstat.stress.skew;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.stress.matrix.Rows;

/** Holdings of the factors. A move x loses −weightsᵀx. */
public final class Portfolio {
    private final double[] weights;

    private Portfolio(double[] weights) {
        this.weights = weights;
    }

    /** A short position is negative. The weights need not sum to 1. */
    public static Portfolio of(double... weights) {
        if (Arrays.stream(Checks.allFinite("the weights", weights)).allMatch(weight -> weight == 0)) {
            throw new InvalidInputException(
                    "Every weight is 0, so the portfolio cannot lose. At least one must not be.");
        }
        return new Portfolio(weights.clone());
    }

    /** The same share of each of so many factors. */
    public static Portfolio equal(int factors) {
        double[] weights =
                Vectors.filled(Checks.count("The number of factors", factors, 1, Integer.MAX_VALUE), 1.0 / factors);
        return new Portfolio(weights);
    }

    /** Holdings by name, in the order of the factors. One that is not named is not held. Case counts only where it must. */
    public static Portfolio ofNamed(Map<String, Double> holdings, List<String> factors) {
        double[] weights = new double[factors.size()];
        BitSet named = new BitSet();
        holdings.forEach((name, weight) -> {
            int[] alike = Indices.where(
                    weights.length,
                    j -> factors.contains(name)
                            ? factors.get(j).equals(name)
                            : factors.get(j).equalsIgnoreCase(name.strip()));
            if (alike.length != 1) {
                throw new InvalidInputException(
                        "The holding \"" + name + "\" is not one of the factors: " + String.join(", ", factors) + ".");
            }
            if (named.get(alike[0])) {
                throw new InvalidInputException("The holding " + factors.get(alike[0]) + " is named twice.");
            }
            named.set(alike[0]);
            weights[alike[0]] = weight;
        });
        return of(weights);
    }

    /** A copy of the weights. */
    public double[] weights() {
        return weights.clone();
    }

    /** Minus the sum of weight times move. A gain is negative. */
    public double loss(double... move) {
        if (move.length != weights.length) {
            throw new InvalidInputException(
                    "There are " + weights.length + " weights, but " + move.length + " factors.");
        }
        return 0 - Dots.dot(weights, move);
    }

    /** Each holding's part of the loss. */
    public double[] contributions(double... move) {
        Rows.oneForEach("the move", move, weights.length);
        return Vectors.of(move.length, j -> 0 - weights[j] * move[j]);
    }

    @Override
    public String toString() {
        return Summary.of(this).with("weights", weights).toString();
    }
}
