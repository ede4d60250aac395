package org.ordstat.numerics.ranks;

import org.ordstat.spi.Tail;

/** How extreme a value of a statistic with the mean 0 is. */
public final class Strength {
    private Strength() {}

    /** Large for a value that is far out on this side. */
    public static long of(Tail side, long value) {
        return side == Tail.BOTH ? Math.abs(value) : side == Tail.UPPER ? value : -value;
    }
}
