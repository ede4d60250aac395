package org.ordstat.integration.calibration;

/** The kinds of data, which are the columns of the table. */
enum Kind {
    IDEAL,
    SMALL,
    TIED,
    HEAVY,
    DEPENDENT,
    DEGENERATE
}
