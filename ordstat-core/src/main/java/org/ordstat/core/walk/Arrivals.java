package org.ordstat.core.walk;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.kernel.Convolution;
import org.ordstat.numerics.kernel.Convolver;
import org.ordstat.numerics.kernel.Kernel;
import org.ordstat.numerics.kernel.Strip;

/**
 * Moves a mass from one gate to a later one, as if there were no gates between. It holds one thread's work space.
 *
 * <p>An arrival of the first group moves a cell one row down; one of the second moves it down and to the right. In a
 * flat array either is a constant shift, so each group is one convolution.
 */
final class Arrivals {
    /** Multiply-adds in one chunk of threaded work: some ten microseconds. */
    private static final int CHUNK_WORK = 40_000;

    /**
     * Swapped with the mass, a kernel's thin tail is added last, and doubles round it away. Over a million steps that would show, and
     * steps with a kernel this long are far fewer.
     */
    private static final int LONG_KERNEL = 256;

    private final int groups;
    private final boolean pairs;
    private final Chunks chunks;
    private final PoissonKernel[] kernels;
    private final ThreadLocal<Convolver> tiles;
    private final Convolver ownTiles = Kernel.IN_USE.convolver();
    private double[] paddedHigh = new double[0];
    private double[] paddedLow = paddedHigh;
    private double[] halfwayHigh = paddedHigh;
    private double[] halfwayLow = paddedHigh;

    Arrivals(int groups, Arithmetic arithmetic, Chunks chunks) {
        this.groups = groups;
        pairs = arithmetic == Arithmetic.PAIRS;
        this.chunks = chunks;
        tiles = ThreadLocal.withInitial(Kernel.IN_USE::convolver);
        kernels = new PoissonKernel[groups];
        Arrays.setAll(kernels, group -> new PoissonKernel(arithmetic));
    }

    Mass move(Mass mass, Segment segment, int from, int to, Window window, Cutoff cutoff) {
        kernels[0].fill(segment, 0, from, to, cutoff);
        if (groups == 1) {
            return down(mass, kernels[0], window.firstRow(), window.lastRow(), cutoff);
        }
        PoissonKernel second = kernels[1];
        second.fill(segment, 1, from, to, cutoff);
        Mass useful = mass.part(
                mass.firstRow, mass.lastRow, window.firstColumn() - second.last(), window.lastColumn() - second.first);
        return diagonally(
                down(useful, kernels[0], window.firstRow() - second.last(), window.lastRow() - second.first, cutoff),
                second,
                window,
                cutoff);
    }

    /** The first group's kernel in the latest move. */
    PoissonKernel latestKernel() {
        return kernels[0];
    }

    private Mass down(Mass mass, PoissonKernel kernel, int leastRow, int mostRow, Cutoff cutoff) {
        int top = mass.firstRow + kernel.first;
        Window extent = new Window(
                Math.max(top, leastRow),
                Math.min(mass.lastRow + kernel.last(), mostRow),
                mass.firstColumn,
                mass.lastColumn);
        if (mass.isEmpty() || extent.lastRow() < extent.firstRow()) {
            return Mass.EMPTY;
        }
        Mass out = groups == 1 ? mass.blank(extent, mass.exponent, mass.total) : halfway(mass, extent);
        int skipped = (out.firstRow - top) * out.stride;
        if (mass.stride == 1 && mass.rowCount() < kernel.length && (pairs || kernel.length > LONG_KERNEL)) {
            // Convolution commutes, and few long passes beat many short ones.
            Strip signal = padded(kernel.length, 1);
            System.arraycopy(kernel.high, 0, paddedHigh, signal.start(), kernel.length);
            if (pairs) {
                System.arraycopy(kernel.low, 0, paddedLow, signal.start(), kernel.length);
            }
            run(new Convolution(
                    signal,
                    new Strip(mass.high, mass.low, mass.offset, mass.rowCount()),
                    0,
                    pairs ? mass.rowCount() : 0,
                    1,
                    kernel.normaliser.hi(),
                    kernel.normaliser.lo(),
                    skipped,
                    cellsOf(out)));
        } else {
            convolve(mass, kernel, out.stride, skipped, out);
        }
        return out.trimmed(cutoff);
    }

    /** Room for the mass between the two groups' arrivals. It is used up within the move, so its arrays serve again. */
    private Mass halfway(Mass mass, Window extent) {
        int cells = Math.multiplyExact(extent.lastRow() - extent.firstRow() + 1, mass.columnCount());
        if (halfwayHigh.length < cells) {
            halfwayHigh = new double[cells + cells / 4];
            halfwayLow = pairs ? new double[halfwayHigh.length] : Mass.NO_LOW;
        }
        return new Mass(halfwayHigh, halfwayLow, 0, mass.columnCount(), extent, mass.exponent, mass.total);
    }

    private Mass diagonally(Mass mass, PoissonKernel kernel, Window window, Cutoff cutoff) {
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
        run(new Convolution(
                signal,
                new Strip(kernel.high, kernel.low, 0, kernel.length),
                kernel.firstPair,
                kernel.endPair,
                shift,
                kernel.normaliser.hi(),
                kernel.normaliser.lo(),
                skipped,
                cellsOf(out)));
    }

    private static Strip cellsOf(Mass blank) {
        return new Strip(blank.high, blank.low, 0, blank.rowCount() * blank.stride);
    }

    /** Room for a signal, between the zeros that a {@link Convolver} needs. */
    private Strip padded(int length, int shift) {
        int margin = ownTiles.margin(shift);
        int needed = length + 2 * margin;
        if (paddedHigh.length < needed) {
            paddedHigh = new double[needed + needed / 4];
            paddedLow = pairs ? new double[paddedHigh.length] : Mass.NO_LOW;
        }
        Arrays.fill(paddedHigh, 0, margin, 0);
        Arrays.fill(paddedHigh, margin + length, needed, 0);
        if (pairs) {
            Arrays.fill(paddedLow, 0, margin, 0);
            Arrays.fill(paddedLow, margin + length, needed, 0);
        }
        return new Strip(paddedHigh, paddedLow, margin, length);
    }

    private void run(Convolution job) {
        int cells = job.out().length();
        int chunk = Convolver.TILE
                * (1 + CHUNK_WORK / Convolver.TILE / job.weights().length());
        if (cells <= chunk) {
            ownTiles.run(job, 0, cells);
        } else {
            chunks.forEach(
                    (cells + chunk - 1) / chunk,
                    index -> tiles.get().run(job, index * chunk, Math.min(cells, (index + 1) * chunk)));
        }
    }
}
