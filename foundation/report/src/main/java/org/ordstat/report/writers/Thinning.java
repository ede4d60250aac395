package org.ordstat.report.writers;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Picks the points that make a figure look as it would with all of them. */
final class Thinning {
    static final int MOST_POINTS = 10_000;

    private static final int FINEST_GRID = 2048;
    private static final int MOST_PIXELS_A_SIDE = 160;

    private Thinning() {}

    /** The edges of squares of pixels, and their mean values by row. A square without a value has NaN, and {@code unknown} lists the column and row of those that have pixels all the same. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Raster(double[] x, double[] y, double[][] means, List<List<Integer>> unknown) {}

    static double[] pick(double[] values, int[] rows) {
        return IntStream.of(rows).mapToDouble(row -> values[row]).toArray();
    }

    /** For lines: both ends in full, where tails are, and the lowest and highest point of each run between. */
    static int[] extremes(double[]... curves) {
        int n = curves[0].length;
        if (n <= MOST_POINTS) {
            return IntStream.range(0, n).toArray();
        }
        int ends = MOST_POINTS / 20;
        int run = 1 + 2 * curves.length * n / (MOST_POINTS - 2 * ends);
        BitSet kept = new BitSet(n);
        kept.set(0, ends);
        kept.set(n - ends, n);
        for (double[] curve : curves) {
            for (int start = 0; start < n; start += run) {
                int lowest = start;
                int highest = start;
                for (int i = start; i < Math.min(n, start + run); i++) {
                    lowest = curve[i] < curve[lowest] ? i : lowest;
                    highest = curve[i] > curve[highest] ? i : highest;
                }
                kept.set(lowest);
                kept.set(highest);
            }
        }
        return kept.stream().toArray();
    }

    /** For scatter: one point in each cell of the finest grid that leaves few enough. A lone point always stays. */
    static int[] distinct(double[] x, double[] y) {
        int[] kept = IntStream.range(0, x.length)
                .filter(i -> Double.isFinite(x[i]) && Double.isFinite(y[i]))
                .toArray();
        DoubleSummaryStatistics across =
                IntStream.of(kept).mapToDouble(i -> x[i]).summaryStatistics();
        DoubleSummaryStatistics up = IntStream.of(kept).mapToDouble(i -> y[i]).summaryStatistics();
        for (int grid = FINEST_GRID; kept.length > MOST_POINTS; grid = grid * 3 / 4) {
            BitSet taken = new BitSet();
            int count = 0;
            for (int i : kept) {
                int cell = cell(x[i], across, grid) * (grid + 1) + cell(y[i], up, grid);
                if (!taken.get(cell)) {
                    taken.set(cell);
                    kept[count++] = i;
                }
            }
            kept = Arrays.copyOf(kept, count);
        }
        return kept;
    }

    private static int cell(double value, DoubleSummaryStatistics range, int grid) {
        return (int) ((value - range.getMin()) / (range.getMax() - range.getMin()) * grid);
    }

    static Raster raster(int[] x, int[] y, double[] values) {
        IntSummaryStatistics across = IntStream.of(x).summaryStatistics();
        IntSummaryStatistics down = IntStream.of(y).summaryStatistics();
        long extent = Math.max((long) across.getMax() - across.getMin(), (long) down.getMax() - down.getMin());
        int block = (int) (extent / MOST_PIXELS_A_SIDE) + 1;
        double[] sums = new double[MOST_PIXELS_A_SIDE * MOST_PIXELS_A_SIDE];
        int[] counts = new int[sums.length];
        BitSet withNaN = new BitSet();
        for (int i = 0; i < values.length; i++) {
            int cell = (int) (((long) y[i] - down.getMin()) / block * MOST_PIXELS_A_SIDE
                    + ((long) x[i] - across.getMin()) / block);
            if (Double.isNaN(values[i])) {
                withNaN.set(cell);
            } else {
                sums[cell] += values[i];
                counts[cell]++;
            }
        }
        double[] xEdges = edges(across, block);
        double[] yEdges = edges(down, block);
        return new Raster(
                xEdges,
                yEdges,
                IntStream.range(0, yEdges.length - 1)
                        .mapToObj(row -> IntStream.range(
                                        row * MOST_PIXELS_A_SIDE, row * MOST_PIXELS_A_SIDE + xEdges.length - 1)
                                .mapToDouble(cell -> sums[cell] / counts[cell])
                                .toArray())
                        .toArray(double[][]::new),
                withNaN.stream()
                        .filter(cell -> counts[cell] == 0)
                        .mapToObj(cell -> List.of(cell % MOST_PIXELS_A_SIDE, cell / MOST_PIXELS_A_SIDE))
                        .toList());
    }

    private static double[] edges(IntSummaryStatistics pixels, int block) {
        return IntStream.rangeClosed(0, (int) (((long) pixels.getMax() - pixels.getMin()) / block) + 1)
                .mapToDouble(edge -> pixels.getMin() - 0.5 + (double) edge * block)
                .toArray();
    }
}
