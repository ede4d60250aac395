package org.ordstat.core.statistic;

import org.ordstat.numerics.Logs;
import org.ordstat.spi.Chance;

/** √n (i/n − u) / √(u (1 − u)). */
final class HigherCriticism implements SettledStatistic {
    @Override
    public String title() {
        return "Higher-criticism";
    }

    @Override
    public double deviation(int rank, int n, Chance point) {
        double distance = KolmogorovSmirnov.distance(rank, n, point);
        return distance == 0 ? 0 : Math.sqrt(n) * distance / Math.sqrt(point.value() * point.complement());
    }

    /** A root of (p − u)² = c u (1 − u) with c = deviation²/n, written without a difference. */
    @Override
    public Chance lowerBound(int rank, int n, double deviation, Chance guess) {
        double p = (double) rank / n;
        double q = (double) (n - rank) / n;
        double c = deviation / n * deviation;
        if (Double.isInfinite(c)) {
            return deviation > 0 ? Chance.ZERO : Chance.ONE;
        }
        double spread = c + Math.sqrt(c) * Math.sqrt(c + 4 * p * q);
        return deviation >= 0
                ? smallerRoot(p, q, c, spread)
                : smallerRoot(q, p, c, spread).mirrored();
    }

    private static Chance smallerRoot(double p, double q, double c, double spread) {
        return p == 0
                ? Chance.ZERO
                : new Chance(Math.min(1, 2 * p * p / (2 * p + spread)), Math.min(1, (q + spread / 2) / (1 + c)));
    }

    @Override
    public double logOfTinyBound(int rank, int n, double deviation) {
        return 2 * Math.log(rank / deviation) - Math.log(n);
    }

    /** The first rank alone fails with a chance of at least 1/(d² + 3), and by Chebyshev none with more than 1/d². */
    @Override
    public LogBounds oneSide(int n, double deviation) {
        return new LogBounds(-Logs.add(2 * Math.log(deviation), Math.log(3)), Math.log(n) - 2 * Math.log(deviation));
    }

    /** The smallest value decides: it exceeds d with a chance near 1/d². */
    @Override
    public double roughCriticalDeviation(int n, double alpha) {
        return 1 / Math.sqrt(alpha);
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
