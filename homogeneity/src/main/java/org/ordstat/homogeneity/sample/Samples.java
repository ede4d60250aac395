package org.ordstat.homogeneity.sample;

import java.util.List;
import org.ordstat.numerics.Bisection;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.RowOrder;
import org.ordstat.numerics.SerialDependence;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;

/** Checks and summaries of one sorted sample. None overflows or underflows in extreme units. */
public final class Samples {
    public static final String FIRST = "the first sample";
    public static final String SECOND = "the second sample";

    /** Sums and differences of such values stay finite. */
    private static final double LARGEST = 1e305;

    private Samples() {}

    /** A sorted copy of a sample that must be finite and not empty. */
    public static double[] sorted(String name, double[] values) {
        double[] sorted = ranked(name, Checks.allFinite(name, values));
        double largest = Math.max(-sorted[0], sorted[sorted.length - 1]);
        if (largest > LARGEST) {
            throw new InvalidInputException(
                    "A value of " + name + " has the size " + largest + ", but may have at most " + LARGEST + ".");
        }
        return sorted;
    }

    /** A sorted copy of a sample whose ranks alone count, so that it may hold infinite values. */
    public static double[] ranked(String name, double[] values) {
        if (values.length == 0) {
            throw new InvalidInputException("There are no values in " + name + ": it is empty.");
        }
        boolean rising = true;
        for (int i = 0; i < values.length; i++) {
            rising &= i == 0 || values[i - 1] <= values[i];
            if (Double.isNaN(values[i])) {
                throw new InvalidInputException(
                        "Value number " + (i + 1) + " of " + name + " is NaN, but must be a number.");
            }
        }
        // The splits of a permutation test come sorted.
        if (rising) {
            return values.clone();
        }
        RowOrder order = new RowOrder(values.length);
        order.sort(values);
        return order.sortedValues();
    }

    /** A doubt if either sample, in the order given, looks dependent. The other two are the same samples sorted. */
    public static List<Caveat> dependence(double[] x, double[] y, double[] xSorted, double[] ySorted) {
        return SerialDependence.isClear(x, xSorted) || SerialDependence.isClear(y, ySorted)
                ? List.of(
                        Caveat.doubt(
                                CaveatKind.DEPENDENT_VALUES,
                                "Neighbouring values are alike, as in a time series or in repeated measures of one subject. The test takes them to be independent, so it may reject too often. Give it one mean for each subject, or values far apart in time."))
                : List.of();
    }

    /** Both sorted samples as one. */
    public static double[] merged(double[] x, double[] y) {
        double[] merged = new double[x.length + y.length];
        int i = 0;
        int j = 0;
        for (int k = 0; k < merged.length; k++) {
            merged[k] = j == y.length || (i < x.length && x[i] <= y[j]) ? x[i++] : y[j++];
        }
        return merged;
    }

    public static double range(double[] sorted) {
        return sorted[sorted.length - 1] - sorted[0];
    }

    /** The mean less {@code origin}, which keeps its digits under a large common offset. */
    public static double meanAbove(double origin, double[] values) {
        double share = 1.0 / values.length;
        double mean = 0;
        for (double value : values) {
            mean += (value - origin) * share;
        }
        return mean;
    }

    /** The standard deviation with divisor n − 1, or 0 for a single value. */
    public static double standardDeviation(double[] sorted) {
        double range = range(sorted);
        if (range < Double.MIN_NORMAL) {
            return 0;
        }
        double origin = sorted[sorted.length / 2];
        double mean = meanAbove(origin, sorted);
        double unit = 1 / range;
        double squares = 0;
        for (double value : sorted) {
            double deviation = (value - origin - mean) * unit;
            squares += deviation * deviation;
        }
        return range * Math.sqrt(squares / (sorted.length - 1));
    }

    /** The number of values v with v − anchor ≤ offset. */
    public static int countUpTo(double[] sorted, double anchor, double offset) {
        return Bisection.first(0, sorted.length, i -> sorted[i] - anchor > offset);
    }
}
