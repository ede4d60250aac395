package org.ordstat.cli.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordstat.cli.Run;

class OrderCommandsTest {
    @TempDir
    Path folder;

    @Test
    void aDecimalIsExactOnlyOnRequest() {
        assertThat(Run.of("order cdf --upper 0.2,1/2,0.7 --exact --format json").out())
                .contains("\"exact\":\"97/500\"");
        assertThat(Run.of("order cdf --upper 0.1 --method steck --format json").out())
                .contains("3602879701896397/36028797018963968");
    }

    @Test
    void theTableIsTheMainTable() {
        assertThat(Run.of("order cdf --upper 0.5,1 --table --format csv").out())
                .isEqualTo("i1,i2,probability\n0,0,1.0\n1,0,0.5\n2,0,0.75\n");
    }

    @Test
    void aMissingValueIsLeftOutWithAWarning() throws IOException {
        Path file = Files.writeString(folder.resolve("p.csv"), "p\n0.25\nNA\n");

        Run run = Run.of("order gof --statistic ks --format json", file);

        assertThat(run.number("statistic")).isEqualTo(0.75);
        assertThat(run.out()).contains("1 missing value");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "order cdf --upper 0.2,x|not a number",
                "order cdf --upper 0.2 --n2 1|--dist2",
                "order cdf --upper 0.2 --dist2 beta|--n2",
                "order cdf --upper 0.2 --n2 -1 --dist2 beta|-1",
                "order power --n 5 --dist2 beta|--fraction",
                "order band --n 5 --threads 0|threads",
                "order|gof"
            })
    void refusesWithStatusTwoAndTheCause(String command, String cause) {
        Run run = Run.of(command);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause).doesNotContain("\tat ");
    }
}
