package org.ordstat.tables.column;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.cell.Cells;
import org.ordstat.tables.cell.DateOrder;
import org.ordstat.tables.cell.DecimalMark;
import org.ordstat.tables.text.WrittenCells;

/** What the columns of one table share: the file, the line of each row, and how numbers and dates are written. */
public final class Origin {
    final String name;
    final @Nullable DecimalMark statedMark;
    public final @Nullable DateOrder dateOrder;

    final MissingCodes codes;
    final boolean keepsAllText;
    final ReadOptions.Purpose purpose;

    /** Null for a table that cannot be read again, whose columns keep whatever text is not a stored number. */
    final @Nullable WrittenCells written;

    /** The rows at which the lines skip ahead, and their lines. */
    private int[] jumpRows = new int[4];

    private long[] jumpLines = new long[4];
    private int jumps;

    private final ReadOptions reader;

    /** Whether a program handed the table over, so that it has rows and no lines, and its cells have types. */
    public boolean isInMemory;

    /** The number that the user gives to the first row. */
    public int firstPosition = 1;

    public Origin(String name, ReadOptions reader, @Nullable WrittenCells written) {
        this.name = name;
        this.reader = reader;
        this.written = written;
        statedMark = reader.decimal();
        dateOrder = reader.dateOrder();
        codes = new MissingCodes(
                reader.purpose() == ReadOptions.Purpose.HOLDINGS ? List.of("none") : reader.missingCodes());
        purpose = reader.purpose();
        keepsAllText = purpose == ReadOptions.Purpose.TEXT || purpose == ReadOptions.Purpose.HOLDINGS;
    }

    static Origin inMemory(String name, ReadOptions reader) {
        Origin origin = new Origin(name, reader, null);
        origin.isInMemory = true;

        origin.addRow(0, 0);
        return origin;
    }

    /** For a column that is made of these rows. */
    Origin ofRows(int[] rows) {
        Origin picked = new Origin(name, reader, null);
        picked.isInMemory = isInMemory;
        picked.firstPosition = firstPosition;
        for (int row = 0; row < rows.length; row++) {
            picked.addRow(row, line(rows[row]));
        }
        return picked;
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
        return isInMemory ? name + ", row " + (line(row) + firstPosition) : name + ", line " + line(row);
    }

    long line(int row) {
        int found = Arrays.binarySearch(jumpRows, 0, jumps, row);
        int jump = found >= 0 ? found : -found - 2;
        return jumpLines[jump] + row - jumpRows[jump];
    }

    /** A program has its own missing values, so its "NA" may be Namibia. */
    boolean meansMissing(String cell) {
        return isInMemory ? cell.isEmpty() : Cells.isMissing(cell);
    }

    /** An error about one cell, with its file, line and column. */
    InvalidInputException refusal(int row, String column, String problem) {
        return new InvalidInputException(place(row) + ", column " + Wording.quoted(column) + ": " + problem);
    }
}
