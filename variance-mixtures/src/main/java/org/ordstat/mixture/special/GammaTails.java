package org.ordstat.mixture.special;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.ordstat.numerics.Logs;
import org.ordstat.numerics.Normal;

/** The gamma law of unit scale as a function of log x, in logarithms that hold in either tail. */
public final class GammaTails {
    /** Where the library's value nears underflow and a series takes over. */
    private static final double TINY = 1e-290;

    /** From this shape on, Wilson and Hilferty's cube root gives the quantile to 10 digits. */
    private static final double NEARLY_NORMAL = 1e7;

    private final double shape;
    private final double logShape;
    private final double logPeak;

    public GammaTails(double shape) {
        this.shape = shape;
        logShape = Math.log(shape);
        // k log k − k − log Γ(k), by Stirling's series where the terms would cancel.
        logPeak = shape > 500
                ? 0.5 * logShape - Normal.LOG_ROOT_TWO_PI - (1 - 1 / (30 * shape * shape)) / (12 * shape)
                : shape * logShape - shape - LogGamma.value(shape);
    }

    /** The log-density of log(G / shape) at t. */
    public double logDensityOfLogRatio(double t) {
        return logPeak - shape * (Math.abs(t) < 1e-4 ? t * t * (0.5 + t * (1.0 / 6 + t / 24)) : Math.expm1(t) - t);
    }

    public double logLower(double logX) {
        double x = Math.exp(logX);
        if (x == Double.POSITIVE_INFINITY) {
            return 0;
        }
        double direct = x > TINY ? RegularizedGamma.P.value(shape, x) : 0;
        if (direct > TINY) {
            return Math.log(direct);
        }
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-17 * sum; k++) {
            term *= x / (shape + k);
            sum += term;
        }
        return logDensityOfLogRatio(logX - logShape) - logShape + Math.log(sum);
    }

    public double logUpper(double logX) {
        double x = Math.exp(logX);
        if (x == Double.POSITIVE_INFINITY) {
            return Double.NEGATIVE_INFINITY;
        }
        if (x <= TINY) {
            return Logs.complement(logLower(logX));
        }
        double direct = RegularizedGamma.Q.value(shape, x);
        if (direct > TINY) {
            return Math.log(direct);
        }
        // Legendre's continued fraction; this far out, 20 levels give every digit.
        double rest = 0;
        for (int k = 20; k >= 1; k--) {
            rest = k * (shape - k) / (x + 2 * k + 1 - shape + rest);
        }
        return logDensityOfLogRatio(logX - logShape) - Math.log(x + 1 - shape + rest);
    }

    /** log(x / shape) for the x at which the distribution function has these log-odds. */
    public double logRatioAt(double logOdds) {
        boolean lower = logOdds < 0;
        double target = -Logs.add(0, Math.abs(logOdds));
        double z = lower ? Normal.quantileOfLog(target) : -Normal.quantileOfLog(target);
        double cubeRootExcess = z / (3 * Math.sqrt(shape)) - 1 / (9 * shape);
        double t = cubeRootExcess > -0.7
                ? 3 * Math.log1p(cubeRootExcess)
                : (-Logs.add(0, -logOdds) + LogGamma.value(shape + 1)) / shape - logShape;
        if (shape >= NEARLY_NORMAL) {
            return t;
        }
        // Both log-tails are concave in t, so Newton's method converges from any start.
        for (int step = 0; step < 200; step++) {
            double tail = lower ? logLower(t + logShape) : logUpper(t + logShape);
            double change = (tail - target) * Math.exp(tail - logDensityOfLogRatio(t));
            t += lower ? -change : Math.min(change, Math.max(2, -t / 2));
            if (Math.abs(change) < 1e-9 * Math.max(1, Math.abs(t))) {
                break;
            }
        }
        return t;
    }
}
