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
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.cli.Run;

class PortfolioOptionsTest {
    private static final String FUNDS = "../../examples/data/fund-returns.csv";
    private static final String SCENARIO = "stress scenario " + FUNDS + " --format json ";
    private static final String LISTED = SCENARIO + "--columns value,credit --weights 0.7,-0.3 --loss 0.023";

    @Test
    void namesPickTheColumnsInTheOrderOfTheData() {
        assertThat(Run.of(SCENARIO + "--weights CREDIT=-30%,value=0.7 --loss 2.3%")
                        .out())
                .contains("scenario")
                .isEqualTo(Run.of(LISTED).out());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fund,weight\ncredit,-30%\nvalue,70%\n",
                "credit,-0.3\nvalue,0.7\n",
                "credit,value\n-0.3,0.7\n",
                "Anteil;Fonds\n-0,3;credit\n0,7;value\n",
                "fund,price,weight\ncredit,12,-0.3\nvalue,9,0.7\n"
            })
    void aTableOfWeightsIsReadAsPeopleWriteIt(String text, @TempDir Path folder) throws IOException {
        Run run = Run.of(SCENARIO + "--loss 0.023 --weights", Files.writeString(folder.resolve("held.csv"), text));

        assertThat(run.err()).isEmpty();
        assertThat(run.out()).isEqualTo(Run.of(LISTED).out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gold=1|value, growth, credit",
                "value=1,VALUE=2|twice",
                "value=1,2|NAME=NUMBER",
                "value=much|not a number",
                "nowhere.csv|No file"
            })
    void badWeightsAreRefusedByTheirCause(String weights, String message) {
        Run run = Run.of(SCENARIO + "--loss 1 --weights " + weights);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void aLevelFarBeyondTheDataAndAFilterAreSaid() {
        assertThat(Run.of(SCENARIO + "--weights equal --loss 200").out()).contains("times the worst observed loss");
        assertThat(Run.of(SCENARIO + "--weights equal --loss 2 --filter garch").out())
                .contains("holds for the next period");
    }

    @Test
    void aMixtureOfStudentsLawIsAStressModel(@TempDir Path folder) {
        Path model = folder.resolve("model.json");
        Run.of("mixture fit " + FUNDS + " --mixing t --save", model);
        double direct = Run.of(SCENARIO + "--weights 1,0,1 --loss 3 --method t").number("loss_probability");

        assertThat(Run.of("stress scenario --weights credit=1,value=1 --loss 3 --format json --model", model)
                        .number("loss_probability"))
                .isCloseTo(direct, within(1e-12));
    }

    @Test
    void aFitCountsItsParametersAndBracketsItsTailIndex() {
        Run run = Run.of("stress fit " + FUNDS + " --family skew-t --bootstrap 50 --format json");

        assertThat(run.number("aic")).isCloseTo(2 * 13 - 2 * run.number("log_likelihood"), within(1e-9));
        assertThat(run.number("df_lower")).isLessThan(run.number("df"));
    }
}
