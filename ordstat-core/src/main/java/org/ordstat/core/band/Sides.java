package org.ordstat.core.band;

import org.ordstat.spi.Tail;

/** The sides of a band, as a {@link Statistic} hears of them. */
public enum Sides {
    TWO,
    /** Values that are too small. */
    LOWER,
    /** Values that are too large. */
    UPPER;

    /** The same as the entry points take it. */
    public Tail tail() {
        return this == TWO ? Tail.BOTH : Tail.valueOf(name());
    }
}
