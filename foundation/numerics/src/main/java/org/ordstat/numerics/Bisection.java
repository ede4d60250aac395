package org.ordstat.numerics;

import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;

/** The binary search, on whole numbers and on an interval. */
public final class Bisection {
    private Bisection() {}

    /** The least number from {@code from} up to {@code to} that passes the test, or else {@code to}, which is not tried. All after it must pass. */
    public static int first(int from, int to, IntPredicate test) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = low + (high - low) / 2;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** The last point from {@code from} towards {@code to} at which a condition holds, after so many halvings. It holds at the start. */
    public static double last(double from, double to, int halvings, DoublePredicate holds) {
        double inside = from;
        double outside = to;
        for (int step = 0; step < halvings; step++) {
            double middle = (inside + outside) / 2;
            if (holds.test(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }
}
