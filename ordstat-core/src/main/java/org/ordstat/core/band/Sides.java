package org.ordstat.core.band;

/** Which departures a test looks for. */
public enum Sides {
    TWO,
    /** Values that are too small. */
    LOWER,
    /** Values that are too large. */
    UPPER
}
