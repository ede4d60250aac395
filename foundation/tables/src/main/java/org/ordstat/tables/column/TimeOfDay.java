package org.ordstat.tables.column;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.cell.Period;
import org.ordstat.tables.cell.WrittenDate;

/** The time of day in a column of its own, beside days that repeat. */
final class TimeOfDay {
    private static final List<String> HOUR = List.of("time", "hour", "hr", "hh", "zeit", "uhrzeit", "stunde");
    private static final List<String> MINUTE = List.of("minute", "min");
    private static final List<String> SECOND = List.of("second", "sec");
    private static final Period ANY_DAY = Period.at(LocalDate.EPOCH.atStartOfDay(), Duration.ofDays(1), 0);
    private static final int SECONDS_IN_A_DAY = 86_400;

    /** Among so many rows, in any order, the days of a series within the day repeat. */
    private static final int SAMPLED_ROWS = 2000;

    private TimeOfDay() {}

    /** The days as they are, if there is no such column. */
    static Timeline joinedTo(Timeline days, List<Column> all) {
        List<Column> others =
                all.stream().filter(column -> !days.columns().contains(column)).toList();
        Optional<Column> written = others.stream()
                .filter(column -> column.hasWords() && WrittenDate.onDay(ANY_DAY, column.text(0)) != null)
                .findFirst();
        Optional<Column> found = written.or(() -> DateParts.named(others, HOUR).filter(TimeOfDay::fitsAClock));
        if (found.isEmpty() || !repeat(days.columns())) {
            return days;
        }
        Column clock = found.get();
        List<Column> parts = new ArrayList<>(List.of(clock));
        if (written.isEmpty()) {
            DateParts.named(others, MINUTE).filter(TimeOfDay::fitsAClock).ifPresent(parts::add);
            DateParts.named(others, SECOND)
                    .filter(column -> parts.size() == 2 && fitsAClock(column))
                    .ifPresent(parts::add);
        }
        return new Timeline(
                Stream.concat(days.columns().stream(), parts.stream()).toList(),
                () -> joined(days.periods(), clock, written.isPresent() ? clock::text : digits(parts)),
                days.caveats());
    }

    private static boolean repeat(List<Column> days) {
        int rows = Math.min(SAMPLED_ROWS, days.get(0).size());
        return IntStream.range(0, rows)
                        .mapToObj(
                                row -> days.stream().map(part -> part.text(row)).toList())
                        .distinct()
                        .count()
                < rows;
    }

    /** Whole numbers up to 240000, or a spreadsheet's shares of a day. */
    private static boolean fitsAClock(Column column) {
        return column.isNumeric()
                && !column.hasWords()
                && (column.presentValues().allMatch(value -> value >= 0 && value < 1)
                        || column.presentValues()
                                .allMatch(value -> value >= 0
                                        && value <= 240_000
                                        && value % 100 < 60
                                        && value == Math.rint(value)));
    }

    /** Writes 9, 930, 93000 or 0.3958, or hours and minutes in columns of their own, as a clock does. */
    private static IntFunction<String> digits(List<Column> parts) {
        double greatest = parts.get(0).presentValues().max().orElseThrow();
        List<double[]> values = parts.stream().map(Column::numbers).toList();
        return row -> {
            double first = values.get(0)[row];
            double packed = greatest < 1
                    ? asDigits(Math.round(first * SECONDS_IN_A_DAY))
                    : first * (greatest <= 24 ? 10_000 : greatest <= 2400 ? 100 : 1);
            for (int part = 1; part < values.size(); part++) {
                packed += values.get(part)[row] * (part == 1 ? 100 : 1);
            }
            return Double.isNaN(first + packed)
                    ? ""
                    : Long.toString(1_000_000 + (long) packed).substring(1).replaceAll("..(?=.)", "$0:");
        };
    }

    private static long asDigits(long seconds) {
        return seconds / 3600 * 10_000 + seconds / 60 % 60 * 100 + seconds % 60;
    }

    private static Period[] joined(Period[] days, Column clock, IntFunction<String> written) {
        Period[] periods = new Period[days.length];
        Arrays.setAll(periods, row -> {
            // A date that has its time already keeps it.
            Period period = days[row].start().toLocalTime().equals(LocalTime.MIDNIGHT)
                    ? WrittenDate.onDay(days[row], written.apply(row))
                    : days[row];
            if (period == null) {
                throw clock.refusal(row, Wording.quoted(clock.text(row)) + " is not a time of day.");
            }
            return period;
        });
        return periods;
    }
}
