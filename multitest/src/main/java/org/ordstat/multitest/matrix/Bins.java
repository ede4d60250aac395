package org.ordstat.multitest.matrix;

import java.util.Arrays;

/** Equal bins of |r| with the p-values at their edges, so that a count of each bounds every order statistic of the p-values. */
final class Bins {
    static final int COUNT = 1024;

    private final double perUnit;

    /** Falling from 1 to 0. Bin b holds the p-values from edges[b + 1] to edges[b]. */
    private final double[] edges = new double[COUNT + 1];

    Bins(RowTests tests) {
        perUnit = COUNT / Math.min(1, tests.reach());
        Arrays.setAll(edges, bin -> bin == COUNT ? 0 : tests.pValueOfStrength(bin / perUnit));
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
