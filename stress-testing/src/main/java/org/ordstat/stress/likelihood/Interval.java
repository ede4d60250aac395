package org.ordstat.stress.likelihood;

/** A confidence interval, with both ends included. */
public record Interval(double lower, double upper) {
    public boolean contains(double value) {
        return lower <= value && value <= upper;
    }
}
