package org.ordstat.numerics;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal law, in logarithms that hold in any tail. */
public final class Normal {
    public static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);
    private static final double ROOT_TWO = Math.sqrt(2);

    /** Below this width, times the distance from 0, an interval's density is taken to be log-linear. */
    private static final double NARROW = 1e-4;

    private Normal() {}

    public static double logDensity(double x) {
        return -0.5 * x * x - LOG_ROOT_TWO_PI;
    }

    public static double cdf(double x) {
        return 0.5 * Erfc.value(-x / ROOT_TWO);
    }

    /** log Φ(x), in both tails. In the lower, Φ(x) = ½ · erfcx(−x/√2) · exp(−x²/2). */
    public static double logCdf(double x) {
        double scaled = Math.abs(x) * Math.sqrt(0.5);
        return x < 0 ? Math.log(Erfcx.value(scaled) / 2) - x * x / 2 : Math.log1p(-Erfc.value(scaled) / 2);
    }

    public static double quantile(double p) {
        return -ROOT_TWO * InverseErfc.value(2 * p);
    }

    /** The x with log Φ(x) = logP. */
    public static double quantileOfLog(double logP) {
        if (logP > -700) {
            return logP > -Logs.LN_2 ? -quantile(-Math.expm1(logP)) : quantile(Math.exp(logP));
        }
        double x = -Math.sqrt(-2 * logP);
        for (int step = 0; step < 4 && Double.isFinite(x); step++) {
            x -= (logCdf(x) - logP) / reversedHazard(x);
        }
        return x;
    }

    /** φ(x) / Φ(x). */
    public static double reversedHazard(double x) {
        return Math.sqrt(2 / Math.PI) / Erfcx.value(-x / ROOT_TWO);
    }

    /** log P(from &lt; Z ≤ to). */
    public static double logMass(double from, double to) {
        if (!(from < to)) {
            return Double.NEGATIVE_INFINITY;
        }
        if (from + to > 0) {
            return logMass(-to, -from);
        }
        if (isNarrow(from, to)) {
            double middle = 0.5 * (from + to);
            double width = to - from;
            return logDensity(middle) + Math.log(width) + width * width * (middle * middle - 1) / 24;
        }
        double below = logCdf(to);
        return from == Double.NEGATIVE_INFINITY || below == Double.NEGATIVE_INFINITY
                ? below
                : below + Logs.complement(logCdf(from) - below);
    }

    private static boolean isNarrow(double from, double to) {
        return (to - from) * Math.max(1, -from) < NARROW;
    }

    /** The u-quantile of Z given that it lies in an interval of this log-mass. */
    public static double quantileWithin(double from, double to, double logMass, double u) {
        if (from + to > 0) {
            return -quantileWithin(-to, -from, logMass, 1 - u);
        }
        return Math.max(from, Math.min(to, quantileOfLog(Math.min(0, Logs.add(logCdf(from), logMass + Math.log(u))))));
    }

    /** The mean and variance of Z given that it lies in an interval. */
    public record Moments(double mean, double variance) {}

    public static Moments momentsWithin(double from, double to) {
        if (from + to > 0) {
            Moments mirrored = momentsWithin(-to, -from);
            return new Moments(-mirrored.mean(), mirrored.variance());
        }
        double width = to - from;
        if (!(width > 0) || isNarrow(from, to)) {
            return new Moments(0.5 * (from + to), width > 0 ? width * width / 12 : 0);
        }
        if (to == Double.POSITIVE_INFINITY) {
            return new Moments(0, 1);
        }
        double logShareBelow = logCdf(from) - logCdf(to);
        double atTo = reversedHazard(to) / -Math.expm1(logShareBelow);
        double atFrom = Math.exp(0.5 * width * (from + to)) * atTo;
        double mean = atFrom - atTo;
        if (!Double.isFinite(mean)) {
            return new Moments(to, 0);
        }
        // Far out the exact form cancels, and the law is all but exponential.
        double variance = to < -300
                ? Math.min(1 / (to * to), width * width / 12)
                : 1 + (atFrom > 0 ? (from - mean) * atFrom : 0) - (to - mean) * atTo;
        return new Moments(mean, Math.max(0, Math.min(1, variance)));
    }
}
