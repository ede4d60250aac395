package org.ordstat.multitest.alternative;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.ordstat.multitest.power.Alternative;
import org.ordstat.numerics.Counts;
import org.ordstat.spi.Chance;
import org.ordstat.spi.InvalidInputException;

/** The p-value of an F test. The residual share of the sum of squares is a Poisson mixture of beta laws. */
record VarianceRatioTest(double between, double within, double noncentrality) implements Alternative {
    VarianceRatioTest {
        if (!(noncentrality >= 0 && noncentrality <= 1e8)) {
            throw new InvalidInputException(
                    "The ncp of f is " + noncentrality + ", but must be at least 0 and at most 1e8.");
        }
    }

    @Override
    public Chance cdf(double level) {
        if (level == 0 || level == 1 || noncentrality == 0) {
            return Chance.of(level);
        }
        double residual = BetaDistribution.of(within / 2, between / 2).inverseCumulativeProbability(level);
        double rejected = mixture(j -> RegularizedBeta.value(residual, within / 2, between / 2 + j));
        return rejected <= 0.5
                ? Chance.of(rejected)
                : Chance.of(mixture(j -> RegularizedBeta.complement(residual, within / 2, between / 2 + j)))
                        .mirrored();
    }

    /** The terms have one peak, so the sum goes outwards from the Poisson mode until they have died away. */
    private double mixture(IntToDoubleFunction tail) {
        int mode = (int) (noncentrality / 2);
        double sum = 0;
        for (int direction = -1; direction <= 1; direction += 2) {
            double term = Double.POSITIVE_INFINITY;
            for (int j = direction < 0 ? mode : mode + 1; j >= 0 && term > 1e-19 * sum; j += direction) {
                term = Math.exp(Counts.logPoisson(j, noncentrality / 2)) * tail.applyAsDouble(j);
                sum += term;
            }
        }
        return Math.min(1, sum);
    }
}
