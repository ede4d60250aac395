package org.ordstat.multitest.matrix;

import java.util.Arrays;

/** Equal bins of |r| with the p-values at their edges, so that a count of each bounds every order statistic of the p-values. */
final class Bins {
    static final int COUNT = 1024;

    /** The bins cover so many standard deviations of a null r, and the last takes the rest. */
    private static final double REACH = 6;

    private final double perUnit;

    /** Falling from 1 to 0. Bin b holds the p-values from edges[b + 1] to edges[b]. */
    private final double[] edges = new double[COUNT + 1];

    Bins(StudentTests tests) {
        perUnit = COUNT / Math.min(1, REACH / Math.sqrt(tests.freedom));
        Arrays.setAll(edges, bin -> bin == COUNT ? 0 : tests.pValueOfCorrelation(bin / perUnit));
    }

    int of(double strength) {
        return Math.min(COUNT - 1, (int) (strength * perUnit));
    }

    double least(int bin) {
        return edges[bin + 1];
    }

    double most(int bin) {
        return edges[bin];
    }
}
