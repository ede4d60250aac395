package org.ordstat.numerics;

import java.util.function.IntPredicate;

/** The binary search on whole numbers. */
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
}
