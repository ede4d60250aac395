package org.ordstat.timeseries.volatility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.timeseries.garch.Returns;

class GarchNullTest {
    private static final ConstancyTest PLAIN =
            ConstancyTest.of(ChangeStatistic.FOURIER).withPermutations(199);
    private static final ConstancyTest GARCH = PLAIN.withNull(NullModel.GARCH);

    private static double[] scaled(double[] values, int from, int to, double factor) {
        return IntStream.range(0, values.length)
                .mapToDouble(t -> values[t] * (t >= from && t < to ? factor : 1))
                .toArray();
    }

    @Test
    void clustersAreNoBreaksAndTheDefaultSaysSo() {
        double[] values = Returns.garch(2000, 0.1, 0.88, 1);

        Regimes plain = RecursiveSplitting.of(PLAIN).split(values);

        assertThat(plain.breaks()).isNotEmpty();
        assertThat(plain.lastingBreaks()).isEmpty();
        assertThat(plain.doubts()).isEmpty();
        assertThat(plain.underGarch().orElseThrow().pValue())
                .isEqualTo(GARCH.test(values).pValue());
        assertThat(RecursiveSplitting.of(PLAIN.withNull(NullModel.INDEPENDENT))
                        .split(values)
                        .doubts())
                .singleElement()
                .extracting(Caveat::message)
                .asString()
                .contains("stationary GARCH explains", "the GARCH null");
        assertThat(RecursiveSplitting.of(GARCH).split(values).breaks()).isEmpty();
    }

    @Test
    void oneCrashHidesNoClusters() {
        for (int seed = 0; seed < 12; seed++) {
            double[] values = Returns.garch(2000, 0.05, 0.93, seed);
            values[35] = -15
                    * Math.sqrt(Arrays.stream(values)
                            .map(value -> value * value)
                            .average()
                            .orElseThrow());

            Regimes plain = RecursiveSplitting.of(PLAIN).split(values);

            assertThat(plain.has(CaveatKind.DEPENDENT_PERIODS))
                    .as("seed " + seed)
                    .isEqualTo(plain.breaks().length > 0);
        }
    }

    @Test
    void aRealBreakBetweenIndependentValuesGetsNoWarning() {
        assertThat(PLAIN.test(scaled(Returns.garch(1000, 0, 0, 2), 500, 1000, 1.5))
                        .warnings())
                .isEmpty();
    }

    @Test
    void bothEndsOfALoudStretchAreFoundAmongClusters() {
        int[] breaks = RecursiveSplitting.of(GARCH)
                .withAlpha(0.01)
                .split(scaled(Returns.garch(3000, 0.1, 0.8, 3), 1000, 2000, 3))
                .breaks();

        assertThat(breaks).hasSize(2);
        assertThat(breaks[0]).isCloseTo(1000, within(25));
        assertThat(breaks[1]).isCloseTo(2000, within(25));
    }

    @Test
    void aPegIsARegime() {
        assertThat(RecursiveSplitting.of(GARCH)
                        .withAlpha(0.01)
                        .split(scaled(Returns.garch(1500, 0.1, 0.8, 4), 0, 500, 0))
                        .breaks())
                .containsExactly(500);
    }

    @Test
    void theResultDependsOnNeitherUnitsNorThreads() {
        double[] values = Returns.garch(600, 0.1, 0.8, 5);

        assertThat(GARCH.withExecution(Execution.defaults().withThreads(1))
                        .test(scaled(values, 0, 600, 1e-8))
                        .pValue())
                .isEqualTo(GARCH.withExecution(Execution.defaults().withThreads(3))
                        .test(values)
                        .pValue());
    }

    @Test
    void aShortSeriesAndTheKurtosisAreRefused() {
        assertThatThrownBy(() -> GARCH.test(Returns.garch(30, 0, 0, 6))).hasMessageContaining("too short");
        assertThatThrownBy(() -> GARCH.withFeature(Feature.named("kurtosis")).test(Returns.garch(300, 0, 0, 6)))
                .hasMessageContaining("no other feature");
    }

    @Test
    void theDefaultTestTakesItsOwnRemedy() {
        double[] values = Returns.garch(2000, 0.1, 0.88, 1);
        Constancy found = PLAIN.test(values);

        assertThat(found.pValue()).isLessThan(0.05);
        assertThat(found.garchPValue().orElseThrow()).isGreaterThan(0.05);
        assertThat(found.doubts()).isEmpty();
        assertThat(PLAIN.withNull(NullModel.INDEPENDENT).test(values).doubts()).hasSize(1);
    }

    @Test
    void slowClustersWithoutDatesAreSeldomTakenForLastingBreaks() {
        long found = IntStream.range(0, 30)
                .filter(seed -> RecursiveSplitting.of(PLAIN.withPermutations(39))
                                .withMaxDepth(1)
                                .split(Returns.garch(1000, 0.03, 0.96, seed))
                                .lastingBreaks()
                                .length
                        > 0)
                .count();

        // At the level 5%, more than 5 of 30 has a probability of 0.3%.
        assertThat(found).isLessThanOrEqualTo(5);
    }

    @Test
    void aSmallAlphaIsNotRefusedForANullThatNobodyChose() {
        double[] values = scaled(Returns.garch(300, 0, 0, 2), 150, 300, 8);

        for (RecursiveSplitting search : List.of(
                RecursiveSplitting.of(ConstancyTest.of(ChangeStatistic.FOURIER).withDailyPeriods())
                        .withAlpha(5e-4),
                RecursiveSplitting.of(ConstancyTest.of(ChangeStatistic.CUSUM).withDailyPeriods())
                        .withAlpha(5e-5))) {
            assertThat(search.split(values).breaks()[0]).isCloseTo(150, within(5));
        }
    }
}
