package org.ordstat.core.band;

import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ordstat.spi.Chance;

/**
 * One side's deviations at the ranks {@code first} to {@code last} of n, searched without visiting most of them: in a
 * run of ranks, none deviates more than the last would at the first's point, nor less than the first at the last's.
 *
 * @param points by rank, and rising
 */
record Deviations(Statistic statistic, int n, int first, int last, IntFunction<Chance> points) {
    /** The greatest deviation, or {@code known} if that is greater. */
    double greatest(double known) {
        double greatest = known;
        int stride = statistic.growsWithRank() ? (int) Math.sqrt(last - first + 1) : 1;
        for (int rank = first; rank <= last; rank += stride) {
            greatest = Math.max(greatest, statistic.deviation(rank, n, points.apply(rank)));
        }
        for (int rank = first; rank <= last && stride > 1; rank += stride) {
            greatest = greatestAfter(rank, points.apply(rank), Math.min(last, rank + stride - 1), greatest);
        }
        return greatest;
    }

    private double greatestAfter(int from, Chance atFrom, int to, double known) {
        if (from == to || statistic.deviation(to, n, atFrom) <= known) {
            return known;
        }
        int middle = (from + 1 + to) >>> 1;
        Chance atMiddle = points.apply(middle);
        double greatest =
                greatestAfter(middle, atMiddle, to, Math.max(known, statistic.deviation(middle, n, atMiddle)));
        return greatestAfter(from, atFrom, middle - 1, greatest);
    }

    /** The ranks that deviate by more than {@code critical}, in order. */
    IntStream exceeding(double critical) {
        BitSet ranks = new BitSet();
        mark(first, last, critical, ranks);
        return ranks.stream();
    }

    private void mark(int from, int to, double critical, BitSet ranks) {
        if (from == to || statistic.growsWithRank()) {
            if (!(statistic.deviation(to, n, points.apply(from)) > critical)) {
                return;
            }
            if (from == to || statistic.deviation(from, n, points.apply(to)) > critical) {
                ranks.set(from, to + 1);
                return;
            }
        }
        int middle = (from + to) >>> 1;
        mark(from, middle, critical, ranks);
        mark(middle + 1, to, critical, ranks);
    }
}
