package org.ordstat.numerics;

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

    /** log(1 − eᵃ), for a ≤ 0. */
    public static double complement(double a) {
        return a > -LN_2 ? Math.log(-Math.expm1(a)) : Math.log1p(-Math.exp(a));
    }
}
