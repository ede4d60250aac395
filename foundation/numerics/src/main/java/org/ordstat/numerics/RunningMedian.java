package org.ordstat.numerics;

import java.util.Arrays;

/** The running median, with windows that shrink towards the ends and Tukey's rule at the end points, as R's runmed. */
public final class RunningMedian {
    private RunningMedian() {}

    public static double[] of(double[] values, int window) {
        int n = values.length;
        int half = Math.min(window / 2, (n - 1) / 2);
        double[] inner = values.clone();
        if (half == 0) {
            return inner;
        }
        Window sliding = new Window(2 * half + 1);
        for (int i = 0; i < n; i++) {
            sliding.add(values[i]);
            if (i >= 2 * half) {
                inner[i - half] = sliding.median();
                sliding.remove(values[i - 2 * half]);
            }
        }
        // The shrinking windows see the medians found so far, not the raw values.
        double[] smooth = inner.clone();
        Window left = new Window(2 * half);
        Window right = new Window(2 * half);
        for (int i = 0; i < 2 * half - 1; i++) {
            left.add(inner[i]);
            right.add(inner[n - 1 - i]);
            if (i % 2 == 0) {
                smooth[i / 2] = left.median();
                smooth[n - 1 - i / 2] = right.median();
            }
        }
        smooth[0] = endPoint(inner[0], smooth[1], smooth[2]);
        smooth[n - 1] = endPoint(inner[n - 1], smooth[n - 2], smooth[n - 3]);
        return smooth;
    }

    private static double endPoint(double own, double next, double nextButOne) {
        double extrapolated = next - 2 * (nextButOne - next);
        return Math.max(Math.min(own, next), Math.min(Math.max(own, next), extrapolated));
    }

    private static final class Window {
        private final double[] sorted;
        private int size;

        Window(int capacity) {
            sorted = new double[capacity];
        }

        void add(double value) {
            int found = Arrays.binarySearch(sorted, 0, size, value);
            int place = found < 0 ? -found - 1 : found;
            System.arraycopy(sorted, place, sorted, place + 1, size - place);
            sorted[place] = value;
            size++;
        }

        void remove(double value) {
            int place = Arrays.binarySearch(sorted, 0, size, value);
            size--;
            System.arraycopy(sorted, place + 1, sorted, place, size - place);
        }

        double median() {
            return sorted[size / 2];
        }
    }
}
