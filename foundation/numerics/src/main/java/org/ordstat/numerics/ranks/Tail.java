package org.ordstat.numerics.ranks;

/** Which values of a statistic with the mean 0 are extreme. */
public enum Tail {
    LOWER,
    UPPER,
    BOTH;

    /** Large for an extreme value. */
    public long strength(long value) {
        return this == BOTH ? Math.abs(value) : this == UPPER ? value : -value;
    }
}
