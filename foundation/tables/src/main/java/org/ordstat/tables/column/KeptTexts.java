package org.ordstat.tables.column;

import java.util.Arrays;

/** The text of some of a column's cells, end to end, which takes a fraction of the memory of a string for each. */
public final class KeptTexts {
    private final StringBuilder texts = new StringBuilder(0);

    /** Where each row's text ends. Rows from {@link #rows} on have none. */
    private int[] ends = new int[0];

    private int rows;

    /** Rows come from the top. */
    void keep(int row, String text) {
        if (row >= ends.length) {
            ends = Arrays.copyOf(ends, row + row / 2 + 4);
        }
        Arrays.fill(ends, rows, row, texts.length());
        ends[row] = texts.append(text).length();
        rows = row + 1;
    }

    /** Empty if none was kept. */
    String of(int row) {
        return row < rows ? texts.substring(row == 0 ? 0 : ends[row - 1], ends[row]) : "";
    }
}
