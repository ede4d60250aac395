package org.ordstat.tables.column;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.cell.Period;
import org.ordstat.tables.cell.WrittenDate;

/** The columns that tell each row's time. A table's dates are recognised here, and nowhere else. */
public final class Timeline {
    /** Bare digits are dates under one of these names, whatever their order. */
    private static final List<String> DATE_NAMES =
            List.of("date", "datum", "day", "month", "period", "datetime", "time", "timestamp");

    static final int FIRST_YEAR = 1800;
    static final int LAST_YEAR = 2199;

    /** A long table starts anew with each name, so the order may break once in so many rows. */
    private static final int SHORTEST_RUN = 10;

    private final List<Column> columns;
    private final Supplier<Period[]> periods;
    private final List<Caveat> caveats;

    Timeline(List<Column> columns, Supplier<Period[]> periods, List<Caveat> caveats) {
        this.columns = columns;
        this.periods = periods;
        this.caveats = caveats;
    }

    /** The surest form comes first. A time of day in a further column is joined to it. */
    static Optional<Timeline> in(List<Column> all) {
        return first(all, Column::wasSentAsDates)
                .or(() -> first(all, column -> !isIndex(column) && isWrittenOrNamedSo(column)))
                .or(() -> first(all, column -> isIndex(column) && isWrittenOrNamedSo(column) && Dates.fitAll(column)))
                .map(Timeline::ofDates)
                .or(() -> DateParts.in(all))
                .or(() -> first(leading(all), Timeline::runsLikeDates)
                        .map(column -> ofDates(column).guessed("dates")))
                .map(days -> TimeOfDay.joinedTo(days, all))
                .or(() -> UnixTimes.in(all));
    }

    private static Optional<Column> first(List<Column> columns, Predicate<Column> test) {
        return columns.stream().filter(test).findFirst();
    }

    private static Timeline ofDates(Column column) {
        return new Timeline(List.of(column), () -> Dates.of(column), List.of());
    }

    /** Numbers without a name may be years, or the numbers that the rows once had. */
    private static boolean isIndex(Column column) {
        return column.isLeftOutOfHeader() && column.holdsMostlyNumbers();
    }

    private static boolean isWrittenOrNamedSo(Column column) {
        boolean digits = column.origin().isInMemory ? column.holdsMostlyNumbers() : column.isNumeric();
        return (!digits
                        || (DATE_NAMES.contains(letters(column))
                                && !(letters(column).contains("time")
                                        && column.text(0).length() < 8)))
                && Dates.fit(column);
    }

    /** Its name in lower case and without any marks, as some services write &lt;DATE&gt;. Empty if it has a digit. */
    static String letters(Column column) {
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < column.name().length(); i++) {
            char character = column.name().charAt(i);
            if (Character.isDigit(character)) {
                return "";
            }
            if (Character.isLetter(character)) {
                letters.append(Character.toLowerCase(character));
            }
        }
        return letters.toString();
    }

    /** The first column, unless it is the only one. In memory, the first column of data may follow an index. */
    private static List<Column> leading(List<Column> all) {
        boolean indexed = !all.isEmpty()
                && all.get(0).origin().isInMemory
                && all.get(0).isLeftOutOfHeader()
                && !all.get(0).isNumeric();
        return all.subList(0, Math.max(0, Math.min(all.size() - 1, indexed ? 2 : 1)));
    }

    /** Knows dates like 20200131 or 202001 by their values alone. */
    private static boolean runsLikeDates(Column column) {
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
        // Amounts of eight digits are seldom valid days, so a long run of those needs no order.
        return rises + falls > 0
                && (Math.min(rises, falls) * SHORTEST_RUN < rises + falls
                        || (previous.length() >= 8 && rises + falls >= SHORTEST_RUN));
    }

    /** For a column that would else have been one of numbers. */
    Timeline guessed(String what) {
        return new Timeline(
                columns,
                periods,
                List.of(Caveat.note(
                                CaveatKind.INPUT_GUESSED,
                                "Took column " + Wording.quoted(columns.get(0).name()) + " for " + what
                                        + ". If it holds numbers, pick it by name.")
                        .withRemedy(Remedy.of("columns"))));
    }

    /** The one that names the date or the year comes first. */
    public List<Column> columns() {
        return columns;
    }

    /** The period of each row. It reads them anew, and refuses a cell that is no time. */
    public Period[] periods() {
        return periods.get();
    }

    List<Caveat> caveats() {
        return caveats;
    }

    Timeline with(UnaryOperator<Column> replacement) {
        return new Timeline(columns.stream().map(replacement).toList(), periods, caveats);
    }
}
