package org.ordstat.cli.timeseries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.cli.Run;

class TimeseriesCommandsTest {
    @TempDir
    Path folder;

    private Path returns;

    /** 60 days of ±1, then 40 of ±5. */
    @BeforeEach
    void writeOneBreak() throws IOException {
        returns = Files.writeString(
                folder.resolve("r.csv"),
                IntStream.range(0, 100)
                        .mapToObj(day -> LocalDate.of(2020, 1, 1).plusDays(day) + ","
                                + (day % 2 == 0 ? 1 : -1) * (day < 60 ? 1 : 5))
                        .collect(Collectors.joining("\n", "date,r\n", "\n")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"recursive", "optimal"})
    void aBreakIsTheLastDayOfItsRegime(String method) {
        Run run = Run.of("timeseries breaks --format json --method " + method, returns);

        assertThat(run.out()).contains("\"breaks\":[60]", "\"labels\":[\"2020-02-29\"]");
        assertThat(run.number("cost")).isCloseTo(40 * Math.log(25) + 3 * Math.log(100), within(1e-6));
    }

    @Test
    void blocksMayEndAtDates() {
        Run run = Run.of(
                "timeseries test --format json --statistic max --permutations 99 --block-ends 2020-02-29,100", returns);

        assertThat(run.number("statistic")).isCloseTo(24, within(1e-12));
        assertThat(run.number("p_value")).isEqualTo(0.01);
    }

    @Test
    void theMainTableListsTheRegimes() {
        assertThat(Run.of("timeseries breaks --format csv --method optimal", returns)
                        .out())
                .isEqualTo(
                        "from,to,first_date,last_date,volatility,estimate\n1,60,2020-01-01,2020-02-29,1.0,1.0\n61,100,2020-03-01,2020-04-09,5.0,25.0\n");
    }

    @Test
    void aWarningNamesTheOptionThatFollowsItsAdvice() throws IOException {
        Random random = new Random(1);
        Path outlier = Files.writeString(
                folder.resolve("o.csv"),
                IntStream.range(0, 500)
                        .mapToObj(i -> String.valueOf(i == 200 ? 30 : random.nextGaussian()))
                        .collect(Collectors.joining("\n")));

        assertThat(Run.of("timeseries breaks --format json --method optimal", outlier)
                        .out())
                .contains("the recursive method (--method recursive)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "test --blocks 60;too few for 60 blocks",
                "test --blocks 2 --block-ends 50,100;not both",
                "test --block-ends 50,90;must end with the series",
                "test --feature skew;not a known feature",
                "breaks --penalty 3;--method optimal",
                "breaks --margin 60;too short",
                "breaks --permutations 9;Use more"
            })
    void badInputIsRefusedByName(String command, String message) {
        Run run = Run.of("timeseries " + command, returns);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
