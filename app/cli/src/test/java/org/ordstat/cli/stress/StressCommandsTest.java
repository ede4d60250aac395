package org.ordstat.cli.stress;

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

class StressCommandsTest {
    private static final String FUNDS = "../../examples/data/fund-returns.csv";

    @Test
    void aSavedModelGivesTheScenarioOfItsFit(@TempDir Path folder) {
        Path model = folder.resolve("model.json");
        Run.of("stress fit " + FUNDS + " --family skew-t --save", model);
        Run saved = Run.of("stress scenario --weights 0.5,0.3,0.2 --loss 3 --format json --model", model);
        Run direct =
                Run.of("stress scenario " + FUNDS + " --weights 0.5,0.3,0.2 --loss 3 --format json --method skew-t");

        assertThat(saved.number("scenario")).isEqualTo(direct.number("scenario"));
        assertThat(saved.number("scenario_loss")).isCloseTo(3, within(1e-12));
        assertThat(saved.out()).contains("growth");
    }

    @Test
    void aLossColumnIsNoFactorAndIsNotDifferenced(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("book.csv"), "a,loss\n10,NA\n8,5\n9,-1\n5,7\n6,NA\n");
        Run run = Run.of("stress shortfall --returns diff --loss-column loss --loss 5 --format json", file);

        assertThat(run.number("mes")).isEqualTo(3);
        assertThat(run.out()).contains("Left out 1 row with a missing loss");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "scenario --loss 1|--weights or --loss-column",
                "scenario --weights 1,1 --loss 1|value, growth, credit",
                "scenario --weights 1,1,1 --loss 1 --quantile 0.9|--loss or --quantile",
                "scenario --weights 1,1,1 --loss 1 --method best|skew-normal",
                "region --weights 1,1,1 --loss 1 --pair value,gold|gold",
                "region --weights 1,1,1 --loss 1 --pair value,credit --test 1|--test has 1 value",
                "region --weights 1,1,1 --loss 1 --method t --subspace 3|moments",
                "fit --family t --test-skewness|skew-normal or skew-t",
                "macro --stress value=low|a name and a number"
            })
    void badOptionsAreRefusedByName(String options, String message) {
        Run run = Run.of("stress " + options, FUNDS);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
