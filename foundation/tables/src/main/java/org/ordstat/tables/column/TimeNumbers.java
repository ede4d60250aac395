package org.ordstat.tables.column;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ordstat.tables.cell.Period;

/** Knows numbers that only tell a row's time, beside its {@link Timeline} or in a form that is not read. They are no series. */
final class TimeNumbers {
    private static final Pattern INSTANT = Pattern.compile(
            "(trade|trading|open|close|start|end|local|decimal|unix)?(date|datetime|timestamp|unix|unixtime|epoch)"
                    + "(utc|gmt|m?s)?|datum|fecha");

    /** Under these names a number may also be a duration, a rate or a fund's price. */
    private static final Pattern UNIT = Pattern.compile(
            "(trade|trading|open|close|start|end|local)?time(utc|gmt|m?s)?|zeit|period"
                    + "|(trade|trading|start|end|decimal)?year|jahr|quarter|month|week(day)?|day(of(week|month|year))?|hour|minute");

    private static final int DAYS_IN_A_YEAR = 366;
    private static final double SECONDS_IN_A_YEAR = DAYS_IN_A_YEAR * 86_400.0;

    private TimeNumbers() {}

    static boolean isNamedAsTime(Column column) {
        String name = Timeline.letters(column);
        return INSTANT.matcher(name).matches() || UNIT.matcher(name).matches();
    }

    /** For a numeric column. */
    static boolean tellsTime(Column column, Optional<Timeline> timeline) {
        String name = Timeline.letters(column);
        if (INSTANT.matcher(name).matches()) {
            return true;
        }
        if (UNIT.matcher(name).matches()) {
            double[] values = column.presentValues().toArray();
            return runsOneWay(values)
                    || Arrays.stream(values)
                            .allMatch(value -> value >= Timeline.FIRST_YEAR && value <= Timeline.LAST_YEAR)
                    || (!name.contains("time") && Arrays.stream(values).allMatch(TimeNumbers::isPartOfAYear))
                    || UnixTimes.perSecond(column).isPresent();
        }
        return timeline.isPresent()
                && UnixTimes.perSecond(column).stream()
                        .anyMatch(unit ->
                                agree(column.numbers(), unit, timeline.get().periods()));
    }

    private static boolean isPartOfAYear(double value) {
        return value >= 0 && value <= DAYS_IN_A_YEAR && value == Math.rint(value);
    }

    private static boolean runsOneWay(double[] values) {
        return IntStream.of(-1, 1)
                .anyMatch(sign ->
                        IntStream.range(1, values.length).allMatch(i -> sign * (values[i] - values[i - 1]) >= 0));
    }

    /** The end of a period, or another zone's time, is near enough. */
    private static boolean agree(double[] values, double perSecond, Period[] periods) {
        return IntStream.range(0, values.length)
                .noneMatch(row -> Math.abs(
                                values[row] / perSecond - periods[row].instant().toEpochSecond(ZoneOffset.UTC))
                        > SECONDS_IN_A_YEAR);
    }
}
