package org.ordstat.multitest.screen;

/** Of {@code size} hypotheses, at least {@code trueDiscoveries} have a false null. */
public record Claim(int size, int trueDiscoveries) {
    /** The largest share of the set that may be false discoveries; 0 for an empty set. */
    public double fdpBound() {
        return size == 0 ? 0 : (double) (size - trueDiscoveries) / size;
    }
}
