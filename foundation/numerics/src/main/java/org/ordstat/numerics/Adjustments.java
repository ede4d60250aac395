package org.ordstat.numerics;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.InvalidInputException;

/** The checks on both sides of a multiple test. */
public final class Adjustments {
    private Adjustments() {}

    /** Applies {@code rule} to the p-values that are not NaN. The others keep their places. */
    public static double[] checked(String title, double[] pValues, double alpha, UnaryOperator<double[]> rule) {
        Checks.level("alpha", alpha);
        double[] present = present(pValues);
        return spread(plausible(title, rule.apply(present), present), pValues);
    }

    /** The adjusted values of the {@link #present} p-values, with NaN in the places of the others. */
    public static double[] spread(double[] adjusted, double[] pValues) {
        if (adjusted.length == pValues.length) {
            return adjusted;
        }
        double[] spread = new double[pValues.length];
        for (int row = 0, next = 0; row < spread.length; row++) {
            spread[row] = Double.isNaN(pValues[row]) ? Double.NaN : adjusted[next++];
        }
        return spread;
    }

    /** Those that are not NaN: the same array if that is all. */
    public static double[] present(double[] pValues) {
        int missing = 0;
        for (int i = 0; i < pValues.length; i++) {
            if (Double.isNaN(pValues[i])) {
                missing++;
            } else if (pValues[i] < 0 || pValues[i] > 1) {
                Checks.probability("P-value number " + (i + 1), pValues[i]);
            }
        }
        if (missing == pValues.length) {
            throw new InvalidInputException("There are no p-values.");
        }
        return missing == 0 ? pValues : Vectors.where(pValues, p -> !Double.isNaN(p));
    }

    /** What a plugin gave for these p-values, if it can be right. */
    public static double[] plausible(String title, double @Nullable [] adjusted, double[] pValues) {
        int count = pValues.length;
        if (adjusted == null || adjusted.length != count) {
            throw new InvalidInputException(
                    "The " + title + " procedure gave " + (adjusted == null ? 0 : adjusted.length)
                            + " adjusted p-values for " + count + " p-values, but must give one for each.");
        }
        for (int i = 0; i < count; i++) {
            if (!(adjusted[i] >= 0 && adjusted[i] <= 1)) {
                Checks.probability(
                        "Adjusted p-value number " + (i + 1) + " of the " + title + " procedure", adjusted[i]);
            }
        }
        if (IntStream.range(1, count).allMatch(i -> adjusted[i - 1] <= adjusted[i])
                && IntStream.range(1, count)
                        .anyMatch(i -> pValues[i - 1] > pValues[i] && adjusted[i - 1] < adjusted[i] * (1 - 1e-9))) {
            throw new InvalidInputException(
                    "The " + title
                            + " procedure gave its adjusted p-values sorted, but must give each in the place of its own p-value.");
        }
        return adjusted;
    }
}
