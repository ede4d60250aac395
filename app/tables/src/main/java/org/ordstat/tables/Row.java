package org.ordstat.tables;

import java.util.List;

/** The stripped cells of one row, and the line that it starts on. A blank line has no cells. */
record Row(long line, List<String> cells) {
    int width() {
        return cells.size();
    }

    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /** Whether there is nothing in it. A lone "" is something: the missing value of a single column. */
    boolean isEmpty() {
        return cells.size() != 1 && filled() == 0;
    }

    int filled() {
        int count = 0;
        for (String cell : cells) {
            count += cell.isEmpty() ? 0 : 1;
        }
        return count;
    }

    boolean beginsWithHash() {
        return cell(0).startsWith("#") && !Cells.isMissing(cell(0)) && !Cells.isSpreadsheetError(cell(0));
    }
}
