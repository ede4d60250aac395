package org.ordstat.core.walk;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.ordstat.numerics.Dots;

/**
 * The chance of each count so far, on a rectangle: rows are totals, columns are counts of the second group.
 *
 * <p>A cell is worth (high + low) · 2^exponent. Instances are views that share their arrays and never change them.
 */
final class Mass {
    /** Stands for the low parts when the arithmetic has none. */
    static final double[] NO_LOW = {};

    static final Mass EMPTY = new Mass(NO_LOW, NO_LOW, 0, 0, new Window(0, -1, 0, -1), 0, 0);

    /** The total is kept near 2^600, which leaves room for a lifted kernel above and the deepest cutoff below. */
    private static final int TOTAL_EXPONENT = 600;

    private static final int TOLERATED_DECAY = 100;

    final double[] high;
    final double[] low;
    final int offset;
    final int stride;
    final int firstRow;
    final int lastRow;
    final int firstColumn;
    final int lastColumn;
    final long exponent;
    /** The sum of the cells when it was last taken. It is worth at most 1, and only falls. */
    final double total;

    Mass(double[] high, double[] low, int offset, int stride, Window extent, long exponent, double total) {
        this.high = high;
        this.low = low;
        this.offset = offset;
        this.stride = stride;
        firstRow = extent.firstRow();
        lastRow = extent.lastRow();
        firstColumn = extent.firstColumn();
        lastColumn = extent.lastColumn();
        this.exponent = exponent;
        this.total = total;
    }

    /** No arrivals yet, for certain. */
    static Mass origin(Arithmetic arithmetic) {
        double one = Math.scalb(1.0, TOTAL_EXPONENT);
        double[] low = arithmetic == Arithmetic.PAIRS ? new double[1] : NO_LOW;
        return new Mass(new double[] {one}, low, 0, 1, new Window(0, 0, 0, 0), -TOTAL_EXPONENT, one);
    }

    boolean isEmpty() {
        return lastRow < firstRow;
    }

    boolean hasLow() {
        return low.length > 0;
    }

    int rowCount() {
        return lastRow - firstRow + 1;
    }

    int columnCount() {
        return lastColumn - firstColumn + 1;
    }

    int index(int row, int column) {
        return offset + (row - firstRow) * stride + (column - firstColumn);
    }

    ScaledPair at(int row, int column) {
        if (row < firstRow || row > lastRow || column < firstColumn || column > lastColumn) {
            return ScaledPair.ZERO;
        }
        int index = index(row, column);
        return ScaledPair.of(DD.ofSum(high[index], hasLow() ? low[index] : 0), exponent);
    }

    Mass rows(int least, int most) {
        return part(least, most, firstColumn, lastColumn);
    }

    Mass part(int leastRow, int mostRow, int leastColumn, int mostColumn) {
        if (leastRow <= firstRow && mostRow >= lastRow && leastColumn <= firstColumn && mostColumn >= lastColumn) {
            return this;
        }
        Window kept = new Window(
                Math.max(firstRow, leastRow),
                Math.min(lastRow, mostRow),
                Math.max(firstColumn, leastColumn),
                Math.min(lastColumn, mostColumn));
        if (kept.lastRow() < kept.firstRow() || kept.lastColumn() < kept.firstColumn()) {
            return EMPTY;
        }
        return new Mass(high, low, index(kept.firstRow(), kept.firstColumn()), stride, kept, exponent, total);
    }

    /** Drops a negligible mass from each of the four edges. */
    Mass trimmed(Cutoff cutoff) {
        double budget = total / Cutoff.LIFT * cutoff.lifted;
        int rows = rowCount();
        int columns = columnCount();
        int top = firstRow + negligibleLines(offset, stride, rows, 1, columns, budget);
        int bottom = lastRow - negligibleLines(index(lastRow, firstColumn), -stride, rows, 1, columns, budget);
        if (columns <= 1) {
            return rows(top, bottom);
        }
        int left = firstColumn + negligibleLines(offset, 1, columns, stride, rows, budget);
        int right = lastColumn - negligibleLines(index(firstRow, lastColumn), -1, columns, stride, rows, budget);
        return part(top, bottom, left, right);
    }

    private int negligibleLines(int start, int lineStep, int lines, int cellStep, int cells, double budget) {
        double dropped = 0;
        for (int line = 0; line < lines; line++) {
            int index = start + line * lineStep;
            dropped += high[index];
            for (int cell = 1; cell < cells; cell++) {
                dropped += high[index + cell * cellStep];
            }
            if (dropped > budget) {
                return line;
            }
        }
        return lines;
    }

