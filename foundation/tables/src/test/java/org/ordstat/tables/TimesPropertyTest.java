package org.ordstat.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One series reads the same however its times are written and its rows are ordered, on the fast path and on the slow one. */
class TimesPropertyTest {
    private static final ZoneId NEW_YORK = ZoneId.of("America/New_York");

    /** {@code finest} is the shortest step that it can write. */
    private record Form(String header, Function<ZonedDateTime, String> cells, ChronoUnit finest) {
        static Form of(String header, String pattern, ChronoUnit finest) {
            return new Form(header, DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH)::format, finest);
        }

        @Override
        public String toString() {
            return header + " as " + cells.apply(ZonedDateTime.parse("2020-01-31T09:30Z"));
        }
    }

    static Stream<Form> forms() {
        DateTimeFormatter withOffset = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ssxxx", Locale.ROOT);
        return Stream.of(
                Form.of("when", "yyyy-MM-dd'T'HH:mm:ss'Z'", ChronoUnit.MINUTES),
                new Form("when", time -> withOffset.format(time.withZoneSameInstant(NEW_YORK)), ChronoUnit.MINUTES),
                Form.of("when", "dd.MM.yyyy HH:mm", ChronoUnit.MINUTES),
                Form.of("when", "MMM d yyyy h:mm a", ChronoUnit.MINUTES),
                Form.of("when", "yyyyMMdd HH:mm:ss", ChronoUnit.MINUTES),
                Form.of("when", "yyyyMMddHHmm", ChronoUnit.MINUTES),
                Form.of("Date", "yyyy-MM-dd hh-a", ChronoUnit.HOURS),
                Form.of("<DATE>,<TIME>", "yyyy.MM.dd,HH:mm:ss", ChronoUnit.MINUTES),
                Form.of("<DATE>,<TIME>", "yyyyMMdd,HHmmss", ChronoUnit.MINUTES),
                Form.of("clock,day", "h:mm a,d-MMM-yy", ChronoUnit.MINUTES),
                Form.of("date,hour", "yyyy-MM-dd,H", ChronoUnit.HOURS),
                Form.of("Year,Month,Day,Hour,Minute", "yyyy,M,d,H,m", ChronoUnit.MINUTES),
                Form.of("day,month,year", "d,MMM,yyyy", ChronoUnit.DAYS),
                Form.of("year,month", "yyyy,M", ChronoUnit.MONTHS),
                Form.of("caldt", "yyyyMMdd", ChronoUnit.DAYS),
                new Form("t", time -> Long.toString(time.toEpochSecond()), ChronoUnit.MINUTES),
                new Form("open", time -> time.toEpochSecond() + "000", ChronoUnit.MINUTES),
                new Form("local_timestamp", time -> time.toEpochSecond() + "000000", ChronoUnit.MINUTES),
                new Form("ts", time -> time.toEpochSecond() + "000000000", ChronoUnit.MINUTES));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void readsTheSame(Form form) {
        SplittableRandom random = new SplittableRandom(form.toString().hashCode());
        for (int trial = 0; trial < 6; trial++) {
            boolean monthly = form.finest == ChronoUnit.MONTHS;
            // New York's clocks go back at 06:00 on this day.
            ZonedDateTime start = ZonedDateTime.parse(monthly ? "1980-01-01T00:00Z" : "2023-11-05T00:00Z");
            long step = form.finest == ChronoUnit.MINUTES ? 5 * random.nextInt(1, 5) : 1;
            double[] values = random.doubles(random.nextInt(300, 500), -1, 1).toArray();
            List<String> rows = new ArrayList<>(IntStream.range(0, values.length)
                    .mapToObj(i -> form.cells.apply(start.plus(i * step, form.finest)) + "," + values[i])
                    .toList());
            if (trial % 3 == 1) {
                Collections.reverse(rows);
            } else if (trial % 3 == 2) {
                Collections.shuffle(rows, new Random(trial));
            }
            rows.add(0, form.header + ",x");
            // Lines that end in a lone carriage return are never read in bulk.
            for (String end : List.of("\n", "\r")) {
                DatedSeries series = SeriesReader.values().read(PublicApiTest.read(String.join(end, rows) + end));

                assertThat(series.names()).containsExactly("x");
                assertThat(series.column(0)).containsExactly(values);
                assertThat(series.doubts()).isEmpty();
                assertThat(series.times()).hasSameSizeAs(values);
            }
        }
    }
}
