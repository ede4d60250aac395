package org.ordstat.numerics;

import org.ordstat.spi.Chance;

/**
 * Poisson and binomial chances in logarithms, for hot loops and for chances close to 1.
 *
 * <p>They follow Loader's saddle-point form, whose error does not grow with the counts.
 */
public final class Counts {
    private static final int TABULATED = 16;
    private static final double[] SMALL_NORMALISERS = smallNormalisers();

    private Counts() {}

    public static double logPoisson(int count, double mean) {
        return -deviance(count, mean) - normaliser(count);
    }

    public static double logBinomial(int count, int trials, Chance chance) {
        return normaliser(trials)
                - normaliser(count)
                - normaliser(trials - count)
                - binomialDeviance(count, trials, chance);
    }

    /** k log(k/μ) + μ − k. By Chernoff, a Poisson count is at least as far out as k with chance below e to minus this. */
    public static double deviance(double count, double mean) {
        if (count == 0) {
            return mean;
        }
        double excess = count - mean;
        double ratio = excess / (count + mean);
        if (Math.abs(ratio) > 0.1) {
            double quotient = count / mean;
            return count * (Double.isInfinite(quotient) ? Math.log(count) - Math.log(mean) : Math.log(quotient))
                    - excess;
        }
        // log(k/μ) = 2 atanh(ratio); its first term cancels against the excess. The first term left out is below 1e-18.
        double square = ratio * ratio;
        double series = 1.0 / 11 + square * (1.0 / 13 + square * (1.0 / 15 + square / 17));
        series = 1.0 / 3 + square * (1.0 / 5 + square * (1.0 / 7 + square * (1.0 / 9 + square * series)));
        return ratio * (excess + 2 * count * square * series);
    }

    /** n · KL(Bernoulli(k/n) ‖ Bernoulli(p)), the exponent of Chernoff's bound on a binomial tail. */
    public static double binomialDeviance(double count, double trials, Chance chance) {
        return deviance(count, trials * chance.value()) + deviance(trials - count, trials * chance.complement());
    }

    /** The least count to keep so that a binomial count is below it with chance under e^−depth. */
    public static int leastLikely(int trials, Chance chance, double depth) {
        int mean = (int) Math.min(trials, Math.ceil(trials * chance.value()));
        return Bisection.first(0, mean, count -> binomialDeviance(count, trials, chance) <= depth);
    }

    /** The greatest count to keep so that a binomial count is above it with chance under e^−depth. */
    public static int greatestLikely(int trials, Chance chance, double depth) {
        return trials - leastLikely(trials, chance.mirrored(), depth);
    }

    /** log(k!) − k log k + k, by Stirling's series. */
    private static double normaliser(int count) {
        if (count < TABULATED) {
            return SMALL_NORMALISERS[count];
        }
        double inverse = 1.0 / count;
        double square = inverse * inverse;
        return 0.5 * Math.log(2 * Math.PI * count)
                + inverse
                        * (1.0 / 12
                                - square * (1.0 / 360 - square * (1.0 / 1260 - square * (1.0 / 1680 - square / 1188))));
    }

    private static double[] smallNormalisers() {
        double[] table = new double[TABULATED];
        double factorial = 1;
        for (int count = 1; count < TABULATED; count++) {
            factorial *= count;
            table[count] = Math.log(factorial / Math.pow(count, count) * Math.exp(count));
        }
        return table;
    }
}