    /** The same mass with its total brought up to date, and scaled up if it has decayed far. */
    Mass rescaled() {
        double sum = 0;
        int rowsAtOnce = stride == columnCount() ? rowCount() : 1;
        for (int row = firstRow; row <= lastRow; row += rowsAtOnce) {
            int start = index(row, firstColumn);
            sum += Dots.sum(high, start, start + rowsAtOnce * columnCount());
        }
        if (sum == 0) {
            return EMPTY;
        }
        int decay = Math.min(Double.MAX_EXPONENT, TOTAL_EXPONENT - Math.getExponent(sum));
        if (decay < TOLERATED_DECAY) {
            return new Mass(high, low, offset, stride, extent(), exponent, sum);
        }
        Mass scaled = blank(extent(), exponent - decay, Math.scalb(sum, decay));
        scaled.add(this);
        return scaled;
    }

    /** Each row times ratio^(row − pivot). No factor may be much above 1. */
    Mass weighted(ScaledPair ratio, int pivot) {
        if (isEmpty()) {
            return this;
        }
        Mass result = blank(extent(), exponent, total);
        ScaledPair factor = ratio.pow(firstRow - pivot);
        for (int row = firstRow; row <= lastRow; row++, factor = factor.times(ratio)) {
            DD pair = factor.toPair();
            for (int from = index(row, firstColumn), to = result.index(row, firstColumn), end = to + columnCount();
                    to < end;
                    from++, to++) {
                result.setProduct(to, this, from, pair.hi(), pair.lo());
            }
        }
        return result;
    }

    static Mass sum(List<Mass> parts) {
        Mass first = EMPTY;
        Window hull = EMPTY.extent();
        int count = 0;
        for (Mass part : parts) {
            if (!part.isEmpty()) {
                hull = count++ == 0
                        ? part.extent()
                        : new Window(
                                Math.min(hull.firstRow(), part.firstRow),
                                Math.max(hull.lastRow(), part.lastRow),
                                Math.min(hull.firstColumn(), part.firstColumn),
                                Math.max(hull.lastColumn(), part.lastColumn));
                first = first.isEmpty() || part.exponent > first.exponent ? part : first;
            }
        }
        if (count <= 1) {
            return first;
        }
        Mass sum = first.blank(hull, first.exponent, first.total);
        parts.forEach(sum::add);
        return sum;
    }

    /** Copies the cells into flat arrays with another stride, and zeros between the rows. */
    void copyInto(double[] targetHigh, double[] targetLow, int start, int targetStride) {
        copy(high, targetHigh, start, targetStride);
        if (hasLow()) {
            copy(low, targetLow, start, targetStride);
        }
    }

    private void copy(double[] source, double[] target, int start, int targetStride) {
        int columns = columnCount();
        if (stride == columns && targetStride == columns) {
            System.arraycopy(source, offset, target, start, rowCount() * columns);
            return;
        }
        for (int row = 0; row < rowCount(); row++) {
            int at = start + row * targetStride;
            System.arraycopy(source, offset + row * stride, target, at, columns);
            Arrays.fill(target, at + columns, at + targetStride, 0);
        }
    }

    /** Zeros on a new rectangle, to be filled before anyone else sees them. */
    Mass blank(Window extent, long newExponent, double newTotal) {
        int columns = extent.lastColumn() - extent.firstColumn() + 1;
        int cells = Math.multiplyExact(extent.lastRow() - extent.firstRow() + 1, columns);
        return new Mass(
                new double[cells], hasLow() ? new double[cells] : NO_LOW, 0, columns, extent, newExponent, newTotal);
    }

    /** Fills one cell of a {@link #blank} with a multiple of a cell of {@code source}. */
    void setProduct(int index, Mass source, int sourceIndex, double factorHigh, double factorLow) {
        double value = source.high[sourceIndex];
        double product = value * factorHigh;
        high[index] = product;
        if (hasLow()) {
            low[index] = Math.fma(
                    value,
                    factorLow,
                    Math.fma(source.low[sourceIndex], factorHigh, Math.fma(value, factorHigh, -product)));
        }
    }

    private Window extent() {
        return new Window(firstRow, lastRow, firstColumn, lastColumn);
    }

    private void add(Mass part) {
        double scale = Math.scalb(1.0, ScaledPair.clamped(part.exponent - exponent));
        int rowsAtOnce = part.stride == part.columnCount() && stride == part.stride ? part.rowCount() : 1;
        for (int row = part.firstRow; row <= part.lastRow; row += rowsAtOnce) {
            addCells(
                    part,
                    scale,
                    part.index(row, part.firstColumn),
                    index(row, part.firstColumn),
                    rowsAtOnce * part.columnCount());
        }
    }

    private void addCells(Mass part, double scale, int from, int to, int count) {
        for (int i = 0; i < count; i++) {
            double old = high[to + i];
            double term = part.high[from + i] * scale;
            double sum = old + term;
            if (hasLow()) {
                double taken = sum - old;
                low[to + i] += (old - (sum - taken)) + (term - taken) + part.low[from + i] * scale;
            }
            high[to + i] = sum;
        }
    }
}
