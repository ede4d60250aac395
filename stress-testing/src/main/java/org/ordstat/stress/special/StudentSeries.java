package org.ordstat.stress.special;

import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogBeta;

/**
 * log T(u√m; m) with its derivatives in u and m, for many u at one m. The two hypergeometric series of T share their
 * coefficients between the points and give the derivative in m for one more product a term. For one thread.
 */
public final class StudentSeries {
    private static final int CENTRAL_TERMS = 140;
    private static final int TAIL_TERMS = 56;
    private static final double LAST_TERM = 1e-15;
    /** Below this t, ½ − series loses over three digits. */
    private static final double LEAST_CENTRAL = -3;

    private static final double MOST_CENTRAL = 6.5;
    private static final double NEGLIGIBLE_LOG = -40;

    private final double df;
    private final double rootDf;
    private final double logConstant;
    private final double constantSlope;
    private final double[] centralRatios = new double[CENTRAL_TERMS];
    private final double[] centralSlopes = new double[CENTRAL_TERMS];
    private final double[] tailRatios = new double[TAIL_TERMS];
    private final double[] tailSlopes = new double[TAIL_TERMS];
    private double slope;
    private double dfSlope;

    public StudentSeries(double df) {
        this.df = df;
        rootDf = Math.sqrt(df);
        logConstant = -LogBeta.value(df / 2, 0.5);
        constantSlope = (Digamma.value((df + 1) / 2) - Digamma.value(df / 2)) / 2;
        double central = 0;
        double tail = 0;
        for (int k = 0; k < CENTRAL_TERMS; k++) {
            central += 1 / (df + 1 + 2 * k);
            centralRatios[k] = (df + 1 + 2 * k) / (3 + 2 * k);
            centralSlopes[k] = central;
            if (k < TAIL_TERMS) {
                tail += 1 / (df + 2 + 2 * k);
                tailRatios[k] = (df + 1 + 2 * k) / (df + 2 + 2 * k);
                tailSlopes[k] = central - tail;
            }
        }
    }

    /** Also sets {@link #slope} and {@link #dfSlope}. */
    public double logCdf(double u) {
        double base = 1 + u * u;
        double logBase = Math.log(base);
        double logDensity = logConstant - (df + 1) / 2 * logBase;
        double t = u * rootDf;
        if (u > 0 && logDensity < NEGLIGIBLE_LOG) {
            slope = 0;
            dfSlope = 0;
            return 0;
        }
        boolean tail = base > 2;
        if (!tail && !(t > LEAST_CENTRAL && t < MOST_CENTRAL)) {
            return direct(u, logDensity);
        }
        double x = (tail ? 1 : u * u) / base;
        double[] ratios = tail ? tailRatios : centralRatios;
        double[] slopes = tail ? tailSlopes : centralSlopes;
        double term = 1;
        double sum = 1;
        double sumSlope = 0;
        for (int k = 0; k < ratios.length && term > LAST_TERM * sum; k++) {
            term *= ratios[k] * x;
            sum += term;
            sumSlope += term * slopes[k];
        }
        double logSlope = constantSlope - logBase / 2 + sumSlope / sum - (tail ? 1 / df : 0);
        // T is this multiple of the density, plus 0, ½ or 1.
        double multiple = tail ? -u * sum / df : u * sum;
        if (tail && u < 0) {
            slope = 1 / multiple;
            dfSlope = logSlope;
            return logDensity + Math.log(multiple);
        }
        double density = Math.exp(logDensity);
        double cdf = (tail ? 1 : 0.5) + multiple * density;
        slope = density / cdf;
        dfSlope = slope * multiple * logSlope;
        return Math.log(cdf);
    }

    private double direct(double u, double logDensity) {
        double logCdf = Tails.logStudent(u * rootDf, df);
        double step = 1e-5 * df;
        slope = Math.exp(logDensity - logCdf);
        dfSlope = (Tails.logStudent(u * Math.sqrt(df + step), df + step)
                        - Tails.logStudent(u * Math.sqrt(df - step), df - step))
                / (2 * step);
        return logCdf;
    }

    public double slope() {
        return slope;
    }

    public double dfSlope() {
        return dfSlope;
    }
}
