package org.ordstat.tables.column;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.cell.Cells;
import org.ordstat.tables.cell.DateOrder;
import org.ordstat.tables.cell.Period;
import org.ordstat.tables.cell.WrittenDate;

/** Reads a column of dates, with one order of day and month for all of it. */
public final class Dates {
    private static final int SAMPLED_ROWS = 20;
    private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);

    private Dates() {}

    /** Whether most of its first cells can be read so. */
    static boolean fit(Column column) {
        int sampled = Math.min(SAMPLED_ROWS, column.size());
        return 2
                        * IntStream.range(0, sampled)
                                .filter(row -> parse(column.text(row)) != null)
                                .count()
                > sampled;
    }

    static boolean fitAll(Column column) {
        return IntStream.range(0, column.size()).allMatch(row -> parse(column.text(row)) != null);
    }

    /** The period of each row. */
    static Period[] of(Column column) {
        DateOrder stated = column.origin().dateOrder;
        WrittenDate[] dates = new WrittenDate[column.size()];
        DateOrder order = stated;
        int doubtful = -1;
        int telling = -1;
        for (int row = 0; row < dates.length; row++) {
            WrittenDate date = parse(column.text(row));
            if (date == null) {
                throw column.refusal(row, Wording.quoted(column.text(row)) + " is not a date.");
            }
            dates[row] = date;
            if (date.dayFirst() == null || date.monthFirst() == null) {
                DateOrder own = date.dayFirst() == null ? DateOrder.MDY : DateOrder.DMY;
                if (telling >= 0 && own != order) {
                    throw column.refusal(
                            row,
                            Wording.quoted(column.text(row)) + " has the " + (own == DateOrder.DMY ? "day" : "month")
                                    + " first, but " + Wording.quoted(column.text(telling)) + " in " + "line "
                                    + column.origin().line(telling)
                                    + " has not. Write all dates in one way, such as 2020-01-31.");
                }
                telling = order == null ? row : telling;
                order = order == null ? own : order;
            } else if (doubtful < 0 && !date.dayFirst().isSameTime(date.monthFirst())) {
                doubtful = row;
            }
        }
        if (order == null && doubtful >= 0) {
            throw column.refusal(
                            doubtful,
                            Wording.quoted(column.text(doubtful)) + " may have the day or the month first. Say which.")
                    .withRemedies(Remedy.of("date-order", "dmy"), Remedy.of("date-order", "mdy"));
        }
        DateOrder chosen = order == null ? DateOrder.DMY : order;
        Period[] periods = new Period[dates.length];
        Arrays.setAll(periods, row -> {
            Period period = dates[row].in(chosen);
            if (period == null) {
                throw column.refusal(
                        row,
                        Wording.quoted(column.text(row)) + " is no date with the "
                                + (chosen == DateOrder.DMY ? "day" : "month") + " first, as the others are.");
            }
            return period;
        });
        return periods;
    }

    /** A date that the user typed. */
    public static Period typed(String text, @Nullable DateOrder stated) {
        WrittenDate date = parse(Cells.strip(text));
        Period period = date == null
                ? null
                : stated != null
                        ? date.in(stated)
                        : date.dayFirst() == null
                                ? date.monthFirst()
                                : date.monthFirst() == null || date.dayFirst().isSameTime(date.monthFirst())
                                        ? date.dayFirst()
                                        : null;
        if (period == null) {
            throw new InvalidInputException(
                    Wording.quoted(text) + " is not a clear date. Write it as 2019-12-31, 2019-12, 2019-Q4 or 2019.");
        }
        return period;
    }

    private static @Nullable WrittenDate parse(String text) {
        if (text.matches("[1-7]\\d{4}")) {
            return WrittenDate.parse(
                    SPREADSHEET_EPOCH.plusDays(Integer.parseInt(text)).toString());
        }
        Period digits = WrittenDate.ofDigits(text);
        return digits != null ? WrittenDate.of(digits) : WrittenDate.parse(text);
    }
}
