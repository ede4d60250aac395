package org.ordstat.core.statistic;

import org.ordstat.core.band.Sides;
import org.ordstat.core.odds.LogOdds;
import org.ordstat.numerics.Counts;
import org.ordstat.numerics.Logs;
import org.ordstat.spi.Chance;

/**
 * The least of the local p-values P(U₍ᵢ₎ ≤ u). The deviation is minus its logarithm, because real data take it below
 * the smallest double, where a library's beta function returns 0.
 */
final class EqualLocalLevels implements SettledStatistic {
    private static final int MOST_HALLEY_STEPS = 30;

    @Override
    public String title() {
        return "Equal-local-levels";
    }

    @Override
    public double deviation(int rank, int n, Chance point) {
        return -logLevel(rank, n, point, Counts.logBinomial(rank, n, point));
    }

    @Override
    public double value(double deviation, Sides sides) {
        return (sides == Sides.TWO ? 2 : 1) * Math.exp(-deviation);
    }

    @Override
    public double logValue(double deviation, Sides sides) {
        return (sides == Sides.TWO ? Logs.LN_2 : 0) - deviation;
    }

    @Override
    public LogBounds oneSide(int n, double deviation) {
        return LogBounds.ofUnion(n, -deviation);
    }

    /** Halley's method on the log-odds, where the log-level is concave. From a neighbouring rank one step is enough. */
    @Override
    public Chance lowerBound(int rank, int n, double deviation, Chance guess) {
        if (deviation <= 0) {
            return Chance.ONE;
        }
        double logOdds = LogOdds.of(guess);
        for (int iteration = 0; iteration < MOST_HALLEY_STEPS && Math.abs(logOdds) < LogOdds.LIMIT; iteration++) {
            Chance point = LogOdds.point(logOdds);
            double logTerm = Counts.logBinomial(rank, n, point);
            double logLevel = logLevel(rank, n, point, logTerm);
            double slope = rank * point.complement() * Math.exp(logTerm - logLevel);
            double bend = rank * point.complement() - (n + 1 - rank) * point.value() - slope;
            double newton = -(logLevel + deviation) / slope;
            logOdds += newton / (1 + Math.max(-0.5, newton * bend / 2));
            // The error left is about the cube of the step, in standard deviations.
            if (Math.abs(newton) * (1 + Math.abs(bend) + Math.sqrt((n + 1) * point.value() * point.complement()))
                    < 1e-5) {
                return LogOdds.point(logOdds);
            }
        }
        return SettledStatistic.super.lowerBound(rank, n, deviation, guess);
    }

    @Override
    public double logOfTinyBound(int rank, int n, double deviation) {
        double logWays = Counts.logBinomial(rank, n, Chance.of(0.5)) + n * Logs.LN_2;
        return -(deviation + logWays) / rank;
    }

    @Override
    public double roughCriticalDeviation(int n, double alpha) {
        return roughLocalDeviation(n, alpha);
    }

    /**
     * The n local tests act like z² · log n independent ones, as for the maximum of an Ornstein-Uhlenbeck process. The normal score
     * z of the deviation d has z² ≈ 2d²/(d + 3), and 4.3 allows for the few ranks at the ends; both are fitted to exact levels.
     */
    static double roughLocalDeviation(int n, double alpha) {
        double single = -Math.log(alpha);
        double span = Math.log(n) * Math.log(n) / (Math.log(n) + 4.3);
        double deviation = single + Math.log1p(span);
        for (int step = 0; step < 6; step++) {
            deviation = single + Math.log1p(span * 2 * deviation * deviation / (deviation + 3));
        }
        return deviation;
    }

    /** log P(Binomial(n, u) ≥ rank), given the logarithm of its first term. */
    private static double logLevel(int rank, int n, Chance point, double logTerm) {
        if (point.value() == 0 || point.complement() == 0) {
            return point.log();
        }
        if (rank == n) {
            return n * point.log();
        }
        if (point.value() * (n + 1 - rank) <= point.complement() * rank) {
            return logTerm + Math.log(tailOverFirstTerm(rank, n, point));
        }
        int mirrorRank = n + 1 - rank;
        Chance mirror = point.mirrored();
        return Logs.complement(
                Counts.logBinomial(mirrorRank, n, mirror) + Math.log(tailOverFirstTerm(mirrorRank, n, mirror)));
    }

    /** ₂F₁(rank − n, 1; rank + 1; −odds) by Gauss's continued fraction. It ends after n − rank double steps at the latest. */
    private static double tailOverFirstTerm(int rank, int n, Chance point) {
        double odds = point.value() / point.complement();
        double previousNumerator = 0;
        double previousDenominator = 1;
        double numerator = 1;
        double denominator = 1;
        for (double m = 0; m < n - rank; m++) {
            double middle = rank + 2 * m + 1;
            double odd = -odds * (rank + m) * (n - rank - m) / ((middle - 1) * middle);
            double even = odds * (m + 1) * (n + 1 + m) / (middle * (middle + 1));
            previousNumerator = numerator + odd * previousNumerator;
            previousDenominator = denominator + odd * previousDenominator;
            numerator = previousNumerator + even * numerator;
            denominator = previousDenominator + even * denominator;
            double cross = numerator * previousDenominator;
            if (Math.abs(cross - previousNumerator * denominator) <= 1e-15 * Math.abs(cross)) {
                break;
            }
            if (Math.abs(denominator) < 1e-100 || Math.abs(denominator) > 1e100) {
                previousNumerator /= denominator;
                previousDenominator /= denominator;
                numerator /= denominator;
                denominator = 1;
            }
        }
        return numerator / denominator;
    }

    @Override
    public String toString() {
        return title();
    }

    @Override
    public boolean growsWithRank() {
        return true;
    }
}
