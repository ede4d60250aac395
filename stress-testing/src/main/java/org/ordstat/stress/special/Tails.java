package org.ordstat.stress.special;

import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.ordstat.numerics.Logs;

/** Logarithms of the t law, on the special functions of Commons Numbers. */
public final class Tails {

    /** Past this t the expansion of the tail in 1/t² has a term below 1e-17. */
    private static final double FAR = 9;

    private Tails() {}

    /** The logarithm of the constant of a standard t density, or of a normal one if df is infinite. */
    public static double logConstant(double df, int dimension) {
        double half = dimension / 2.0;
        return Double.isInfinite(df)
                ? -half * Math.log(2 * Math.PI)
                : LogGamma.value(half) - LogBeta.value(df / 2, half) - half * Math.log(df * Math.PI);
    }

    public static double logStudentDensity(double t, double df) {
        return logConstant(df, 1) - (df + 1) / 2 * Math.log1p(t * t / df);
    }

    /** log T(t; df). */
    public static double logStudent(double t, double df) {
        if (t > 0) {
            return Logs.complement(logStudent(-t, df));
        }
        double square = t * t;
        if (t > -FAR) {
            return Math.log((square < df
                            ? RegularizedBeta.complement(square / (df + square), 0.5, df / 2)
                            : RegularizedBeta.value(df / (df + square), df / 2, 0.5))
                    / 2);
        }
        // T(t) = density · (1/|t| + |t|/df) · ₂F₁(½, 1; df/2 + 1; −df/t²).
        double sum = 1;
        double term = 1;
        for (int k = 0; k < 40 && Math.abs(term) > 1e-17; k++) {
            term *= -(2 * k + 1) / (square * (1 + (2 * k + 2) / df));
            sum += term;
        }
        return Double.isInfinite(t) ? t : logStudentDensity(t, df) + Math.log(sum * (-1 / t - t / df));
    }

    /** The derivative of {@link #logStudent} in t. */
    public static double studentSlope(double t, double df) {
        return Math.exp(logStudentDensity(t, df) - logStudent(t, df));
    }
}
