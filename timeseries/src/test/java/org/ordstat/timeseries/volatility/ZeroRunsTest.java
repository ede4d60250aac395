package org.ordstat.timeseries.volatility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZeroRunsTest {
    private static final OptimalPartition OPTIMAL = OptimalPartition.of(Feature.named("volatility"));
    private static final RecursiveSplitting RECURSIVE = RecursiveSplitting.of(
                    ConstancyTest.of(ChangeStatistic.FOURIER).withPermutations(999))
            .withAlpha(0.005);

    private final Random random = new Random(3);

    private double[] returns(double zeros, IntToDoubleFunction deviation) {
        return IntStream.range(0, 2000)
                .mapToDouble(i -> random.nextDouble() < zeros ? 0 : deviation.applyAsDouble(i) * random.nextGaussian())
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.6, 0.9})
    void scatteredZerosAreNoRegime(double zeros) {
        Regimes regimes = OPTIMAL.split(returns(zeros, i -> 1));

        assertThat(regimes.breaks()).isEmpty();
        assertThat(regimes.warnings()).singleElement().asString().contains("scattered zeros");
    }

    @Test
    void aChangeIsDatedInTheWholeSeries() {
        double[] returns = returns(0.4, i -> i < 1200 ? 1 : 4);

        for (Regimes regimes : List.of(OPTIMAL.split(returns), RECURSIVE.split(returns))) {
            assertThat(regimes.breaks())
                    .containsExactly(new int[] {regimes.segments().get(0).to()});
            assertThat(regimes.breaks()[0]).isCloseTo(1200, within(15));
            assertThat(regimes.segments().get(1).to()).isEqualTo(2000);
            assertThat(regimes.segments().get(0).volatility()).isCloseTo(Math.sqrt(0.6), within(0.06));
        }
    }

    @Test
    void aPegIsStillARegime() {
        double[] returns = returns(0.3, i -> i >= 500 && i < 700 ? 0 : 1);
        returns[499] = 1;
        returns[700] = 1;

        assertThat(OPTIMAL.split(returns).breaks()).containsExactly(500, 700);
    }

    @Test
    void aShortRunAmongFewZerosIsDoubted() {
        double[] returns = returns(0.15, i -> i >= 500 && i < 505 ? 0 : 1);
        returns[499] = 1;
        returns[505] = 1;

        assertThat(OPTIMAL.split(returns).warnings())
                .anyMatch(warning -> warning.contains("short enough to be chance"));
    }

    @Test
    void aPriceThatHardlyMovesIsOneRegime() {
        double[] returns = new double[100];
        returns[30] = 1;
        returns[70] = -2;

        assertThat(OPTIMAL.split(returns).breaks()).isEmpty();
        assertThat(RECURSIVE.split(returns).breaks()).isEmpty();
    }

    @Test
    void anOutlierThatPassesForARegimeIsDoubted() {
        double[] returns = returns(0, i -> 1);
        returns[900] = 20;

        assertThat(OPTIMAL.split(returns).warnings()).anyMatch(warning -> warning.contains("2 of the breaks may rest"));
        assertThat(OPTIMAL.split(returns(0, i -> i < 1000 ? 1 : 1.5)).warnings())
                .isEmpty();
    }
}
