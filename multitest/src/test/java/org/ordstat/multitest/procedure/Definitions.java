package org.ordstat.multitest.procedure;

/** The step-up-down test, straight from its definition. */
public final class Definitions {
    private Definitions() {}

    public static int rejections(double[] sorted, double[] critical, int order) {
        int rank = order;
        if (sorted[rank - 1] <= critical[rank - 1]) {
            while (rank < sorted.length && sorted[rank] <= critical[rank]) {
                rank++;
            }
        } else {
            while (rank > 0 && sorted[rank - 1] > critical[rank - 1]) {
                rank--;
            }
        }
        return rank;
    }
}
