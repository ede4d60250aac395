package org.ordstat.core.walk;

/** The lower and upper bound of each order statistic, on the scale of one group's distribution function. */
public record Limits(Points lower, Points upper) {
    public int size() {
        return lower.size();
    }
}
