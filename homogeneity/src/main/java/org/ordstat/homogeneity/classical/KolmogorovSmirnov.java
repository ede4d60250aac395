package org.ordstat.homogeneity.classical;

import java.util.List;
import org.ordstat.homogeneity.sample.Pooled;
import org.ordstat.homogeneity.twosample.TestResult;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Kolmogorov;

/** The two-sample Kolmogorov-Smirnov test. */
public final class KolmogorovSmirnov {
    private static final long MOST_EXACT_CELLS = 100_000_000;

    /** All chances are scaled by this, so those that are dropped for being subnormal sum to far below 1e-300. */
    private static final double SCALE = 0x1p200;

    private KolmogorovSmirnov() {}

    public static TestResult test(Pooled pooled) {
        double distance = pooled.distance();
        if ((long) pooled.n() * pooled.m() <= MOST_EXACT_CELLS) {
            return new TestResult(distance, exactTail(pooled), 0, TestResult.Basis.EXACT, List.of());
        }
        return new TestResult(
                distance,
                Kolmogorov.cdf(distance * Math.sqrt(pooled.effectiveSize())).complement(),
                0,
                TestResult.Basis.ASYMPTOTIC,
                pooled.size() < pooled.n() + pooled.m()
                        ? List.of("The samples are too large for the exact law, and the limit law ignores their ties,"
                                + " so the p-value errs on the high side.")
                        : List.of());
    }

    /**
     * Deals the pooled values in order, and keeps the chance of each count of the smaller sample. After each distinct
     * value, the counts that are as far out as the data leave. Their chances add up to the tail with no cancellation.
     */
    private static double exactTail(Pooled pooled) {
        long observed = pooled.scaledDistance();
        int total = pooled.n() + pooled.m();
        int smaller = Math.min(pooled.n(), pooled.m());
        double[] chances = new double[smaller + 1];
        chances[0] = SCALE;
        int low = 0;
        int high = 0;
        int dealt = 0;
        double tail = 0;
        for (int index = 0; index < pooled.size() && low <= high; index++) {
            for (int end = pooled.xUpTo(index) + pooled.yUpTo(index); dealt < end; dealt++) {
                Chunks.stopIfInterrupted();
                high = Math.min(high + 1, smaller);
                dealOne(chances, low, high, smaller, total - dealt);
                for (; low < high && chances[low] < Double.MIN_NORMAL; low++) {
                    chances[low] = 0;
                }
                for (; high > low && chances[high] < Double.MIN_NORMAL; high--) {
                    chances[high] = 0;
                }
            }
            long expected = (long) dealt * smaller;
            for (; low <= high && expected - (long) low * total >= observed; low++) {
                tail += chances[low];
                chances[low] = 0;
            }
            for (; low <= high && (long) high * total - expected >= observed; high--) {
                tail += chances[high];
                chances[high] = 0;
            }
        }
        return tail / SCALE;
    }

    private static void dealOne(double[] chances, int low, int high, int smaller, int left) {
        double each = 1.0 / left;
        double rising = 0;
        for (int count = low; count <= high; count++) {
            double share = chances[count] * each;
            chances[count] = rising + share * (left - smaller + count);
            rising = share * (smaller - count);
        }
    }
}
