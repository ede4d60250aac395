package org.ordstat.tables.column;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ordstat.tables.cell.Period;

/** Times as seconds since 1970, or as thousandths, millionths or billionths of them. They are labelled in UTC. */
final class UnixTimes {
    private static final List<String> UNITS = List.of("seconds", "milliseconds", "microseconds", "nanoseconds");
    private static final Pattern NAME = Pattern.compile(".*(time|date|stamp|epoch|unix).*|ts?|dt|ms");

    /** In 1979 and in 2039. */
    private static final double EARLIEST = 3e8;

    private static final double LATEST = 2.2e9;

    /** Times step one way at least this often, even in pages that were joined out of order. Amounts seldom do. */
    private static final double STEADY = 0.9;

    /** So many amounts are hardly ever all multiples of 60. */
    private static final int FEWEST_ON_THE_MINUTE = 12;

    private UnixTimes() {}

    static Optional<Timeline> in(List<Column> all) {
        List<Column> numeric = all.stream().filter(Column::isNumeric).toList();
        for (Column column : numeric.size() > 1 ? numeric : List.<Column>of()) {
            OptionalDouble perSecond = perSecond(column);
            if (perSecond.isPresent() && holdsTimes(column, perSecond.getAsDouble())) {
                int thousands = (int) Math.round(Math.log10(perSecond.getAsDouble()) / 3);
                return Optional.of(new Timeline(List.of(column), () -> periods(column, thousands), List.of())
                        .guessed(UNITS.get(thousands) + " since 1970, in UTC"));
            }
        }
        return Optional.empty();
    }

    /** The unit in which all its values could be times of our day, if there is one. */
    static OptionalDouble perSecond(Column column) {
        double first = column.presentValues().findFirst().orElse(0);
        int thousands = first < EARLIEST ? UNITS.size() : (int) (Math.log10(first / EARLIEST) / 3);
        double unit = Math.pow(1000, thousands);
        return thousands < UNITS.size()
                        && !column.hasWords()
                        && column.presentValues().allMatch(value -> value >= EARLIEST * unit && value <= LATEST * unit)
                ? OptionalDouble.of(unit)
                : OptionalDouble.empty();
    }

    private static boolean holdsTimes(Column column, double perSecond) {
        double[] values = column.presentValues().toArray();
        return NAME.matcher(Timeline.letters(column)).matches()
                || (values.length >= FEWEST_ON_THE_MINUTE
                        && Arrays.stream(values).allMatch(value -> value % (60 * perSecond) == 0))
                || (values.length > 2
                        && IntStream.of(-1, 1)
                                .anyMatch(sign -> IntStream.range(1, values.length)
                                                .filter(i -> sign * (values[i] - values[i - 1]) > 0)
                                                .count()
                                        > STEADY * (values.length - 1)));
    }

    private static Period[] periods(Column column, int thousands) {
        double[] values = column.numbers();
        Period[] periods = new Period[values.length];
        Arrays.setAll(periods, row -> {
            if (Double.isNaN(values[row])) {
                throw column.refusal(row, "the time is missing.");
            }
            // Nanoseconds have more digits than a double.
            BigDecimal written = column.text(row).matches("\\d+")
                    ? new BigDecimal(column.text(row))
                    : BigDecimal.valueOf(values[row]);
            long nanos = written.movePointRight(9 - 3 * thousands)
                    .setScale(0, RoundingMode.HALF_EVEN)
                    .longValue();
            return Period.at(LocalDate.EPOCH.atStartOfDay().plusNanos(nanos), Duration.ofSeconds(1), 0);
        });
        return periods;
    }
}
