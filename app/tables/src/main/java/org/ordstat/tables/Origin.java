package org.ordstat.tables;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What the columns of one table share: the file, the line of each row, and how numbers and dates are written. */
final class Origin {
    final String name;
    final @Nullable DecimalMark statedMark;
    final @Nullable DateOrder dateOrder;

    /** The one decimal mark that the columns show, once they are read. */
    @Nullable
    DecimalMark commonMark;

    /** The rows at which the lines skip ahead, and their lines. */
    private int[] jumpRows = new int[4];

    private long[] jumpLines = new long[4];
    private int jumps;

    Origin(String name, @Nullable DecimalMark statedMark, @Nullable DateOrder dateOrder) {
        this.name = name;
        this.statedMark = statedMark;
        this.dateOrder = dateOrder;
    }

    void addRow(int row, long line) {
        if (jumps > 0 && line - jumpLines[jumps - 1] == row - jumpRows[jumps - 1]) {
            return;
        }
        if (jumps == jumpRows.length) {
            jumpRows = Arrays.copyOf(jumpRows, 2 * jumps);
            jumpLines = Arrays.copyOf(jumpLines, 2 * jumps);
        }
        jumpRows[jumps] = row;
        jumpLines[jumps++] = line;
    }

    /** Such as "returns.csv, line 214". */
    String place(int row) {
        int found = Arrays.binarySearch(jumpRows, 0, jumps, row);
        int jump = found >= 0 ? found : -found - 2;
        return name + ", line " + (jumpLines[jump] + row - jumpRows[jump]);
    }
}
