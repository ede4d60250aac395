package org.ordstat.cli.homogeneity;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordstat.cli.Run;

class HomogeneityCommandsTest {
    @TempDir
    Path folder;

    private Path groups;

    @BeforeEach
    void writeThreeGroups() throws IOException {
        groups = Files.writeString(folder.resolve("g.csv"), "g,v\n1,5\n2,1\n1,6\n2,2\n2,NA\n,9\n1,8\n2,4\n3,0\n");
    }

    @Test
    void theLevelsSayWhichSampleIsWhich() {
        Run run = Run.of("homogeneity test --test wilcoxon --format json --group g --levels 1.0,2", groups);

        assertThat(run.number("statistic")).isEqualTo(9);
        assertThat(run.number("p_value")).isEqualTo(0.1);
        assertThat(run.out()).contains("1 missing value", "1 row with a missing group");
        assertThat(Run.of("homogeneity test --test wilcoxon --format json --group g --levels 2,1", groups)
                        .number("statistic"))
                .isZero();
    }

    @Test
    void theMainTableIsTheCorrectionOrTheDraws() throws IOException {
        Path x = Files.writeString(folder.resolve("x.csv"), "v\n" + "0\n".repeat(50));
        Path y = Files.writeString(folder.resolve("y.csv"), "v\n" + "1\n".repeat(50));

        assertThat(Run.of("homogeneity demix --format csv", x, y).out()).isEqualTo("value,mass\n0.0,1.0\n");
        assertThat(Run.of("homogeneity demix --format csv --sample 7", x, y).out())
                .matches("value\n([01]\\.0\n){7}");
    }

    @ParameterizedTest
    @CsvSource({
        "demix --alpha 0.9,Densities",
        "divergence,Density ratio",
        "test --permutations 9,Distribution functions"
    })
    void eachCommandDrawsItsFigure(String command, String title) {
        Path page = folder.resolve("page.html");

        Run.of("homogeneity " + command + " --group g --levels 1,2", groups, "--report", page);

        assertThat(page).content().contains(title);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "demix;two files",
                "demix --group g;3 groups: 1, 2, 3",
                "demix --group g --levels 1,1;two different",
                "demix --group g --levels 1,4;\"4\", which has no values",
                "demix --group g --levels 1,2 --sample 0;number of draws",
                "divergence --group g --levels 1,3;second sample do not vary",
                "divergence --group g --levels 1,2 --bandwidth 1;two values",
                "divergence --group g --levels 1,2 --ratio moment --estimator smoothed;needs the ratio model kde",
                "test --group g --levels 1,2 --test kanamori;separation",
                "test --group g --levels 1,2 --test kanamori --ratio kde;takes only",
                "test --group g --levels 1,2 --permutations 0;number of permutations"
            })
    void badInputIsRefusedByName(String command, String message) {
        Run run = Run.of("homogeneity " + command, groups);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
