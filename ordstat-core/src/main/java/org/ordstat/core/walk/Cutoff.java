package org.ordstat.core.walk;

import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Counts;
import org.ordstat.numerics.Logs;

/** How small a chance must be to be left out, e^−depth, and how far Poisson counts reach before they are that rare. */
final class Cutoff {
    /** Kernels are scaled up by this, so that their tails stay normal numbers at any depth. */
    static final double LIFT = 0x1p300;

    /** 2^−1200: negligible beside the smallest double, and still in range after {@link #LIFT}. */
    static final double GREATEST_DEPTH = 1200 * Logs.LN_2;

    /** Reaches are tabulated on a grid of √mean, which costs a quarter of a standard deviation at most. */
    private static final int GRID = 8;

    /** Each easier cutoff is this much larger. */
    private static final double EASING = 8;

    private static final double LEAST_DEPTH = 10;

    final double depth;
    /** e^−depth · LIFT. */
    final double lifted;
    /** Filled on demand, with 0 for "not yet". Threads that race write the same values. */
    private final int[] tooMany;

    private final int[] fewestPlusOne;
    private final int greatestMean;
    private @Nullable Cutoff easier;

    Cutoff(double depth, int greatestMean) {
        this.depth = Math.min(depth, GREATEST_DEPTH);
        lifted = Math.exp(Math.log(LIFT) - this.depth);
        tooMany = new int[cell(greatestMean + 1) + 1];
        fewestPlusOne = new int[tooMany.length];
        this.greatestMean = greatestMean;
    }

    /** For a part with this share of the mass: it can lose more of itself, and still no more of the whole. */
    Cutoff forShare(double share) {
        Cutoff cutoff = this;
        for (double rest = share * EASING; rest <= 1 && cutoff.depth > LEAST_DEPTH; rest *= EASING) {
            Cutoff next = cutoff.easier;
            if (next == null) {
                next = new Cutoff(cutoff.depth - Math.log(EASING), greatestMean);
                cutoff.easier = next;
            }
            cutoff = next;
        }
        return cutoff;
    }

    /** A Poisson count of this mean is above the result with negligible chance. */
    int mostArrivals(double mean) {
        int cell = cell(mean);
        if (cell >= tooMany.length) {
            return firstNegligible(mean, 1) - 1;
        }
        if (tooMany[cell] == 0) {
            tooMany[cell] = firstNegligible(meanAt(cell + 1), 1);
        }
        return tooMany[cell] - 1;
    }

    /** A Poisson count of this mean is below the result with negligible chance. */
    int fewestArrivals(double mean) {
        if (mean <= depth) {
            return 0;
        }
        int cell = Math.min(cell(mean), tooMany.length - 1);
        if (fewestPlusOne[cell] == 0) {
            fewestPlusOne[cell] = firstNegligible(meanAt(cell), -1) + 2;
        }
        return fewestPlusOne[cell] - 1;
    }

    /** Bisects between the mean and Bernstein's bound for the nearest count whose Chernoff bound is negligible. */
    private int firstNegligible(double mean, int direction) {
        int kept = (int) (direction > 0 ? Math.floor(mean) : Math.ceil(mean));
        int negligible = Math.max(-1, (int) (mean + direction * (Math.sqrt(2 * mean * depth) + depth + 2)));
        while (Math.abs(negligible - kept) > 1) {
            int middle = (kept + negligible) >> 1;
            if (Counts.deviance(middle, mean) >= depth) {
                negligible = middle;
            } else {
                kept = middle;
            }
        }
        return negligible;
    }

    private static int cell(double mean) {
        return (int) (GRID * Math.sqrt(mean));
    }

    private static double meanAt(int cell) {
        return (double) cell * cell / (GRID * GRID);
    }
}
