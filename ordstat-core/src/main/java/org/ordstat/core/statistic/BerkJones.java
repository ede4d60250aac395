package org.ordstat.core.statistic;

import org.ordstat.numerics.Counts;
import org.ordstat.spi.Chance;

/** n · KL(Bernoulli(i/n) ‖ Bernoulli(u)) where u is below i/n, and 0 elsewhere. */
final class BerkJones implements SettledStatistic {
    @Override
    public String title() {
        return "Berk-Jones";
    }

    @Override
    public double deviation(int rank, int n, Chance point) {
        return KolmogorovSmirnov.distance(rank, n, point) > 0 ? Counts.binomialDeviance(rank, n, point) : 0;
    }

    @Override
    public Chance lowerBound(int rank, int n, double deviation, Chance guess) {
        if (deviation < 0) {
            return Chance.ONE;
        }
        if (rank == n) {
            return new Chance(Math.exp(-deviation / n), -Math.expm1(-deviation / n));
        }
        return SettledStatistic.super.lowerBound(rank, n, deviation, guess);
    }

    @Override
    public double logOfTinyBound(int rank, int n, double deviation) {
        double share = (double) rank / n;
        return Math.log(share) - (deviation - (rank == n ? 0 : (n - rank) * Math.log1p(-share))) / rank;
    }

    /** By Chernoff's bound no rank fails with a chance above e^−d, and the last one fails with just that. */
    @Override
    public LogBounds oneSide(int n, double deviation) {
        return LogBounds.ofUnion(n, -deviation);
    }

    /** The local level is near e^−d / √(4πd). */
    @Override
    public double roughCriticalDeviation(int n, double alpha) {
        double local = EqualLocalLevels.roughLocalDeviation(n, alpha);
        return local - Math.min(local / 2, 0.5 * Math.log1p(2 * Math.PI * local));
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
