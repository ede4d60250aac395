package org.ordstat.stress.likelihood;

/** A confidence interval, with both ends included. */
public record Interval(double lower, double upper) {
    /** Whether the value lies within, the ends included. */
    public boolean contains(double value) {
        return lower <= value && value <= upper;
    }
}
