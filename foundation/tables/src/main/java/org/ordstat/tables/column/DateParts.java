package org.ordstat.tables.column;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.cell.Period;
import org.ordstat.tables.cell.WrittenDate;

/** A date that is spread over the columns year, month or quarter, and perhaps day. */
final class DateParts {
    private static final List<String> YEAR = List.of("year", "yr", "yyyy", "jahr");
    private static final List<String> MONTH = List.of("month", "mon", "mo", "mm", "monat");
    private static final List<String> QUARTER = List.of("quarter", "qtr", "q", "quartal");
    private static final List<String> DAY = List.of("day", "dy", "dd", "tag");

    private DateParts() {}

    static Optional<Timeline> in(List<Column> all) {
        return named(all, YEAR).filter(Dates::fit).map(year -> {
            Optional<Column> month = named(all, MONTH).filter(column -> isIn(month(column.text(0)), 12));
            Optional<Column> quarter =
                    named(all, QUARTER).filter(column -> month.isEmpty() && isIn(quarter(column.text(0)), 4));
            Optional<Column> day =
                    named(all, DAY).filter(column -> month.isPresent() && isIn(whole(column.text(0)), 31));
            List<Column> parts = Stream.of(Optional.of(year), month, quarter, day)
                    .flatMap(Optional::stream)
                    .toList();
            IntFunction<String> written = row -> year.text(row)
                    + month.map(column -> "-" + month(column.text(row))).orElse("")
                    + quarter.map(column -> "-Q" + quarter(column.text(row))).orElse("")
                    + day.map(column -> "-" + whole(column.text(row))).orElse("");
            return new Timeline(
                    parts,
                    () -> parts.size() == 1
                            ? Dates.of(year)
                            : IntStream.range(0, year.size())
                                    .mapToObj(row -> period(written.apply(row), parts, row))
                                    .toArray(Period[]::new),
                    List.of());
        });
    }

    private static Period period(String written, List<Column> parts, int row) {
        WrittenDate date = WrittenDate.parse(written);
        Period period = date == null ? null : date.dayFirst();
        if (period == null) {
            throw parts.get(0)
                    .refusal(
                            row,
                            Wording.quoted(parts.stream()
                                            .map(part -> part.text(row))
                                            .collect(Collectors.joining(", "))) + " in " + Wording.columns(parts)
                                    + " is not a date.");
        }
        return period;
    }

    static Optional<Column> named(List<Column> all, List<String> names) {
        return all.stream()
                .filter(column -> names.contains(Timeline.letters(column)))
                .findFirst();
    }

    private static boolean isIn(int number, int most) {
        return number >= 1 && number <= most;
    }

    /** 0 if it is none. */
    private static int whole(String text) {
        return text.matches("\\d\\d?") ? Integer.parseInt(text) : 0;
    }

    private static int month(String text) {
        return Math.max(
                whole(text.replaceFirst("^M(?=\\d)", "")), WrittenDate.monthNamed(text.toLowerCase(Locale.ROOT)));
    }

    private static int quarter(String text) {
        return whole(text.replaceFirst("^[qQ]", ""));
    }
}
