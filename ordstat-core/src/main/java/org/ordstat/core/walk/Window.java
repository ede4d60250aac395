package org.ordstat.core.walk;

import org.ordstat.numerics.Counts;
import org.ordstat.spi.Chance;

/** The counts worth keeping, ends included. A row is a total count; a column is a count of the second group. */
record Window(int firstRow, int lastRow, int firstColumn, int lastColumn) {
    /**
     * Chernoff's limits for binomial counts. They hold for the total of two fixed groups too, which is less spread than
     * a binomial count of the same mean (Hoeffding).
     */
    static Window likely(int total, Chance share, int secondTrials, Chance secondShare, double depth) {
        return new Window(
                Counts.leastLikely(total, share, depth),
                Counts.greatestLikely(total, share, depth),
                Counts.leastLikely(secondTrials, secondShare, depth),
                Counts.greatestLikely(secondTrials, secondShare, depth));
    }

    static Chance share(double part, double rest) {
        return new Chance(part / (part + rest), rest / (part + rest));
    }

    Window withinRows(int least, int most) {
        return new Window(Math.max(firstRow, least), Math.min(lastRow, most), firstColumn, lastColumn);
    }
}
