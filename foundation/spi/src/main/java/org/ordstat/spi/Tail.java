package org.ordstat.spi;

/** The side on which a test looks for a departure, or on which a limit stands. */
public enum Tail {
    /** Values that are too small. Of two samples, the first lies below the second. */
    LOWER,
    /** Values that are too large. Of two samples, the first lies above the second. */
    UPPER,
    /** Either. */
    BOTH
}
