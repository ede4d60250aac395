package org.ordstat.stress.reverse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.stress.skew.Portfolio;

class HorizonTest {
    @Test
    void sumsOfCoinTossesHaveTheBinomialTail() {
        History coin = History.of(new double[][] {{0, 0}, {-1, 1}}, Portfolio.of(3, 2));

        HorizonRisk risk = Horizon.of(10).atQuantile(coin, 0.98);

        // 10 and 9 heads have the chance 11/1024, and 8 fill the rest of 2%.
        assertThat(risk.valueAtRisk()).isEqualTo(8);
        assertThat(risk.expectedShortfall()).isCloseTo(8 + 12.0 / 1024 / 0.02, within(risk.expectedShortfallError()));
        assertThat(risk.expectedShortfallError()).isLessThan(0.06);
        assertThat(risk.contributions().orElseThrow())
                .containsExactly(
                        new double[] {3 * risk.expectedShortfall(), -2 * risk.expectedShortfall()}, within(1e-9));
    }

    @Test
    void aCurvedLossIsThatOfTheSummedMove() {
        History straddle = History.revalued(new double[][] {{-1}, {1}}, move -> move[0] * move[0]);

        assertThat(Horizon.of(3).beyond(straddle, 2).expectedShortfall()).isCloseTo(9, within(1e-9));
    }

    @Test
    void aFilterStartsFromTodayOnAnyNumberOfThreads() {
        Random random = new Random(2);
        double[][] rows = IntStream.range(0, 1000)
                .mapToObj(t -> new double[] {(t % 250 < 200 ? 1 : 4) * random.nextGaussian()})
                .toArray(double[][]::new);
        History history = History.of(rows, Portfolio.of(1));
        Horizon filtered = Horizon.of(5).withFilter("garch");

        HorizonRisk plain = Horizon.of(5).atQuantile(history, 0.95);
        HorizonRisk today =
                filtered.withExecution(Execution.defaults().withThreads(1)).atQuantile(history, 0.95);

        assertThat(plain.has(CaveatKind.DEPENDENT_PERIODS)).isTrue();
        assertThat(today.valueAtRisk()).isCloseTo(1.645 * 4 * Math.sqrt(5), withinPercentage(30));
        assertThat(filtered.withExecution(Execution.defaults().withThreads(3))
                        .atQuantile(history, 0.95)
                        .meanFalls())
                .isEqualTo(today.meanFalls());
    }

    @Test
    void contributionsShareTheRowsThatTieAtTheEdge() {
        History history = History.of(new double[][] {{-4, 0}, {-2, 0}, {0, -2}, {1, 1}}, Portfolio.of(1, 1));

        assertThat(Shortfall.atQuantile(history, 0.5).contributions().orElseThrow())
                .containsExactly(2.5, 0.5);
        assertThat(Shortfall.atLoss(history, 2).contributions().orElseThrow())
                .containsExactly(new double[] {2, 2.0 / 3}, within(1e-15));
    }
}
