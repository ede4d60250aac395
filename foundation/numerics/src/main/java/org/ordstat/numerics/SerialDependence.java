package org.ordstat.numerics;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** Whether neighbouring values are alike, as in a time series or among the pixels of one patient. */
public final class SerialDependence {
    /** In standard errors. Independent values pass it in either of the two checks about once in 2,000 samples. */
    private static final double CLEAR = 3.5;

    private static final int LEAST_SIZE = 30;

    /** A weaker correlation widens a standard error by under 5%, however clear it is. */
    private static final double LEAST_CORRELATION = 0.05;

    private SerialDependence() {}

    /** It looks at signs about the median and the quartiles, so no outlier moves it. Sorted values are taken to have lost their order. */
    public static boolean isClear(double[] values, double[] sorted) {
        int n = values.length;
        if (n < LEAST_SIZE || Arrays.equals(values, sorted) || isFalling(values)) {
            return false;
        }
        double median = sorted[n / 2];
        double lowerQuartile = sorted[n / 4];
        double upperQuartile = sorted[n - 1 - n / 4];
        return clusters(values, value -> value > median || (value == median && median > sorted[0]))
                || clusters(values, value -> value < lowerQuartile || value > upperQuartile);
    }

    private static boolean isFalling(double[] values) {
        return IntStream.range(1, values.length).allMatch(i -> values[i] <= values[i - 1]);
    }

    /** The test of runs. A rare mark is left alone, as its count of pairs is far from normal. */
    private static boolean clusters(double[] values, DoublePredicate mark) {
        double marked = 0;
        double pairs = 0;
        boolean previous = false;
        for (double value : values) {
            boolean present = mark.test(value);
            marked += present ? 1 : 0;
            pairs += present && previous ? 1 : 0;
            previous = present;
        }
        double share = marked / values.length;
        double spread = share * (1 - share);
        double correlation = (pairs - share * (marked - 1)) / (values.length * spread);
        return values.length * spread * spread >= 1.5
                && correlation > Math.max(LEAST_CORRELATION, CLEAR / Math.sqrt(values.length));
    }
}
