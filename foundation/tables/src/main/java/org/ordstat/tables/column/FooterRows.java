package org.ordstat.tables.column;

import java.util.regex.Pattern;
import org.ordstat.tables.cell.Cells;
import org.ordstat.tables.text.Row;

/** The rows that people write under a table. They are no data if nothing follows them. */
final class FooterRows {
    private static final Pattern SUMMARY_NAME =
            Pattern.compile("(?i)(grand )?totals?:?|sum(me)?:?|gesamt:?|average:?|mean:?|mittelwert:?");

    private FooterRows() {}

    static boolean mayBe(Row row) {
        return isNote(row) || isCopyright(row) || isNamedSummary(row);
    }

    /** By its name alone. {@link SummaryRow} looks at the numbers. */
    static boolean isNamedSummary(Row row) {
        String name = row.cell(0);
        return !name.isEmpty()
                && !Character.isDigit(name.charAt(name.length() - 1))
                && SUMMARY_NAME.matcher(name).matches();
    }

    /** A sentence alone on its line. */
    private static boolean isNote(Row row) {
        String first = row.cell(0);
        return row.cell(1).isEmpty()
                && first.contains(" ")
                && row.filled() == 1
                && (row.width() == 1 || first.contains(": "))
                && Cells.isWord(first);
    }

    /** A closing sentence that was cut at its commas or spaces. */
    private static boolean isCopyright(Row row) {
        return row.cell(0).startsWith("Copyright")
                && row.cells().stream().skip(2).noneMatch(Cells::isValue)
                && String.join(" ", row.cells()).matches("Copyright (© ?|\\([cC]\\) ?)?\\d{4}\\b.*");
    }
}
