package org.ordstat.homogeneity.sample;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ordstat.numerics.ranks.Ties;

/** The distinct values of two samples in rising order, with the count of each sample up to each. */
public final class Pooled {
    private final int n;
    private final int m;
    private final double perX;
    private final double perY;
    private final double[] values;
    private final int[] xCounts;
    private final int[] yCounts;
    private final int size;

    /** Pools two sorted samples that may hold infinite values. If they do, each value is replaced by a rank of it. */
    public static Pooled ofRanked(double[] x, double[] y) {
        double[] all = Samples.merged(x, y);
        if (Double.isFinite(all[0]) && Double.isFinite(all[all.length - 1])) {
            return new Pooled(x, y);
        }
        DoubleUnaryOperator rank = value -> Arrays.binarySearch(all, value + 0.0);
        Arrays.setAll(all, i -> all[i] + 0.0);
        return new Pooled(
                Arrays.stream(x).map(rank).toArray(), Arrays.stream(y).map(rank).toArray());
    }

    public Ties ties() {
        return new Ties(
                IntStream.range(0, size).map(index -> xAt(index) + yAt(index)).toArray(), n, n + m);
    }

    /** How many of each distinct value are in the first sample. */
    public int[] split() {
        return IntStream.range(0, size).map(this::xAt).toArray();
    }

    /** Pools two sorted finite samples. */
    public Pooled(double[] x, double[] y) {
        n = x.length;
        m = y.length;
        perX = 1.0 / n;
        perY = 1.0 / m;
        values = new double[n + m];
        xCounts = new int[n + m];
        yCounts = new int[n + m];
        int i = 0;
        int j = 0;
        int last = -1;
        double previous = Double.NaN;
        while (i < n || j < m) {
            double nextX = i < n ? x[i] : Double.POSITIVE_INFINITY;
            double nextY = j < m ? y[j] : Double.POSITIVE_INFINITY;
            // Which sample comes next is unpredictable, so it is read from a sign bit and not branched on.
            int fromY = (int) (Double.doubleToRawLongBits(nextY - nextX) >>> 63);
            double value = Math.min(nextX, nextY) + 0.0;
            i += 1 - fromY;
            j += fromY;
            last += value == previous ? 0 : 1;
            previous = value;
            values[last] = value;
            xCounts[last] = i;
            yCounts[last] = j;
        }
        size = last + 1;
    }

    public int n() {
        return n;
    }

    public int m() {
        return m;
    }

    /** nm/(n + m), the size of one sample whose distribution function varies as much as the difference of the two. */
    public double effectiveSize() {
        return (double) n * m / (n + m);
    }

    /** The number of distinct values. */
    public int size() {
        return size;
    }

    public double value(int index) {
        return values[index];
    }

    /** How many values of the first sample are at most this one; 0 at index −1. */
    public int xUpTo(int index) {
        return index < 0 ? 0 : xCounts[index];
    }

    public int yUpTo(int index) {
        return index < 0 ? 0 : yCounts[index];
    }

    public int xAt(int index) {
        return xUpTo(index) - xUpTo(index - 1);
    }

    public int yAt(int index) {
        return yUpTo(index) - yUpTo(index - 1);
    }

    /** The first sample's distribution function, within one rounding. */
    public double xShare(int index) {
        return xCounts[index] * perX;
    }

    public double yShare(int index) {
        return yCounts[index] * perY;
    }

    /** nm times the Kolmogorov-Smirnov distance, which is a whole number. */
    public long scaledDistance() {
        long greatest = 0;
        for (int index = 0; index < size; index++) {
            greatest = Math.max(greatest, Math.abs((long) xCounts[index] * m - (long) yCounts[index] * n));
        }
        return greatest;
    }

    public double distance() {
        return scaledDistance() / ((double) n * m);
    }
}
