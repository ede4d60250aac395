package org.ordstat.tables.column;

import java.util.regex.Pattern;
import org.ordstat.tables.cell.Cells;
import org.ordstat.tables.layout.Layout;
import org.ordstat.tables.text.PlainRows;
import org.ordstat.tables.text.Row;

/**
 * The guesses that a row below the header is no data. Each first takes a glance, which is all that the fast path needs.
 * The slow path takes the same glance before it looks closely, so the two cannot differ.
 */
enum RowGuess {
    COMMENT {
        @Override
        boolean glance(char first, char last, boolean lacksSecondCell) {
            return first == '#';
        }

        @Override
        boolean confirm(Row row, Layout layout) {
            return layout.isComment(row);
        }
    },

    /** A sentence alone on its line. */
    NOTE {
        @Override
        boolean glance(char first, char last, boolean lacksSecondCell) {
            return lacksSecondCell;
        }

        @Override
        boolean confirm(Row row, Layout layout) {
            String first = row.cell(0);
            return first.contains(" ")
                    && row.filled() == 1
                    && (row.width() == 1 || first.contains(": "))
                    && Cells.isWord(first);
        }
    },

    /** A closing sentence that was cut at its commas or spaces. */
    COPYRIGHT {
        @Override
        boolean glance(char first, char last, boolean lacksSecondCell) {
            return first == 'C';
        }

        @Override
        boolean confirm(Row row, Layout layout) {
            return row.cell(0).startsWith("Copyright")
                    && row.cells().stream().skip(2).noneMatch(Cells::isValue)
                    && String.join(" ", row.cells()).matches("Copyright (© ?|\\([cC]\\) ?)?\\d{4}\\b.*");
        }
    },

    /** By its name alone. {@link SummaryRow} looks at the numbers. */
    SUMMARY {
        @Override
        boolean glance(char first, char last, boolean lacksSecondCell) {
            return (last < '0' || last > '9') && "gtsamGTSAM".indexOf(first) >= 0;
        }

        @Override
        boolean confirm(Row row, Layout layout) {
            return SUMMARY_NAME.matcher(row.cell(0)).matches();
        }
    };

    private static final Pattern SUMMARY_NAME =
            Pattern.compile("(?i)(grand )?totals?:?|sum(me)?:?|gesamt:?|average:?|mean:?|mittelwert:?");
    private static final RowGuess[] ALL = values();

    /** From the ends of the first cell, and whether the table has a second column that the row leaves empty. */
    abstract boolean glance(char first, char last, boolean lacksSecondCell);

    abstract boolean confirm(Row row, Layout layout);

    boolean holds(Row row, Layout layout) {
        String cell = row.cell(0);
        return !cell.isEmpty()
                && glance(
                        cell.charAt(0),
                        cell.charAt(cell.length() - 1),
                        row.cell(1).isEmpty())
                && confirm(row, layout);
    }

    /** Whether the row is no data if nothing follows it. */
    static boolean mayTrail(Row row, Layout layout) {
        return NOTE.holds(row, layout) || COPYRIGHT.holds(row, layout) || SUMMARY.holds(row, layout);
    }

    /** For the plain row that begins with this cell. */
    static boolean anyMayHold(PlainRows plain, int cell, int width) {
        int length = plain.length(cell);
        if (length == 0) {
            return false;
        }
        char first = plain.text[plain.start(cell)];
        char last = plain.text[plain.start(cell) + length - 1];
        boolean lacksSecondCell = width > 1 && plain.length(cell + 1) == 0;
        for (RowGuess guess : ALL) {
            if (guess.glance(first, last, lacksSecondCell)) {
                return true;
            }
        }
        return false;
    }
}
