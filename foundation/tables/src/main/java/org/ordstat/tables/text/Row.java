package org.ordstat.tables.text;

import java.util.BitSet;
import java.util.List;
import org.ordstat.tables.cell.Cells;

/**
 * The stripped cells of one row, and the line that it starts on. A blank line has no cells.
 *
 * @param stored the cells that a workbook holds as numbers, which have no text of their own
 */
public record Row(long line, List<String> cells, BitSet stored) {
    private static final BitSet NONE = new BitSet(0);

    public Row(long line, List<String> cells) {
        this(line, cells, NONE);
    }

    public static Row blank(long line) {
        return new Row(line, List.of());
    }

    public int width() {
        return cells.size();
    }

    public String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /** Whether there is nothing in it. A lone "" is something: the missing value of a single column. */
    public boolean isEmpty() {
        return cells.size() != 1 && cell(0).isEmpty() && filled() == 0;
    }

    public int filled() {
        int count = 0;
        for (String cell : cells) {
            count += cell.isEmpty() ? 0 : 1;
        }
        return count;
    }

    public boolean hasValue() {
        return cells.stream().limit(Limits.SAMPLED_COLUMNS).anyMatch(Cells::isValue);
    }

    /** A cell such as #N/A is no comment, and neither is a label such as #12 with numbers beside it. */
    public boolean looksLikeComment() {
        String first = cell(0);
        if (!first.startsWith("#") || Cells.isMissing(first) || Cells.isSpreadsheetError(first)) {
            return false;
        }
        return !(first.matches("#[\\p{L}\\d][^ ]*") && cells.stream().skip(1).anyMatch(Cells::isValue));
    }
}
