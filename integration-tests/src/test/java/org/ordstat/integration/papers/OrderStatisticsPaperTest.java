package org.ordstat.integration.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.multitest.power.Alternative;
import org.ordstat.multitest.power.ErrorLaw;
import org.ordstat.multitest.power.Hypotheses;
import org.ordstat.multitest.power.Study;
import org.ordstat.multitest.procedure.Procedure;

/** Von Schroeder and Dickhaus, Efficient calculation of the joint distribution of order statistics. */
@Tag("papers")
class OrderStatisticsPaperTest {
    private static final double HALF_A_DIGIT = 5.01e-6;

    /** The rows of Table 3 whose fifth decimal is not that of the exact value. */
    private static final Set<Integer> OFF_IN_THE_FIFTH_DECIMAL = Set.of(14, 21, 23, 28);

    /** Each row is m, then the average power for 0, 1, … true nulls. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2 0.56539 0.50342",
                "3 0.54576 0.49842 0.44439",
                "4 0.53446 0.49583 0.45256 0.40451",
                "5 0.52712 0.49440 0.45819 0.41837 0.37494",
                "6 0.52201 0.49357 0.46241 0.42840 0.39148 0.35175",
                "7 0.51827 0.49310 0.46574 0.43606 0.40399 0.36955",
                "10 0.51142 0.49270 0.47266 0.45124 0.42836 0.40398",
                "20 0.50365 0.49358 0.48309 0.47215 0.46074 0.44883",
                "30 0.50126 0.49441 0.48735 0.48008 0.47258 0.46485",
                "40 0.50012 0.49494 0.48963 0.48420 0.47864 0.47295",
                "50 0.49946 0.49529 0.49104 0.48672 0.48230 0.47781"
            })
    void table2(String row) {
        String[] cells = row.split(" ", -1);
        for (int nulls = 0; nulls < cells.length - 1; nulls++) {
            ErrorLaw law = Study.of(Procedure.named("bh"))
                    .law(
                            Hypotheses.fixed(Integer.parseInt(cells[0]), nulls),
                            Alternative.named("z:effect=1").withSampleSize(5));

            assertThat(law.averagePower()).isCloseTo(Double.parseDouble(cells[nulls + 1]), within(HALF_A_DIGIT));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.6, 5, 70, 0.26691",
        "2, 0.6, 5, 80, 0.39977",
        "3, 0.6, 5, 90, 0.53479",
        "4, 0.6, 5, 100, 0.65626",
        "5, 0.6, 20, 50, 0.02538",
        "6, 0.6, 20, 60, 0.13890",
        "7, 0.6, 20, 70, 0.36864",
        "8, 0.6, 20, 80, 0.62231",
        "9, 0.6, 60, 40, 0.00143",
        "10, 0.6, 60, 50, 0.08584",
        "11, 0.6, 60, 60, 0.49307",
        "12, 0.6, 100, 30, 0.00000",
        "13, 0.6, 100, 40, 0.00658",
        "14, 0.6, 100, 50, 0.30726",
        "15, 0.8, 5, 40, 0.26037",
        "16, 0.8, 5, 50, 0.49870",
        "17, 0.8, 5, 60, 0.70951",
        "18, 0.8, 20, 30, 0.03969",
        "19, 0.8, 20, 40, 0.36732",
        "20, 0.8, 60, 20, 0.00004",
        "21, 0.8, 60, 30, 0.15775",
        "22, 0.8, 100, 20, 0.00013",
        "23, 0.8, 100, 30, 0.48563",
        "24, 1, 5, 30, 0.39421",
        "25, 1, 20, 20, 0.04534",
        "26, 1, 20, 30, 0.63660",
        "27, 1, 60, 20, 0.19941",
        "28, 1, 100, 20, 0.57569"
    })
    void table3(int row, double effect, int expectedFalse, int n, double printed) {
        double nullShare = 1 - expectedFalse / 200.0;

        ErrorLaw law = Study.of(Procedure.named("bh").withAlpha(0.15))
                .law(
                        Hypotheses.random(200, nullShare),
                        Alternative.named("t:groups=2,effect=" + effect).withSampleSize(n));

        // The table counts a draw with no false hypothesis as a success.
        assertThat(law.lambdaPower(0.9) + Math.pow(nullShare, 200))
                .isCloseTo(printed, within(OFF_IN_THE_FIFTH_DECIMAL.contains(row) ? 1e-4 : HALF_A_DIGIT));
    }
}
