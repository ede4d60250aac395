package org.ordstat.homogeneity.twosample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.homogeneity.Draws;
import org.ordstat.homogeneity.divergence.Divergence;
import org.ordstat.homogeneity.divergence.DivergenceEstimator;
import org.ordstat.homogeneity.divergence.RatioModel;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

class TwoSampleTestsTest {
    private static final double[] X = {1, 2, 2, 3, 5, 8, 8, 9};
    private static final double[] Y = {2, 4, 8, 10, 11, 11, 15};
    private static final DivergenceEstimator HELLINGER = DivergenceEstimator.of(Divergence.named("hellinger"));

    private final Random random = new Random(4);

    private static double shareOfAllSplits(double[] x, double[] y, ToDoubleBiFunction<double[], double[]> statistic) {
        double[] pooled = Draws.join(x, y);
        double observed = statistic.applyAsDouble(x, y);
        return IntStream.range(0, 1 << pooled.length)
                .filter(mask -> Integer.bitCount(mask) == x.length)
                .map(mask ->
                        statistic.applyAsDouble(pick(pooled, mask), pick(pooled, ~mask)) >= observed - 1e-12 ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static double[] pick(double[] values, int mask) {
        return IntStream.range(0, values.length)
                .filter(i -> ((mask >> i) & 1) == 1)
                .mapToDouble(i -> values[i])
                .toArray();
    }

    private static double distance(double[] x, double[] y) {
        return Arrays.stream(Draws.join(x, y))
                .map(z -> Math.abs(Draws.share(x, z) - Draws.share(y, z)))
                .max()
                .orElseThrow();
    }

    private static double imbalance(double[] x, double[] y) {
        return Math.abs(Arrays.stream(x)
                .flatMap(a -> Arrays.stream(y).map(b -> Math.signum(a - b)))
                .sum());
    }

    @Test
    void exactTestsCountAllSplits() {
        for (int round = 0; round < 60; round++) {
            int levels = 1 + round % 12;
            double[] x = random.ints(1 + random.nextInt(6), 0, levels)
                    .asDoubleStream()
                    .toArray();
            double[] y = random.ints(1 + random.nextInt(6), 0, levels + round % 3)
                    .asDoubleStream()
                    .toArray();

            assertThat(ClassicalTest.KOLMOGOROV_SMIRNOV.test(x, y).pValue())
                    .isCloseTo(shareOfAllSplits(x, y, TwoSampleTestsTest::distance), within(1e-14));
            assertThat(ClassicalTest.WILCOXON.test(x, y).pValue())
                    .isCloseTo(shareOfAllSplits(x, y, TwoSampleTestsTest::imbalance), within(1e-14));
        }
    }

    @Test
    void aTinyExactPValueKeepsItsDigitsAndOneThatUnderflowsSaysSo() {
        double[] low = random.doubles(10_000).toArray();
        double[] hundred = Arrays.copyOf(low, 100);

        assertThat(ClassicalTest.KOLMOGOROV_SMIRNOV
                        .test(hundred, Draws.affine(hundred, 1, 2))
                        .pValue())
                .isCloseTo(2 / 9.054851465610328e58, withinPercentage(1e-10));
        assertThat(ClassicalTest.KOLMOGOROV_SMIRNOV
                        .test(low, Draws.affine(low, 1, 2))
                        .warnings())
                .singleElement()
                .asString()
                .contains("below 1e-300");
    }

    @Test
    void approximateTestsAgreeWithSciPyAndR() {
        double[] x = IntStream.range(0, 150).mapToDouble(i -> i % 17).toArray();
        double[] y = IntStream.range(0, 120).mapToDouble(i -> i % 19).toArray();

        assertThat(ClassicalTest.WILCOXON.test(x, y).statistic()).isEqualTo(8262);
        assertThat(SampleComparison.of(ClassicalTest.WILCOXON)
                        .withPValues(SampleComparison.Method.ASYMPTOTIC)
                        .test(x, y)
                        .pValue())
                .isCloseTo(0.24666186530488943, within(1e-14));
        assertThat(ClassicalTest.ANDERSON_DARLING.test(X, Y).statistic()).isCloseTo(1.9739730877408643, within(1e-13));
        assertThat(ClassicalTest.WELCH_T.test(X, Y).pValue()).isCloseTo(0.07735820508889836, within(1e-14));
        assertThat(ClassicalTest.VARIANCE_F.test(X, Y).pValue()).isCloseTo(0.4030488786115626, within(1e-14));
    }

    @ParameterizedTest
    @EnumSource
    void unitsAndOffsetsDoNotMatter(ClassicalTest test) {
        for (double[] change : new double[][] {{1e-200, 0}, {1e200, 0}, {1, 1e14}}) {
            assertThat(test.test(Draws.affine(X, change[0], change[1]), Draws.affine(Y, change[0], change[1]))
                            .pValue())
                    .isCloseTo(test.test(X, Y).pValue(), within(1e-13));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ANDERSON_DARLING", "WELCH_T", "VARIANCE_F"})
    void constantSamplesAreRefused(ClassicalTest test) {
        assertThatThrownBy(() -> test.test(new double[5], new double[5]))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("undefined");
    }

    @Test
    void thePermutationTestApproachesAllSplitsOnAnyThreadCount() {
        double[] x = Draws.normal(random, 7, 0, 1);
        double[] y = Draws.normal(random, 5, 1, 2);
        double exact = shareOfAllSplits(x, y, (a, b) -> HELLINGER.estimate(a, b).value());
        PermutationTest test = PermutationTest.of(HELLINGER);
        TestResult result =
                test.withExecution(Execution.defaults().withThreads(1)).test(x, y);

        assertThat(result.pValue()).isCloseTo(exact, within(4 * Math.sqrt(exact * (1 - exact) / 9999)));
        assertThat(test.withExecution(Execution.defaults().withThreads(3)).test(x, y))
                .isEqualTo(result);
    }

    @Test
    void aSplitWithoutAnEstimateCountsAgainstTheData() {
        // In 4 of the 6 splits both samples are {0, 1}, as here; the other 2 are constant.
        TestResult result =
                PermutationTest.of(HELLINGER).withPermutations(99).test(new double[] {0, 1}, new double[] {0, 1});

        assertThat(result.pValue()).isEqualTo(1);
        assertThat(result.warnings()).singleElement().asString().contains("no finite estimate");
    }

    @ParameterizedTest
    @ValueSource(strings = {"kde", "moment:degree=1", "ulsif:centres=3,penalty=0.1"})
    void thePermutationTestHoldsItsLevel(String ratio) {
        PermutationTest test =
                PermutationTest.of(HELLINGER.withRatio(RatioModel.named(ratio))).withPermutations(9);

        assertThat(rejectionRate(test, 12, 0.2)).isCloseTo(0.2, within(0.06));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hellinger", "symmetric-kl", "kl", "pearson"})
    void kanamorisTestHoldsItsLevelInLargeSamples(String divergence) {
        assertThat(rejectionRate(KanamoriTest.of(Divergence.named(divergence)), 300, 0.2))
                .isCloseTo(0.2, within(0.06));
    }

    private double rejectionRate(TwoSampleTest test, int size, double alpha) {
        return IntStream.range(0, 500)
                .map(round -> test.test(Draws.normal(random, size, 0, 1), Draws.normal(random, size + 5, 0, 1))
                                        .pValue()
                                <= alpha
                        ? 1
                        : 0)
                .average()
                .orElseThrow();
    }
}
