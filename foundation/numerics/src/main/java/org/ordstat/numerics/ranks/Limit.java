package org.ordstat.numerics.ranks;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.ordstat.numerics.Normal;

/**
 * A p-value from a limit law, and how far to trust it.
 *
 * @param accurate whether it is within about 20% of the exact one
 * @param ceiling what the exact one does not exceed by more than that; 1 if nothing is known
 */
public record Limit(double pValue, boolean accurate, double ceiling) {
    /** The greatest error that counts as accurate, as a logarithm. */
    public static final double DRIFT = 0.2;

    /** The tail at z deviations of the gamma law with this skewness, which is no lighter than that of a sum of counts. */
    public static double skewedTail(double z, double skewness) {
        if (skewness < 1e-3) {
            return Normal.cdf(-z * (1 - Math.min(0.5, skewness * z / 6)));
        }
        double shape = 4 / (skewness * skewness);
        return RegularizedGamma.Q.value(shape, Math.max(0, shape + z * Math.sqrt(shape)));
    }

    /**
     * Judges the limit law of a sum of squares, such as Anderson and Darling's. Its tail is that of its first term, which is
     * all but a squared rank sum, so it errs as that does. The constants were fitted to simulated tails.
     *
     * @param widening by what share ties may widen the first term's variance beyond what the law assumes
     */
    public static Limit ofSquares(double pValue, Ties ties, double widening) {
        RankSumShape shape = RankSumShape.of(ties);
        double z = -Normal.quantile(Math.max(Double.MIN_NORMAL, Math.min(1, pValue) / 2));
        double carriers = (double) ties.smaller() * (ties.total() - ties.sizes()[ties.largest()]) / ties.total();
        double drift = Math.log(Math.cosh(shape.skewness() * z * z * z / 6))
                + Math.abs(shape.quartic()) * Math.pow(z, 4)
                + (2 + z) / (2 * carriers)
                + widening * (1 + z * z) / 2;
        double narrowed = z / Math.sqrt(1 + widening);
        double ceiling =
                (skewedTail(narrowed, Math.abs(shape.skewness())) + Normal.cdf(-narrowed)) * (1 + (2 + z) / carriers);
        return new Limit(pValue, drift <= DRIFT, Math.min(1, Math.max(pValue, ceiling)));
    }
}
