package org.ordstat.timeseries.volatility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeaturesTest {
    private static ConstancyTest test(ChangeStatistic statistic, String feature) {
        return ConstancyTest.of(statistic).withFeature(Feature.named(feature)).withPermutations(499);
    }

    /** The feature changes after 700 of 1,200 values. */
    private static double[] series(String feature) {
        Random random = new Random(4);
        return IntStream.range(0, 1200)
                .mapToDouble(t -> switch (feature) {
                    case "mean" -> random.nextDouble() < (t < 700 ? 0.2 : 0.6) ? 1 : 0;
                    case "median" -> Math.tan(Math.PI * random.nextDouble()) + (t < 700 ? -9 : -7);
                    case "mad" -> 50 + Math.tan(Math.PI * random.nextDouble()) * (t < 700 ? 1 : 4);
                    default -> (t < 700 ? 1 : -1) * (Math.pow(random.nextDouble(), 3) - 0.25);
                })
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"mean,-1", "median,-1.5", "skewness,0.687243193489091", "mad,1"})
    void estimatesAreThoseOfTheDefinitions(String feature, double expected) {
        assertThat(Feature.named(feature).estimate(new double[] {99, -3, 2, -2, -1, 99}, 1, 5))
                .isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mean", "median", "skewness", "mad"})
    void aBreakIsFoundInAnyUnitsAndAtAnyLevel(String feature) {
        double[] values = series(feature);
        RecursiveSplitting search =
                RecursiveSplitting.of(test(ChangeStatistic.FOURIER, feature)).withAlpha(0.01);

        Regimes regimes = search.split(values);

        assertThat(regimes.breaks())
                .containsExactly(search.split(Arrays.stream(values)
                                .map(x -> 1e-8 * (x + 1000))
                                .toArray())
                        .breaks())
                .hasSize(1);
        assertThat(regimes.breaks()[0]).isBetween(675, 725);
        assertThat(regimes.caveats()).isEmpty();
        for (ChangeStatistic statistic : List.of(ChangeStatistic.LOG, ChangeStatistic.MAX, ChangeStatistic.CUSUM)) {
            assertThat(test(statistic, feature).test(values).pValue())
                    .as("%s", statistic)
                    .isLessThan(0.02);
        }
    }

    @Test
    void theEnergyWeightGivesTheMeanDistanceOfTheBlocks() {
        ConstancyTest test = ConstancyTest.of(ChangeStatistic.FOURIER)
                .withWeight(Weight.energy(1))
                .withBlocks(2);

        Constancy result = test.test(new double[] {1, -1, 1, 3, -3, 3});

        // Two of the 20 splits keep the large values together.
        assertThat(result.statistic()).isCloseTo(-0.5 * Math.log(9), within(1e-9));
        assertThat(result.pValue()).isCloseTo(0.1, within(0.012));
        assertThatThrownBy(() -> ConstancyTest.of(ChangeStatistic.CF)
                        .withWeight(Weight.energy(1))
                        .test(series("mad")))
                .hasMessageContaining("integrable");
    }
}
