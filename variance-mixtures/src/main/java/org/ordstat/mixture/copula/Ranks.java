package org.ordstat.mixture.copula;

import org.ordstat.numerics.RowOrder;

/** A column's ranks, with tied values sharing the mean of theirs. */
public final class Ranks {
    /** The rows from the least value up. */
    private final int[] order;

    /** By row, twice the rank, which is a whole number from 2 to 2n. */
    final int[] doubled;

    private final long tiedPairs;

    public Ranks(double[] values) {
        order = RowOrder.of(values);
        doubled = new int[values.length];
        long tied = 0;
        for (int from = 0, to = 0; from < order.length; from = to) {
            while (to < order.length && values[order[to]] == values[order[from]]) {
                to++;
            }
            for (int k = from; k < to; k++) {
                doubled[order[k]] = from + to + 1;
            }
            tied += pairs(to - from);
        }
        tiedPairs = tied;
    }

    private static long pairs(long count) {
        return count * (count - 1) / 2;
    }

    /** The share of the pairs of rows that tie. */
    public double tiedShare() {
        return (double) tiedPairs / (double) pairs(order.length);
    }

    /** Kendall's τ-b in n log n: each run of tied rows is held against a Fenwick tree of the other column's ranks in the rows before it. */
    public double tau(Ranks other) {
        int n = order.length;
        int[] tree = new int[2 * n + 1];
        int[] equal = new int[2 * n + 1];
        long balance = 0;
        for (int from = 0, to = 0; from < n; from = to) {
            for (; to < n && doubled[order[to]] == doubled[order[from]]; to++) {
                int rank = other.doubled[order[to]];
                int below = 0;
                for (int node = rank - 1; node > 0; node -= node & -node) {
                    below += tree[node];
                }
                balance += below - (from - below - equal[rank]);
            }
            for (int k = from; k < to; k++) {
                int rank = other.doubled[order[k]];
                equal[rank]++;
                for (int node = rank; node < tree.length; node += node & -node) {
                    tree[node]++;
                }
            }
        }
        return (double) balance / Math.sqrt((double) (pairs(n) - tiedPairs) * (double) (pairs(n) - other.tiedPairs));
    }
}
