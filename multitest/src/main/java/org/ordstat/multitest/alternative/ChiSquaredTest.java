package org.ordstat.multitest.alternative;

import java.util.function.DoubleBinaryOperator;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.ordstat.multitest.power.Alternative;
import org.ordstat.numerics.Counts;
import org.ordstat.spi.Chance;
import org.ordstat.spi.InvalidInputException;

/** The p-value of a χ² test. A non-central χ² is a Poisson mixture of central ones. */
record ChiSquaredTest(double degrees, double noncentrality) implements Alternative {
    private static final double GREATEST_NONCENTRALITY = 1e8;

    ChiSquaredTest {
        if (!(noncentrality >= 0 && noncentrality <= GREATEST_NONCENTRALITY)) {
            throw new InvalidInputException(
                    "The ncp of chisq is " + noncentrality + ", but must be at least 0 and at most 1e8.");
        }
    }

    @Override
    public Chance cdf(double level) {
        if (level == 0 || level == 1 || noncentrality == 0) {
            return Chance.of(level);
        }
        double critical = ChiSquaredDistribution.of(degrees).inverseSurvivalProbability(level);
        return critical > degrees + noncentrality
                ? Chance.of(mixture(RegularizedGamma.Q::value, critical))
                : Chance.of(mixture(RegularizedGamma.P::value, critical)).mirrored();
    }

    /** Sums the tail away from the mean, outwards from its largest term, where j (j + df/2) = ncp · x/4. */
    private double mixture(DoubleBinaryOperator tail, double x) {
        int peak = (int) ((Math.sqrt(degrees * degrees / 4 + noncentrality * x) - degrees / 2) / 2);
        double sum = 0;
        for (int direction = -1; direction <= 1; direction += 2) {
            double term = Double.POSITIVE_INFINITY;
            for (int j = direction < 0 ? peak : peak + 1; j >= 0 && term > 1e-19 * sum; j += direction) {
                term = Math.exp(Counts.logPoisson(j, noncentrality / 2)) * tail.applyAsDouble(degrees / 2 + j, x / 2);
                sum += term;
            }
        }
        return Math.min(1, sum);
    }
}
