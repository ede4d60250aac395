package org.ordstat.multitest.rule;

import java.util.List;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.RowOrder;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Execution;

/**
 * Hommel's closure of the Simes test, in O(m log m).
 *
 * <p>At level α let h be the most p-values that Simes' test, applied to the h largest, does not reject. Then a hypothesis
 * is rejected if h · p ≤ α.
 */
final class Hommel implements RankingRule {
    @Override
    public String title() {
        return "Hommel";
    }

    @Override
    public double[] adjust(double[] pValues, double alpha, Execution execution) {
        RowOrder ranking = new RowOrder(pValues.length, Chunks.on(execution));
        ranking.sort(pValues);
        double[] sorted = ranking.sortedValues();
        int m = sorted.length;
        // From the level below[h] on, no more than h are left unrejected.
        double[] below = new double[m + 1];
        fillSimes(sorted, below, 0, m - 1, 0, m - 1);
        for (int h = m - 1; h >= 0; h--) {
            below[h] = Math.max(below[h], below[h + 1]);
        }
        double[] adjusted = new double[m];
        for (int rank = 0, h = m; rank < m; rank++) {
            while (h > 0 && (h - 1) * sorted[rank] >= below[h - 1]) {
                h--;
            }
            // The least of max(h · p, below[h]) lies on either side of where the two cross.
            adjusted[rank] = h == 0 ? 0 : Math.min(h * sorted[rank], below[h - 1]);
        }
        return ranking.byRow(adjusted);
    }

    /**
     * The Simes p-value of the largest values from each start on, stored at their number less 1. It is a least slope from
     * the start to a later point, and that point moves right as the start does: so divide and conquer.
     */
    private static void fillSimes(
            double[] sorted, double[] simes, int firstStart, int lastStart, int firstPoint, int lastPoint) {
        if (firstStart > lastStart) {
            return;
        }
        int start = (firstStart + lastStart) >>> 1;
        int best = lastPoint;
        double leastSlope = Double.POSITIVE_INFINITY;
        for (int point = Math.max(start, firstPoint); point <= lastPoint; point++) {
            double slope = sorted[point] / (point - start + 1);
            if (slope <= leastSlope) {
                leastSlope = slope;
                best = point;
            }
        }
        int count = sorted.length - start;
        simes[count - 1] = count * sorted[best] / (best - start + 1);
        fillSimes(sorted, simes, firstStart, start - 1, firstPoint, best);
        fillSimes(sorted, simes, start + 1, lastStart, best, lastPoint);
    }

    @Override
    public List<Assumption> assumes() {
        return StandardTests.POSITIVE_DEPENDENCE;
    }

    @Override
    public String toString() {
        return title();
    }
}
