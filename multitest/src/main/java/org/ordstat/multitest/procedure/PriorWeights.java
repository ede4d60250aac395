package org.ordstat.multitest.procedure;

import java.util.Optional;
import java.util.stream.IntStream;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;

/** A weight for each p-value, scaled to a mean of 1 over those that are not missing (Genovese, Roeder and Wasserman). */
final class PriorWeights {
    /** In standard errors. Large p-values are nearly all nulls, among which a prior weight says nothing of p. */
    private static final double CLEAR_TREND = 4;

    /** A weaker trend is no proof, as the large p-values of weak effects give one. */
    private static final double STRONG_TREND = 0.3;

    private final double[] weights;

    PriorWeights(double[] given, double[] pValues) {
        Checks.count("The number of weights", given.length, pValues.length, pValues.length);
        int[] present = Indices.where(given.length, row -> !Double.isNaN(pValues[row]));
        for (int row : present) {
            if (!(given[row] >= 0 && Double.isFinite(given[row]))) {
                throw new InvalidInputException(
                        "Weight number " + (row + 1) + " is " + given[row] + ", but must be finite and not negative.");
            }
        }
        double largest =
                IntStream.of(present).mapToDouble(row -> given[row]).max().orElse(0);
        if (largest == 0) {
            throw new InvalidInputException("All weights are 0, but one at least must be positive.");
        }
        double mean = IntStream.of(present)
                .mapToDouble(row -> given[row] / largest)
                .average()
                .orElseThrow();
        weights = Vectors.map(given, weight -> weight / largest / mean);
    }

    double[] divide(double[] pValues) {
        return Vectors.of(
                pValues.length,
                row -> weights[row] == 0 && pValues[row] >= 0 ? 1 : Math.min(1, pValues[row] / weights[row]));
    }

    double[] divideLog10(double[] log10) {
        return Vectors.of(
                log10.length, row -> weights[row] == 0 ? 0 : Math.min(0, log10[row] - Math.log10(weights[row])));
    }

    Optional<Caveat> caveat(double[] pValues) {
        int[] large = Indices.where(pValues.length, row -> pValues[row] > 0.5);
        double[] p = Vectors.centred(Vectors.pick(pValues, large));
        double[] w = Vectors.centred(Vectors.pick(weights, large));
        double trend = -Dots.dot(p, w) / Math.sqrt(Dots.dot(p, p) * Dots.dot(w, w));
        return trend > Math.max(STRONG_TREND, CLEAR_TREND / Math.sqrt(large.length))
                ? Optional.of(
                        Caveat.doubt(
                                CaveatKind.WEIGHTS_FROM_DATA,
                                "The weights fall as the p-values rise, even among those above 0.5, so they seem to come from the same data. The adjusted p-values are then too small. Take weights that were fixed before the tests."))
                : Optional.empty();
    }
}
