package org.ordstat.numerics;

import org.ordstat.spi.Chance;

/** Kolmogorov's limit law: that of the greatest absolute value of a Brownian bridge. */
public final class Kolmogorov {
    /** On its side of 1, the first term that either series leaves out is below 1e-30 of the sum. */
    private static final int TERMS = 5;

    /** The upper tail here is below every positive double. */
    private static final double FAR = 20;

    /** The critical value of any level lies above 2⁻⁴, so these reach its last bit. */
    private static final int HALVINGS = 64;

    private Kolmogorov() {}

    /** P(K ≤ x) with P(K &gt; x), each to full relative accuracy. */
    public static Chance cdf(double x) {
        if (x <= 0) {
            return Chance.ZERO;
        }
        double sum = 0;
        if (x < 1) {
            for (int k = TERMS; k >= 1; k--) {
                double angle = (2 * k - 1) * Math.PI / x;
                sum += Math.exp(-angle * angle / 8);
            }
            return Chance.of(Math.sqrt(2 * Math.PI) * sum / x);
        }
        for (int k = TERMS; k >= 1; k--) {
            sum = Math.exp(-2.0 * k * k * x * x) - sum;
        }
        return Chance.of(2 * sum).mirrored();
    }

    /** The x that K exceeds with chance {@code alpha}, by bisection down to neighbouring doubles. */
    public static double criticalValue(double alpha) {
        Chance wanted = Chance.of(Checks.level("The level alpha", alpha)).mirrored();
        return Math.nextUp(Bisection.last(0, FAR, HALVINGS, x -> cdf(x).isBelow(wanted)));
    }
}
