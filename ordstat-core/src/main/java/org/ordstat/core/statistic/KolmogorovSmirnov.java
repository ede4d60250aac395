package org.ordstat.core.statistic;

import org.ordstat.numerics.Counts;
import org.ordstat.numerics.Logs;
import org.ordstat.spi.Chance;

/** i/n − u. */
final class KolmogorovSmirnov implements SettledStatistic {
    @Override
    public String title() {
        return "Kolmogorov-Smirnov";
    }

    @Override
    public double deviation(int rank, int n, Chance point) {
        return distance(rank, n, point);
    }

    static double distance(int rank, int n, Chance point) {
        return point.inLowerHalf() ? (double) rank / n - point.value() : point.complement() - (double) (n - rank) / n;
    }

    @Override
    public Chance lowerBound(int rank, int n, double deviation, Chance guess) {
        double bound = (double) rank / n - deviation;
        double complement = (double) (n - rank) / n + deviation;
        return bound <= 0
                ? Chance.ZERO
                : complement <= 0 ? Chance.ONE : new Chance(Math.min(1, bound), Math.min(1, complement));
    }

    @Override
    public double atSize(int size, int n, double deviation) {
        return deviation * Math.sqrt((double) n / size);
    }

    /** The chance itself, by the sum of Birnbaum and Tingey. */
    @Override
    public LogBounds oneSide(int n, double deviation) {
        double log = Double.NEGATIVE_INFINITY;
        for (int count = 0; count < n * (1 - deviation); count++) {
            Chance point = new Chance(
                    Math.min(1, deviation + (double) count / n), Math.max(0, (double) (n - count) / n - deviation));
            double term = Counts.logBinomial(count, n, point);
            // Ten million terms that are e^60 times smaller than the sum cannot move it.
            log = term < log - 60 ? log : Logs.add(log, term + Math.log(deviation / point.value()));
        }
        return new LogBounds(log, log);
    }

    /** Smirnov's limit, with Stephens' correction for small n. */
    @Override
    public double roughCriticalDeviation(int n, double alpha) {
        return Math.sqrt(-Math.log(alpha) / 2) / (Math.sqrt(n) + 0.12 + 0.11 / Math.sqrt(n));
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
