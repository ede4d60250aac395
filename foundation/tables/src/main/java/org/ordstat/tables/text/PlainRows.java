package org.ordstat.tables.text;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.ArrayList;
import java.util.List;
import org.ordstat.tables.cell.WrittenNumber;

/** The {@link PlainLine}s at the start of a block, cut into cells and with their usual numbers read. Any thread may make them. */
public final class PlainRows {
    /** Digits that a double holds exactly, and the greatest power of ten that it does. Their quotient is rounded once. */
    private static final long EXACT = 1L << 53;

    private static final int EXACT_POWERS = 22;
    private static final double[] POWERS_OF_TEN = new double[EXACT_POWERS + 1];
    private static final int MOST_DIGITS = 18;

    static {
        POWERS_OF_TEN[0] = 1;
        for (int power = 1; power <= EXACT_POWERS; power++) {
            POWERS_OF_TEN[power] = 10 * POWERS_OF_TEN[power - 1];
        }
    }

    final LineBlocks.Block block;
    public final char[] text;
    public final int count;

    /** Where the first line that is not among the rows starts. */
    final int end;

    private final int width;
    private final int[] bounds;

    /** NaN unless the cell is a number whose text says no more: no code such as 007, and none like 1.234. */
    private final double[] numbers;

    private final boolean[] pointed;

    PlainRows(LineBlocks.Block block, char separator, int width) {
        this.block = block;
        this.width = width;
        text = block.text();
        int lines = 0;
        for (int i = 0; i < block.length(); i++) {
            lines += text[i] == '\n' ? 1 : 0;
        }
        // A cell takes one character at least.
        int cells = (int) Math.min((long) lines * width, (long) block.length() + width);
        bounds = new int[2 * cells];
        numbers = new double[cells];
        pointed = new boolean[cells];
        int rows = 0;
        int from = 0;
        for (int next; rows < lines && (next = take(rows, from, separator)) >= 0; from = next) {
            rows++;
        }
        count = rows;
        end = from;
    }

    /** An empty row or a fence may end the table, which is for the slow path to say. */
    private int take(int row, int from, char separator) {
        int next = PlainLine.split(text, from, separator, width, bounds, 2 * row * width);
        boolean filled = false;
        for (int cell = row * width; next >= 0 && cell < (row + 1) * width; cell++) {
            filled |= length(cell) > 0;
            numbers[cell] = length(cell) > 0 && length(cell) <= 2 * MOST_DIGITS ? number(cell) : Double.NaN;
        }
        return filled && text[start(row * width)] != '`' ? next : -1;
    }

    private double number(int cell) {
        int from = start(cell);
        int to = from + length(cell);
        int first = text[from] == '-' ? from + 1 : from;
        long digits = 0;
        int point = -1;
        int i = first;
        for (; i < to; i++) {
            int digit = text[i] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = 10 * digits + digit;
            } else if (text[i] == '.' && point < 0) {
                point = i;
            } else {
                break;
            }
        }
        int written = i - first - (point < 0 ? 0 : 1);
        boolean saysMore = point < 0
                ? WrittenNumber.isCode(text[from], to - from)
                : i == to && WrittenNumber.mayBeGrouped(text[first], point - first, to - point - 1);
        if (written == 0 || saysMore || (i < to && !isExponent(i, to))) {
            return Double.NaN;
        }
        pointed[cell] = point >= 0;
        if (i < to || written > MOST_DIGITS || digits > EXACT) {
            return NumberInput.parseDouble(text, from, to - from, true);
        }
        double size = point < 0 ? (double) digits : (double) digits / POWERS_OF_TEN[to - point - 1];
        return first > from ? -size : size;
    }

    private boolean isExponent(int at, int to) {
        int digits = text[at + 1] == '-' || text[at + 1] == '+' ? at + 2 : at + 1;
        boolean is = (text[at] == 'e' || text[at] == 'E') && digits < to;
        for (int i = digits; i < to; i++) {
            is &= text[i] >= '0' && text[i] <= '9';
        }
        return is;
    }

    /** Cells are counted row after row. */
    public int start(int cell) {
        return bounds[2 * cell];
    }

    public int length(int cell) {
        return bounds[2 * cell + 1] - bounds[2 * cell];
    }

    public double value(int cell) {
        return numbers[cell];
    }

    public boolean hasPoint(int cell) {
        return pointed[cell];
    }

    public String cell(int cell) {
        return new String(text, start(cell), length(cell));
    }

    public Row row(int row, long line) {
        List<String> cells = new ArrayList<>(width);
        for (int cell = row * width; cell < (row + 1) * width; cell++) {
            cells.add(cell(cell));
        }
        return new Row(line, cells);
    }
}
