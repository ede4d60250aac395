package org.ordstat.tables.series;

/** How levels become changes. */
public enum Returns {
    SIMPLE,
    LOG,
    DIFF;

    double between(double before, double after) {
        return switch (this) {
            case SIMPLE -> after / before - 1;
            case LOG -> Math.log(after / before);
            case DIFF -> after - before;
        };
    }
}
