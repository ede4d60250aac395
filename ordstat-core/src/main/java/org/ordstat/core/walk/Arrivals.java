package org.ordstat.core.walk;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.ordstat.core.walk.Convolution.Job;
import org.ordstat.core.walk.Convolution.Strip;
import org.ordstat.numerics.Chunks;

/**
 * Moves a mass from one gate to a later one, as if there were no gates between. It holds one thread's work space.
 *
 * <p>An arrival of the first group moves a cell one row down; one of the second moves it down and to the right. In a
 * flat array either is a constant shift, so each group is one convolution.
 */
final class Arrivals {
    /** Multiply-adds in one chunk of threaded work: some ten microseconds. */
    private static final int CHUNK_WORK = 40_000;

    private final int groups;
    private final Cutoff cutoff;
    private final Chunks chunks;
    private final PoissonKernel[] kernels;
    private final ThreadLocal<Convolution> tiles;
    private final Convolution ownTiles = new Convolution();
    private double[] paddedHigh = new double[0];
    private double[] paddedLow = paddedHigh;

    Arrivals(int groups, Arithmetic arithmetic, Cutoff cutoff, Chunks chunks) {
        this.groups = groups;
        this.cutoff = cutoff;
        this.chunks = chunks;
        tiles = ThreadLocal.withInitial(Convolution::new);
        kernels = new PoissonKernel[groups];
        Arrays.setAll(kernels, group -> new PoissonKernel(cutoff, arithmetic));
    }

    Mass move(Mass mass, Leg leg, int from, int to, Window window) {
        kernels[0].fill(leg, 0, from, to);
        if (groups == 1) {
            return down(mass, kernels[0], window.firstRow(), window.lastRow());
        }
        PoissonKernel second = kernels[1];
        second.fill(leg, 1, from, to);
        Mass useful = mass.part(
                mass.firstRow, mass.lastRow, window.firstColumn() - second.last(), window.lastColumn() - second.first);
        return diagonally(
                down(useful, kernels[0], window.firstRow() - second.last(), window.lastRow() - second.first),
                second,
                window);
    }

    /** The first group's kernel in the latest move. */
    PoissonKernel latestKernel() {
        return kernels[0];
    }

    private Mass down(Mass mass, PoissonKernel kernel, int leastRow, int mostRow) {
        int top = mass.firstRow + kernel.first;
        Window extent = new Window(
                Math.max(top, leastRow),
                Math.min(mass.lastRow + kernel.last(), mostRow),
                mass.firstColumn,
                mass.lastColumn);
        if (mass.isEmpty() || extent.lastRow() < extent.firstRow()) {
            return Mass.EMPTY;
        }
        Mass out = mass.blank(extent, mass.exponent, mass.total);
        int skipped = (out.firstRow - top) * out.stride;
        if (mass.stride == 1 && mass.rowCount() < kernel.length) {
            // Convolution commutes, and few long passes beat many short ones.
            Strip signal = padded(kernel.length, 1);
            System.arraycopy(kernel.high, 0, paddedHigh, signal.start(), kernel.length);
            System.arraycopy(kernel.low, 0, paddedLow, signal.start(), kernel.length);
            run(new Job(
                    signal,
                    new Strip(mass.high, mass.low, mass.offset, mass.rowCount()),
                    1,
                    kernel.normaliser,
                    skipped,
                    out));
        } else {
            convolve(mass, kernel, out.stride, skipped, out);
        }
        return out.trimmed(cutoff);
    }

    private Mass diagonally(Mass mass, PoissonKernel kernel, Window window) {
        int top = mass.firstRow + kernel.first;
        Window extent = new Window(
                        top,
                        mass.lastRow + kernel.last(),
                        mass.firstColumn + kernel.first,
                        mass.lastColumn + kernel.last())
                .withinRows(window.firstRow(), window.lastRow());
        if (mass.columnCount() == 1) {
            extent = new Window(
                    extent.firstRow(),
                    extent.lastRow(),
                    Math.max(extent.firstColumn(), window.firstColumn()),
                    Math.min(extent.lastColumn(), window.lastColumn()));
        }
        if (mass.isEmpty() || extent.lastRow() < extent.firstRow() || extent.lastColumn() < extent.firstColumn()) {
            return Mass.EMPTY;
        }
        Mass out = mass.blank(extent, mass.exponent, mass.total);
        if (mass.columnCount() == 1) {
            fanOut(mass, kernel, out);
        } else {
            convolve(mass, kernel, out.stride + 1, (out.firstRow - top) * out.stride, out);
        }
        return out.part(out.firstRow, out.lastRow, window.firstColumn(), window.lastColumn())
                .trimmed(cutoff);
    }

    /** From a single column each cell of the result has one term, where a convolution would add thousands of zeros. */
    private static void fanOut(Mass column, PoissonKernel kernel, Mass out) {
        for (int target = out.firstColumn; target <= out.lastColumn; target++) {
            int arrivals = target - column.firstColumn;
            int weight = arrivals - kernel.first;
            // The lift is undone on the cell's side, where it cannot underflow.
            DD lifted =
                    DD.ofSum(kernel.high[weight], kernel.low[weight]).multiply(kernel.normaliser.multiply(Cutoff.LIFT));
            int lastRow = Math.min(out.lastRow, column.lastRow + arrivals);
            for (int row = Math.max(out.firstRow, column.firstRow + arrivals); row <= lastRow; row++) {
                int index = out.index(row, target);
                out.setProduct(
                        index, column, column.index(row - arrivals, column.firstColumn), lifted.hi(), lifted.lo());
                out.setProduct(index, out, index, 1 / Cutoff.LIFT, 0);
            }
        }
    }

    private void convolve(Mass mass, PoissonKernel kernel, int shift, int skipped, Mass out) {
        Strip signal = padded(mass.rowCount() * out.stride, shift);
        mass.copyInto(paddedHigh, paddedLow, signal.start(), out.stride);
        run(new Job(
                signal, new Strip(kernel.high, kernel.low, 0, kernel.length), shift, kernel.normaliser, skipped, out));
    }

    /** Room for a signal, between the zeros that {@link Convolution} needs. */
    private Strip padded(int length, int shift) {
        int margin = Convolution.margin(shift);
        int needed = length + 2 * margin;
        if (paddedHigh.length < needed) {
            paddedHigh = new double[needed + needed / 4];
            paddedLow = new double[paddedHigh.length];
        }
        Arrays.fill(paddedHigh, 0, margin, 0);
        Arrays.fill(paddedHigh, margin + length, needed, 0);
        return new Strip(paddedHigh, paddedLow, margin, length);
    }

    private void run(Job job) {
        int cells = job.out().high.length;
        int chunk = Convolution.TILE
                * (1 + CHUNK_WORK / Convolution.TILE / job.weights().length());
        if (cells <= chunk) {
            ownTiles.run(job, 0, cells);
        } else {
            chunks.forEach(
                    (cells + chunk - 1) / chunk,
                    index -> tiles.get().run(job, index * chunk, Math.min(cells, (index + 1) * chunk)));
        }
    }
}
