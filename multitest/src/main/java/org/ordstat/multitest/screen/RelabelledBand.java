package org.ordstat.multitest.screen;

import org.ordstat.numerics.Summary;

/** Bounds for the sorted p-values at some ranks, which the share 1 − α of the relabellings keep at all of those ranks. Immutable. */
public final class RelabelledBand {
    private final int[] ranks;
    private final double[] lower;
    private final double[] upper;

    RelabelledBand(int[] ranks, double[] lower, double[] upper) {
        this.ranks = ranks;
        this.lower = lower;
        this.upper = upper;
    }

    /** Rising, from 1 for the least p-value. */
    public int[] ranks() {
        return ranks.clone();
    }

    /** The band's smallest p-value at each of its ranks. */
    public double[] lower() {
        return lower.clone();
    }

    /** The band's largest p-value at each of its ranks. */
    public double[] upper() {
        return upper.clone();
    }

    @Override
    public String toString() {
        return Summary.of(this).with("ranks", ranks.length).toString();
    }
}
