package org.ordstat.core.exact;

import java.math.BigInteger;
import java.util.List;
import org.ordstat.core.exact.WholeBounds.Point;
import org.ordstat.numerics.Chunks;

/** Noe's recursion for two groups and two sides (von Schroeder and Dickhaus, Lemma 3 and its proof). */
public final class ExactNoe {
    private ExactNoe() {}

    /** Q(i₁, i₂) at a cut is the chance that so many values all lie below it and meet their bounds so far. */
    public static WholeBounds.Table table(WholeBounds bounds) {
        int n = bounds.lower.length;
        BigInteger[][] cells = bounds.zeros();
        cells[0][0] = BigInteger.ONE;
        List<Point> cuts = bounds.cuts();
        int floor = 0;
        int ceiling = 0;
        for (int cut = 1; cut < cuts.size(); cut++) {
            Point from = cuts.get(cut - 1);
            while (floor < n && Point.ORDER.compare(bounds.upper[floor], from) <= 0) {
                floor++;
            }
            while (ceiling < n && Point.ORDER.compare(bounds.lower[ceiling], from) <= 0) {
                ceiling++;
            }
            // Cells below the floor are final: each stopped at its own last upper bound.
            Point gap = cuts.get(cut).minus(from);
            addArrivals(cells, 1, 0, gap.first(), floor, ceiling);
            addArrivals(cells, 0, 1, gap.second(), floor, ceiling);
        }
        return new WholeBounds.Table(cells, bounds.one);
    }

    /**
     * Q(i) ← Σ C(i, k) gap^(i − k) Q(k) along one group, on the totals from floor to ceiling. Pascal's triangle makes the
     * binomials: round r adds gap · Q(i − 1) to every Q(i) with i ≥ r.
     */
    private static void addArrivals(BigInteger[][] cells, int down, int right, BigInteger gap, int floor, int ceiling) {
        int length = down == 1 ? cells.length : cells[0].length;
        int lines = down == 1 ? cells[0].length : cells.length;
        for (int line = 0; line < lines && gap.signum() > 0; line++) {
            int least = Math.max(0, floor - line);
            int most = Math.min(length - 1, ceiling - line);
            for (int round = 1; round <= most; round++) {
                Chunks.stopIfInterrupted();
                for (int i = most; i >= Math.max(round, least + 1); i--) {
                    int row = down == 1 ? i : line;
                    int column = down == 1 ? line : i;
                    cells[row][column] = cells[row][column].add(gap.multiply(cells[row - down][column - right]));
                }
            }
        }
    }
}
