package org.ordstat.tables.column;

import java.util.Optional;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Remedy;
import org.ordstat.tables.cell.Cells;
import org.ordstat.tables.cell.Period;
import org.ordstat.tables.cell.WrittenDate;

/** Knows a column of dates like 20200131 or 202001 by its values alone. */
public final class DigitDates {
    private static final int FIRST_YEAR = 1800;
    private static final int LAST_YEAR = 2199;

    /** A long table starts anew with each name, so the order may break once in so many rows. */
    private static final int SHORTEST_RUN = 10;

    private DigitDates() {}

    /** For a column of dates that would else have been one of numbers. */
    static Optional<Caveat> caveat(Column dates) {
        if (Dates.areIn(dates)) {
            return Optional.empty();
        }
        String name = Cells.quoted(dates.name());
        return Optional.of(Caveat.note(
                        CaveatKind.INPUT_GUESSED,
                        "Took column " + name + " for dates. If it holds numbers, pick it by name.")
                .withRemedy(Remedy.of("columns")));
    }

    static boolean areIn(Column column) {
        if (column.hasWords()) {
            return false;
        }
        int rises = 0;
        int falls = 0;
        String previous = column.text(0);
        for (int row = 0; row < column.size(); row++) {
            String text = column.text(row);
            Period period = text.length() > 4 && text.length() == previous.length() ? WrittenDate.ofDigits(text) : null;
            if (period == null
                    || period.start().getYear() < FIRST_YEAR
                    || period.start().getYear() > LAST_YEAR) {
                return false;
            }
            rises += text.compareTo(previous) > 0 ? 1 : 0;
            falls += text.compareTo(previous) < 0 ? 1 : 0;
            previous = text;
        }
        return rises + falls > 0 && Math.min(rises, falls) * SHORTEST_RUN < rises + falls;
    }
}
