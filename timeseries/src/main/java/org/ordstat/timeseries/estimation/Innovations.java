package org.ordstat.timeseries.estimation;

import java.util.Arrays;

/**
 * One period's cost as a function of its error e and variance h: minus the log-density, less ½ log 2π. It holds the
 * derivatives for each period, where the suffix v stands for the degrees of freedom ν.
 */
final class Innovations {
    /** Factors are multiplied up, and a logarithm is taken only when the product leaves this range. */
    private static final double WIDE = 1e150;

    /** From here on the series of {@link #constant} has 13 digits. */
    private static final double LARGE = 16;

    final double[] h;
    final double[] e;
    final double[] hh;
    final double[] he;
    final double[] ee;
    final double[] vh;
    final double[] ve;

    /** Summed over the periods. */
    final double v;

    final double vv;

    Innovations(double[] errors, double[] variances, double df) {
        int n = errors.length;
        h = new double[n];
        e = new double[n];
        hh = new double[n];
        he = new double[n];
        ee = new double[n];
        vh = new double[n];
        ve = new double[n];
        // With these two the t law's derivatives become the normal law's as ν grows.
        double inverseRoom = 1 / (df - 2);
        double ratio = 1 + 3 * inverseRoom;
        double shares = 0;
        double squaredShares = 0;
        for (int t = 0; t < n; t++) {
            double error = errors[t];
            double inverse = 1 / variances[t];
            double damped = 1 / (variances[t] + error * error * inverseRoom);
            double square = error * error * damped;
            double share = square * inverseRoom;
            h[t] = 0.5 * inverse * (1 - ratio * square);
            e[t] = ratio * error * damped;
            hh[t] = 0.5 * inverse * (ratio * square * (inverse + damped) - inverse);
            he[t] = -e[t] * damped;
            ee[t] = ratio * damped * (1 - 2 * share);
            vh[t] = 0.5 * inverse * share * (ratio * (1 - share) - 1);
            ve[t] = error * damped * inverseRoom * (1 - ratio * (1 - share));
            shares += share;
            squaredShares += share * share;
        }
        if (Double.isInfinite(df)) {
            v = 0;
            vv = 0;
        } else {
            Constant constant = constant(df);
            v = 0.5 * (logTails(errors, variances, df) - ratio * shares) + n * constant.slope;
            vv = inverseRoom * ((ratio - 1) * shares - 0.5 * ratio * squaredShares) + n * constant.curve;
        }
    }

    /** Each period's derivative in ν. */
    static double[] dfScores(double[] errors, double[] variances, double df) {
        double slope = constant(df).slope;
        double[] scores = new double[errors.length];
        Arrays.setAll(scores, t -> {
            double odds = errors[t] * errors[t] / (variances[t] * (df - 2));
            return 0.5 * (Math.log1p(odds) - (df + 1) / (df - 2) * odds / (1 + odds)) + slope;
        });
        return scores;
    }

    static double cost(double[] errors, double[] variances, double df) {
        int n = errors.length;
        double logs = sumOfLogs(variances, n);
        if (Double.isFinite(df)) {
            return 0.5 * (logs + (df + 1) * logTails(errors, variances, df)) + n * constant(df).value;
        }
        double squares = 0;
        for (int t = 0; t < n; t++) {
            squares += errors[t] * errors[t] / variances[t];
        }
        return 0.5 * (logs + squares);
    }

    /** Σ log(1 + e²/(h(ν − 2))). */
    private static double logTails(double[] errors, double[] variances, double df) {
        double[] factors = new double[errors.length];
        for (int t = 0; t < factors.length; t++) {
            factors[t] = 1 + errors[t] * errors[t] / (variances[t] * (df - 2));
        }
        return sumOfLogs(factors, factors.length);
    }

    private static double sumOfLogs(double[] factors, int count) {
        double sum = 0;
        double product = 1;
        for (int t = 0; t < count; t++) {
            product *= factors[t];
            if (product > WIDE || product < 1 / WIDE) {
                sum += Math.log(product);
                product = 1;
            }
        }
        return sum + Math.log(product);
    }

    private record Constant(double value, double slope, double curve) {}

    /**
     * ½ log(ν/2 − 1) − log(Γ(ν/2 + ½)/Γ(ν/2)) with two derivatives, by the ratio's own series. A difference of digamma
     * functions would lose the digits that a large ν needs.
     */
    private static Constant constant(double df) {
        double x = df / 2;
        double value = 0.5 * Math.log(x - 1);
        double slope = 0.5 / (x - 1);
        double curve = -slope / (x - 1);
        for (; x < LARGE; x++) {
            value += Math.log1p(0.5 / x);
            slope += 1 / (x + 0.5) - 1 / x;
            curve += 1 / (x * x) - 1 / ((x + 0.5) * (x + 0.5));
        }
        value -= 0.5 * Math.log(x);
        slope -= 0.5 / x;
        curve += 0.5 / (x * x);
        double[] series = {1.0 / 8, -1.0 / 192, 1.0 / 640, -17.0 / 14336};
        for (int k = 0; k < series.length; k++) {
            int power = 2 * k + 1;
            double term = series[k] / Math.pow(x, power);
            value += term;
            slope -= power * term / x;
            curve += power * (power + 1) * term / (x * x);
        }
        return new Constant(value, slope / 2, curve / 4);
    }
}
