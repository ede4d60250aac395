package org.ordstat.cli.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordstat.cli.Run;

class MixtureCommandsTest {
    @TempDir
    Path folder;

    @Test
    void theLimitsFixTheDimension() {
        Run run = Run.of("mixture cdf --mixing t:df=2 --correlation equi:rho=0.5 --upper 0,0,0 --format json");

        assertThat(run.number("probability")).isCloseTo(0.25, within(1e-4));
    }

    @Test
    void aRelativeToleranceAloneTurnsOffTheAbsoluteOne() {
        Run run = Run.of(
                "mixture cdf --mixing normal --dimension 20 --correlation equi:rho=0.3 --lower 4 --rel-tol 0.002 --format json");

        assertThat(run.number("relative_error")).isLessThanOrEqualTo(0.002);
    }

    @Test
    void aSavedModelFindsItsColumnsByName() throws IOException {
        Path data = Files.writeString(folder.resolve("data.csv"), "a,b\n1,20\n2,10\n4,70\n3,30\n");
        Path swapped = Files.writeString(folder.resolve("swapped.csv"), "b,a\n20,1\n10,2\n70,4\n30,3\n");
        Path model = folder.resolve("model.json");

        Run fit = Run.of("mixture fit --mixing t:df=5 --format json --save", model, data);
        Run density = Run.of("mixture density --format json --model", model, swapped);

        assertThat(density.number("log_likelihood")).isCloseTo(fit.number("log_likelihood"), within(1e-10));
        assertThat(Run.of("mixture fit --mixing t --save", data, data).err()).contains("will not be written over");
    }

    @Test
    void aSampleIsItsRowsInCsv() {
        assertThat(Run.of("mixture sample --mixing normal --dimension 2 --n 3 --format csv")
                        .out()
                        .lines())
                .hasSize(4)
                .startsWith("x1,x2");
    }

    @Test
    void theCauchyMarginHasNoShortfall() {
        Run run = Run.of("mixture margin --mixing t:df=1 --probabilities 0.75 --format json");

        assertThat(run.number("quantile")).isCloseTo(1, within(1e-10));
        assertThat(run.out()).contains("\"expected_shortfall\":[null]", "infinite");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cdf --upper 1|--mixing",
                "cdf --mixing normal --correlation equi:rho=0.5 --upper 1|--dimension",
                "cdf --model missing.json --upper 1|no such file",
                "cdf --model missing.json --mixing normal --upper 1|whole model",
                "shortfall --mixing normal --dimension 2 --levels 2|between 0 and 1",
                "distance --mixing normal --dimension 2|--at",
                "sample --mixing normal --dimension 1000 --n 1000000|at most 100,000"
            })
    void badUsageIsNamed(String command, String cause) {
        Run run = Run.of("mixture " + command);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
