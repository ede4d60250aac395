package org.ordstat.maldi.statistic;

import org.ordstat.numerics.Normal;
import org.ordstat.numerics.ranks.Limit;
import org.ordstat.numerics.ranks.Ties;

/** How far the normal law holds for ξ. */
public final class XiLimit {
    private XiLimit() {}

    /**
     * The class changes are a sum of terms: nearly a χ²₁ for each block of ties, and a rare event for each pair of
     * neighbours if one class is rare. Both skew it. The cumulants are in units of the product of the classes' shares.
     */
    public static Limit judge(double pValue, Ties ties) {
        double share = (double) ties.first() / ties.total();
        double spread = share * (1 - share);
        double variance = 0;
        double ofSquares = 0;
        double ofRareEvents = 0;
        double previous = 0;
        for (int size : ties.sizes()) {
            double inverse = 1.0 / size;
            variance += 8 * (1 - inverse) + 4 * inverse * previous;
            ofSquares += 64 * (1 - inverse) * (1 - inverse);
            ofRareEvents += 8 * (Math.pow(inverse * previous, 2) + 4 * (1 - inverse) * inverse);
            previous = inverse;
        }
        double skewness = (ofSquares + ofRareEvents * (1 - 4 * spread) / spread) / Math.pow(variance, 1.5);
        double step = 1 / (spread * Math.sqrt(variance));
        double z = -Normal.quantile(Math.max(Double.MIN_NORMAL, pValue));
        double out = Math.max(0, z);
        double drift = skewness * (1 + out * out * out) / 6 + Math.pow(out, 4) / (3 * variance) + step * (1 + out) / 2;
        return new Limit(
                pValue,
                drift <= Limit.DRIFT,
                Math.max(pValue, Limit.skewedTail(Math.max(-40, z - step), 1.2 * skewness)));
    }
}
