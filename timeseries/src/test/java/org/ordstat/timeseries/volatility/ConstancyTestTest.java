package org.ordstat.timeseries.volatility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.spi.Execution;

class ConstancyTestTest {
    private final SplittableRandom random = new SplittableRandom(1);

    /** The blocks have the mean squares 1 and 4, and the series 2.5. */
    @Test
    void twoBlocksGiveTheFormulasByHand() {
        double[] values = {1, -1, 2, -2};
        double gap = Math.log(4);

        assertThat(statistic(ChangeStatistic.FOURIER, values))
                .isCloseTo(Math.sqrt(Math.PI / 1.5) * (1 + Math.exp(-gap * gap / 6)) / 2, within(1e-11));
        assertThat(statistic(ChangeStatistic.LOG, values)).isCloseTo(4 * Math.log(2.5) - 2 * gap, within(1e-11));
        assertThat(statistic(ChangeStatistic.MAX, values)).isCloseTo(3, within(1e-14));
        // Scores 1/4, 1/4, 9/4, 9/4: the first two sum to 2 below their mean, with a variance of 4/3.
        assertThat(statistic(ChangeStatistic.MOOD, values)).isCloseTo(Math.sqrt(3), within(1e-14));
        // t · |variance − 2.5| is greatest, 3, at t = 2; the squares have the autocovariances 9/4 and 9/16.
        assertThat(statistic(ChangeStatistic.CUSUM, values))
                .isCloseTo(3 / Math.sqrt(4 * (2.25 + 1.125 * (1 - 1 / Math.log(4)))), within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gaussian:a=0.5", "laplace:a=0.5", "uniform:a=1.5"})
    void theLowRankFormEqualsTheSumOverPairs(String name) {
        double[] values = random.doubles(400).map(u -> Math.tan(3 * (u - 0.5))).toArray();
        Weight weight = Weight.named(name);
        double size = Math.sqrt(Arrays.stream(values).map(x -> x * x).average().orElseThrow());
        double[] means = new double[2];
        for (int i = 0; i < 400; i++) {
            for (int j = i / 200 * 200; j < i / 200 * 200 + 200; j++) {
                means[i / 200] += weight.transform((values[i] - values[j]) / size) / 40_000;
            }
        }

        Constancy result = ConstancyTest.of(ChangeStatistic.CF)
                .withBlocks(2)
                .withWeight(weight)
                .withPermutations(1)
                .test(values);

        assertThat(result.statistic()).isCloseTo(Math.abs(means[0] - means[1]), within(1e-11));
    }

    /** Of the 20 ways to fill two blocks, 2 part the three small values from the three large ones. */
    @ParameterizedTest
    @EnumSource(names = {"FOURIER", "LOG", "MAX"})
    void thePValueIsTheShareOfAllArrangements(ChangeStatistic statistic) {
        Constancy result = ConstancyTest.of(statistic)
                .withBlocks(2)
                .withPermutations(99_999)
                .test(new double[] {0.1, -0.2, 0.3, 4, -5, 6});

        assertThat(result.pValue()).isCloseTo(0.1, within(4 * result.pValueError()));
    }

    @ParameterizedTest
    @EnumSource
    void holdsItsLevel(ChangeStatistic statistic) {
        ConstancyTest test = ConstancyTest.of(statistic).withPermutations(39);

        // The CUSUM test is asymptotic, and too cautious on a short series.
        int n = statistic == ChangeStatistic.CUSUM ? 3000 : 200;

        long rejections = IntStream.range(0, 1500)
                .filter(trial -> test.test(gaussian(n)).pValue() <= 0.05)
                .count();

        assertThat(rejections / 1500.0).isCloseTo(0.05, within(0.02));
    }

    @ParameterizedTest
    @EnumSource
    void neitherUnitsNorThreadsMatterAndEqualSizesAreConstant(ChangeStatistic statistic) {
        double[] values = gaussian(120);
        ConstancyTest test = ConstancyTest.of(statistic)
                .withFeature(Feature.named("kurtosis"))
                .withPermutations(499);

        double tiny = test.withExecution(Execution.defaults().withThreads(1))
                .test(Arrays.stream(values).map(x -> x * 1e-120).toArray())
                .pValue();

        assertThat(tiny)
                .isCloseTo(
                        test.withExecution(Execution.defaults().withThreads(3))
                                .test(values)
                                .pValue(),
                        within(1e-12));
        assertThat(test.test(IntStream.range(0, 140)
                                .mapToDouble(i -> i % 2 == 0 ? 0.1 : -0.1)
                                .toArray())
                        .pValue())
                .isEqualTo(1);
    }

    /** With four large values, the halves differ most when one holds all: 2·C(1000, 4)/C(2000, 4). */
    @Test
    void longBlocksHaveTheHypergeometricPValue() {
        double[] values = IntStream.range(0, 2000)
                .mapToDouble(i -> (i % 2 == 0 ? 1 : -1) * (i < 4 ? 3 : 0.1))
                .toArray();

        Constancy result = ConstancyTest.of(ChangeStatistic.MAX)
                .withBlocks(2)
                .withPermutations(99_999)
                .test(values);

        assertThat(result.pValue())
                .isCloseTo(2 * (1000.0 / 2000) * (999.0 / 1999) * (998.0 / 1998) * (997.0 / 1997), within(0.004));
    }

    @Test
    void equalSizesAreConstantInLongUnequalBlocks() {
        double[] values = IntStream.range(0, 400_000)
                .mapToDouble(i -> i % 2 == 0 ? 0.1 : -0.1)
                .toArray();

        assertThat(ConstancyTest.of(ChangeStatistic.MAX)
                        .withBlockEnds(30_000, 400_000)
                        .withPermutations(99)
                        .test(values)
                        .pValue())
                .isEqualTo(1);
    }

    @Test
    void aFeatureNeedsOnlyItsEstimate() {
        double[] values = gaussian(100);
        ConstancyTest test = ConstancyTest.of(ChangeStatistic.FOURIER).withPermutations(199);

        Constancy plain = test.withFeature((x, from, to) ->
                        Arrays.stream(x, from, to).map(v -> v * v).average().orElseThrow())
                .test(values);

        assertThat(plain.pValue()).isEqualTo(test.test(values).pValue());
    }

    @Test
    void warnsOfAMeanAndRefusesWhatHasNoAnswer() {
        ConstancyTest test = ConstancyTest.of(ChangeStatistic.FOURIER).withPermutations(9);
        double[] shifted = Arrays.stream(gaussian(100)).map(x -> x + 2).toArray();

        assertThat(test.test(shifted).warnings()).singleElement().asString().contains("mean");
        assertThat(test.withCentring().test(shifted).warnings()).isEmpty();
        assertThatThrownBy(() -> test.test(new double[100])).hasMessageContaining("no volatility");
        assertThatThrownBy(() -> test.test(gaussian(15))).hasMessageContaining("fewer blocks");
        assertThatThrownBy(() -> test.withBlockEnds(10, 20).test(shifted)).hasMessageContaining("at 100");
        assertThatThrownBy(() -> test.withBlockEnds(50, 20, 100).test(shifted)).hasMessageContaining("block 2");
    }

    private static double statistic(ChangeStatistic statistic, double[] values) {
        return ConstancyTest.of(statistic)
                .withBlocks(2)
                .withPermutations(1)
                .test(values)
                .statistic();
    }

    private double[] gaussian(int n) {
        return DoubleStream.generate(random::nextGaussian).limit(n).toArray();
    }
}
