package org.ordstat.homogeneity.sample;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.numerics.ranks.Ties;
import org.ordstat.spi.Tail;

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

    /** Null unless a sample has weights. The counts are then those of the rows. */
    private final @Nullable Weights weights;

    private record Weights(Side x, Side y) {}

    /** One sample at each distinct value: its mass there, its distribution function, and the sum of the squared masses so far. */
    private static final class Side {
        final double size;
        final double[] masses;
        final double[] shares;
        final double[] squares;

        Side(Masses sample, int[] rowsUpTo, int distinct) {
            size = sample.size;
            masses = new double[distinct];
            shares = new double[distinct];
            squares = new double[distinct];
            double total = 0;
            double squared = 0;
            for (int index = 0, row = 0; index < distinct; index++) {
                for (; row < rowsUpTo[index]; row++) {
                    masses[index] += sample.at(row);
                    squared += sample.weighted ? sample.at(row) * sample.at(row) : sample.at(row);
                }
                total += masses[index];
                shares[index] = total;
                squares[index] = squared;
            }
            for (int index = 0; index < distinct; index++) {
                shares[index] /= total;
            }
        }

        /** Of the distribution function, if that is truly {@code share} there. */
        double variance(int index, double share) {
            return ((1 - share) * (1 - share) * squares[index]
                            + share * share * (squares[squares.length - 1] - squares[index]))
                    / (size * size);
        }
    }

    public static Pooled of(Masses x, Masses y) {
        Pooled rows = new Pooled(x.sorted, y.sorted);
        return x.isPlain() && y.isPlain() ? rows : new Pooled(rows, x, y);
    }

    private Pooled(Pooled rows, Masses x, Masses y) {
        values = rows.values;
        size = rows.size;
        boolean weighted = x.weighted || y.weighted;
        weights = weighted ? new Weights(new Side(x, rows.xCounts, size), new Side(y, rows.yCounts, size)) : null;
        xCounts = weighted ? rows.xCounts : expanded(x, rows.xCounts, size);
        yCounts = weighted ? rows.yCounts : expanded(y, rows.yCounts, size);
        n = xCounts[size - 1];
        m = yCounts[size - 1];
        perX = 1.0 / n;
        perY = 1.0 / m;
    }

    private static int[] expanded(Masses sample, int[] rowsUpTo, int distinct) {
        int[] counts = new int[distinct];
        Arrays.setAll(
                counts,
                index -> index == 0
                        ? (int) sample.between(0, rowsUpTo[0])
                        : counts[index - 1] + (int) sample.between(rowsUpTo[index - 1], rowsUpTo[index]));
        return counts;
    }

    /** Pools two sorted samples that may hold infinite values. If they do, each value is replaced by a rank of it. */
    public static Pooled ofRanked(double[] x, double[] y) {
        double[] all = Samples.merged(x, y);
        if (Double.isFinite(all[0]) && Double.isFinite(all[all.length - 1])) {
            return new Pooled(x, y);
        }
        DoubleUnaryOperator rank = value -> Arrays.binarySearch(all, value + 0.0);
        Arrays.setAll(all, i -> all[i] + 0.0);
        return new Pooled(Vectors.map(x, rank), Vectors.map(y, rank));
    }

    public Ties ties() {
        return new Ties(Indices.of(size, index -> xAt(index) + yAt(index)), n, n + m);
    }

    /** How many of each distinct value are in the first sample. */
    public int[] split() {
        return Indices.of(size, this::xAt);
    }

    /** Pools two sorted finite samples. */
    public Pooled(double[] x, double[] y) {
        weights = null;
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
        return xSize() * ySize() / (xSize() + ySize());
    }

    public boolean isWeighted() {
        return weights != null;
    }

    public double xSize() {
        return weights == null ? n : weights.x.size;
    }

    public double ySize() {
        return weights == null ? m : weights.y.size;
    }

    public double xMass(int index) {
        return weights == null ? xAt(index) : weights.x.masses[index];
    }

    public double yMass(int index) {
        return weights == null ? yAt(index) : weights.y.masses[index];
    }

    /** The share of the second sample above the value at {@code from}, which may be −1, and up to that at {@code to}. */
    public double yShareBetween(int from, int to) {
        return weights == null
                ? (double) (yUpTo(to) - yUpTo(from)) / m
                : to < 0 ? 0 : yShare(to) - (from < 0 ? 0 : yShare(from));
    }

    /** The greatest variance of the distribution functions' difference, over the one that Kolmogorov's law allows for. */
    public double varianceInflation() {
        if (weights == null) {
            return 1;
        }
        double share = xSize() / (xSize() + ySize());
        double greatest = 0;
        for (int index = 0; index < size; index++) {
            double both = share * xShare(index) + (1 - share) * yShare(index);
            greatest = Math.max(greatest, weights.x.variance(index, both) + weights.y.variance(index, both));
        }
        return 4 * greatest * effectiveSize();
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
        return weights == null ? xCounts[index] * perX : weights.x.shares[index];
    }

    public double yShare(int index) {
        return weights == null ? yCounts[index] * perY : weights.y.shares[index];
    }

    /** nm times the Kolmogorov-Smirnov distance, which is a whole number. */
    private long scaledDistance() {
        long greatest = 0;
        for (int index = 0; index < size; index++) {
            greatest = Math.max(greatest, Math.abs((long) xCounts[index] * m - (long) yCounts[index] * n));
        }
        return greatest;
    }

    public double distance() {
        return weights == null ? scaledDistance() / ((double) n * m) : distance(Tail.BOTH);
    }

    /** The upper tail is that of x's distribution function less y's. */
    public double distance(Tail side) {
        return Math.max(
                0,
                IntStream.range(0, size)
                        .mapToDouble(index -> xShare(index) - yShare(index))
                        .map(excess -> side == Tail.BOTH ? Math.abs(excess) : side == Tail.UPPER ? excess : -excess)
                        .max()
                        .orElseThrow());
    }
}
