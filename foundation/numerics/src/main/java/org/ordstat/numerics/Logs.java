package org.ordstat.numerics;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;

/** Arithmetic on numbers that are held as their natural logarithms. */
public final class Logs {
    public static final double LN_2 = Math.log(2);
    public static final double LN_10 = Math.log(10);

    private Logs() {}

    /** log(eᵃ + eᵇ). */
    public static double add(double a, double b) {
        double larger = Math.max(a, b);
        return Double.isInfinite(larger) ? larger : larger + Math.log1p(Math.exp(Math.min(a, b) - larger));
    }

    /** log Φ(x), in both tails. In the lower, Φ(x) = ½ · erfcx(−x/√2) · exp(−x²/2). */
    public static double normalCdf(double x) {
        double scaled = Math.abs(x) * Math.sqrt(0.5);
        return x < 0 ? Math.log(Erfcx.value(scaled) / 2) - x * x / 2 : Math.log1p(-Erfc.value(scaled) / 2);
    }

    /** log(1 − eᵃ), for a ≤ 0. */
    public static double complement(double a) {
        return a > -LN_2 ? Math.log(-Math.expm1(a)) : Math.log1p(-Math.exp(a));
    }
}
