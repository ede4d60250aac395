package org.ordstat.cli.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordstat.cli.Run;

class BooksTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void secondDerivativesAreFoundByNameAndBringTheirColumns() throws IOException {
        Path data = write("moves.csv", "a,b,c\n1,1,3\n1,-1,1\n-1,1,4\n-1,-1,1\n0,0,5\n");
        Path gamma = write("gamma.csv", "b,a\n0,0\n0,-2\n");

        Run run = Run.of("stress scenario --weights b=1 --loss 3 --format json --gamma", gamma, data);

        assertThat(run.number("mahalanobis")).isCloseTo(Math.sqrt(2.75), within(1e-12));
        assertThat(Run.of(
                                "stress scenario --weights b=1 --loss 3 --format json --gamma",
                                write("turned.csv", "factor,b,a\na,0,-2\nb,0,0\n"),
                                data)
                        .number("mahalanobis"))
                .isCloseTo(Math.sqrt(2.75), within(1e-12));
        assertThat(Run.of("stress scenario --weights 0 --columns a,b --loss 4 --format json --gamma", gamma, data)
                        .number("mahalanobis"))
                .isCloseTo(2, within(1e-12));
        assertThat(Run.of("stress scenario --weights equal --loss 3 --gamma", gamma, data)
                        .err())
                .contains("2 rows", "3 factors");
    }

    @Test
    void ownForecastsStayWithTheirDays() throws IOException {
        Path data =
                write("own.csv", "date,pnl,var\n2024-01-05,-3,4\n2024-01-04,-3,2\n2024-01-03,-9,\n2024-01-02,1,2\n");

        assertThat(Run.of("stress backtest --quantile 0.99 --var-column var --format csv", data)
                        .out()
                        .lines())
                .hasSize(4)
                .filteredOn(line -> line.toLowerCase(Locale.ROOT).endsWith("true"))
                .singleElement()
                .asString()
                .startsWith("2024-01-04");
    }

    @Test
    void theHeadlineNamesWhatMakesTheLoss() throws IOException {
        Path data = write("moves.csv", "long,short\n-0.1,5\n-0.2,4\n0,0\n0.1,-1\n0,1\n0.1,0\n");

        assertThat(Run.of("stress shortfall --weights 1,-1 --loss 4", data).out())
                .contains("short contributes most, with 4.5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "backtest --quantile 0.9 --filter garch|would see its future",
                "backtest --quantile 0.9 --var-column x --adaptive|holds the forecasts",
                "shortfall --quantile 0.9 --horizon 0|horizon",
                "shortfall --quantile 0.9 --horizon 10 --dependence serial|--filter",
                "scenario --loss 1 --surface quadratic|--loss-column",
                "scenario --loss 1 --weights 1 --gamma g.csv --method t|elliptical"
            })
    void badUsageIsNamed(String command, String cause) throws IOException {
        Run run = Run.of("stress " + command, write("x.csv", "x\n1\n-2\n3\n"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
