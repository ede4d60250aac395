package org.ordstat.integration.calibration;

import java.util.List;

/** The kinds of data, which are the columns of the table. */
enum Kind {
    IDEAL,
    SMALL,
    TIED,
    HEAVY,
    DEPENDENT,
    DEGENERATE,
    /** The one column of the negative controls. */
    REAL;

    static final List<Kind> SIMULATED = List.of(IDEAL, SMALL, TIED, HEAVY, DEPENDENT, DEGENERATE);
}
