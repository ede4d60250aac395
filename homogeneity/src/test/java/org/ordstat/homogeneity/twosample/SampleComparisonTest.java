package org.ordstat.homogeneity.twosample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.ordstat.homogeneity.Draws;
import org.ordstat.spi.Tail;

class SampleComparisonTest {
    private final Random random = new Random(5);

    private static double[] counts(int... ofEachValue) {
        return IntStream.range(0, ofEachValue.length)
                .flatMap(value -> IntStream.generate(() -> value).limit(ofEachValue[value]))
                .asDoubleStream()
                .toArray();
    }

    private static double[] pick(double[] values, int mask) {
        return IntStream.range(0, values.length)
                .filter(i -> ((mask >> i) & 1) == 1)
                .mapToDouble(i -> values[i])
                .toArray();
    }

    /** From the definitions, and large where x tends to be less. */
    private static double strength(ClassicalTest test, Tail direction, double[] x, double[] y) {
        double[] pooled = Draws.join(x, y);
        if (test == ClassicalTest.ANDERSON_DARLING) {
            return Arrays.stream(pooled)
                    .map(z -> {
                        double all = (Draws.share(pooled, z) + Draws.share(pooled, z - 0.5)) / 2;
                        double own = (Draws.share(x, z) + Draws.share(x, z - 0.5)) / 2;
                        return Math.pow(own - all, 2)
                                / (all * (1 - all) - (Draws.share(pooled, z) - Draws.share(pooled, z - 0.5)) / 4);
                    })
                    .sum();
        }
        DoubleStream leads = test == ClassicalTest.WILCOXON
                ? DoubleStream.of(Arrays.stream(x)
                        .flatMap(a -> Arrays.stream(y).map(b -> Math.signum(b - a)))
                        .sum())
                : Arrays.stream(pooled).map(z -> Draws.share(x, z) - Draws.share(y, z));
        return leads.map(lead -> switch (direction) {
                    case LOWER -> lead;
                    case UPPER -> -lead;
                    case BOTH -> Math.abs(lead);
                })
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "WILCOXON, BOTH",
        "WILCOXON, LOWER",
        "WILCOXON, UPPER",
        "KOLMOGOROV_SMIRNOV, BOTH",
        "KOLMOGOROV_SMIRNOV, LOWER",
        "KOLMOGOROV_SMIRNOV, UPPER",
        "ANDERSON_DARLING, BOTH"
    })
    void automaticPValuesCountAllSplits(ClassicalTest test, Tail direction) {
        for (int round = 0; round < 40; round++) {
            double[] x = Draws.join(
                    random.ints(random.nextInt(7), 0, 2 + round % 12)
                            .asDoubleStream()
                            .toArray(),
                    0);
            double[] y = Draws.join(
                    random.ints(2 + random.nextInt(4), 0, 2 + round % 14)
                            .asDoubleStream()
                            .toArray(),
                    1);
            double[] pooled = Draws.join(x, y);
            double observed = strength(test, direction, x, y);
            double share = IntStream.range(0, 1 << pooled.length)
                    .filter(mask -> Integer.bitCount(mask) == x.length)
                    .map(mask -> strength(test, direction, pick(pooled, mask), pick(pooled, ~mask)) >= observed - 1e-11
                            ? 1
                            : 0)
                    .average()
                    .orElseThrow();
            SampleComparison comparison = SampleComparison.of(test).withTail(direction);

            assertThat(comparison.test(x, y).pValue()).isCloseTo(share, within(1e-13));
            assertThat(comparison
                            .withPValues(SampleComparison.Method.PERMUTATION)
                            .test(x, y)
                            .pValue())
                    .isCloseTo(share, within(0.025));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"WILCOXON", "KOLMOGOROV_SMIRNOV", "ANDERSON_DARLING"})
    void oneCarrierIsInTheSmallSampleAsOftenAsItsShare(ClassicalTest test) {
        for (int others : new int[] {200, 100_000}) {
            TestResult result = test.test(counts(9, 1), counts(others));

            assertThat(result.pValue()).isCloseTo(10.0 / (10 + others), withinPercentage(1e-9));
            assertThat(result.basis()).isEqualTo(TestResult.Basis.EXACT);
        }
        assertThat(SampleComparison.of(test)
                        .withPValues(SampleComparison.Method.ASYMPTOTIC)
                        .test(counts(9, 1), counts(200))
                        .warnings())
                .singleElement()
                .asString()
                .contains("asymptotic distribution");
    }

    @ParameterizedTest
    @EnumSource(names = {"WILCOXON", "KOLMOGOROV_SMIRNOV", "ANDERSON_DARLING"})
    void twoValuesFollowTheHypergeometricLawAtAnySize(ClassicalTest test) {
        for (int lead : new int[] {100, 2000}) {
            HypergeometricDistribution law = HypergeometricDistribution.of(200_000, 60_000, 100_000);

            assertThat(test.test(counts(30_000 + lead, 70_000 - lead), counts(30_000 - lead, 70_000 + lead))
                            .pValue())
                    .isCloseTo(2 * law.survivalProbability(30_000 + lead - 1), withinPercentage(1e-7));
        }
        assertThat(test.test(counts(30_200, 30_000, 39_800), counts(29_800, 30_000, 40_200))
                        .basis())
                .isEqualTo(TestResult.Basis.EXACT);
    }

    /** With n a side and no ties, P(D⁺ ≥ k/n) = C(2n, n − k)/C(2n, n) (Gnedenko and Korolyuk). */
    @Test
    void theWalkStaysExactForLargeSamples() {
        int n = 50_000;
        int k = 900;
        double[] x = IntStream.range(0, n).asDoubleStream().toArray();
        double truth =
                IntStream.range(0, k).mapToDouble(i -> (n - i) / (n + i + 1.0)).reduce(1, (a, b) -> a * b);

        TestResult result = SampleComparison.of(ClassicalTest.KOLMOGOROV_SMIRNOV)
                .withTail(Tail.LOWER)
                .test(x, Draws.affine(x, 1, k - 0.5));

        assertThat(result.pValue()).isCloseTo(truth, withinPercentage(1e-7));
    }

    @Test
    void infiniteValuesHaveRanks() {
        double far = Double.POSITIVE_INFINITY;

        assertThat(ClassicalTest.WILCOXON
                        .test(new double[] {-far, 1, 2}, new double[] {3, 4, 5, far})
                        .pValue())
                .isCloseTo(2.0 / 35, within(1e-15));
        assertThat(ClassicalTest.ANDERSON_DARLING.test(new double[] {-far, -0.0, far}, new double[] {0, far, far}))
                .isEqualTo(ClassicalTest.ANDERSON_DARLING.test(new double[] {-9, 0, 9}, new double[] {0, 9, 9}));
        assertThatThrownBy(() -> ClassicalTest.WELCH_T.test(new double[] {1, far}, new double[] {1, 2}))
                .hasMessageContaining("finite");
        assertThatThrownBy(() -> ClassicalTest.WILCOXON.test(new double[] {1, Double.NaN}, new double[] {1, 2}))
                .hasMessageContaining("number 2");
    }

    /** With two values a side and equal variances, t has 2 degrees of freedom, and F has 1 and 1. */
    @Test
    void theNormalTheoryHasBothSides() {
        SampleComparison means = SampleComparison.of(ClassicalTest.WELCH_T);
        double t = -3 / Math.sqrt(2);
        double below = 0.5 + t / (2 * Math.sqrt(2 + t * t));

        assertThat(means.withTail(Tail.LOWER)
                        .test(new double[] {0, 2}, new double[] {3, 5})
                        .pValue())
                .isCloseTo(below, within(1e-14));
        assertThat(means.withTail(Tail.UPPER)
                        .test(new double[] {0, 2}, new double[] {3, 5})
                        .pValue())
                .isCloseTo(1 - below, within(1e-14));
        assertThat(SampleComparison.of(ClassicalTest.VARIANCE_F)
                        .withTail(Tail.LOWER)
                        .test(new double[] {0, 1}, new double[] {0, 3})
                        .pValue())
                .isCloseTo(2 / Math.PI * Math.atan(1 / 3.0), within(1e-14));
    }

    @Test
    void aTTestThatPermutationsContradictSaysSo() {
        TestResult result = ClassicalTest.WELCH_T.test(counts(5), counts(180, 20));
        TestResult permuted = SampleComparison.of(ClassicalTest.WELCH_T)
                .withTail(Tail.LOWER)
                .withPValues(SampleComparison.Method.PERMUTATION)
                .test(counts(5), counts(180, 20));

        assertThat(result.warnings()).singleElement().asString().contains("only for normal data");
        assertThat(permuted.pValue())
                .isCloseTo(HypergeometricDistribution.of(205, 20, 5).probability(0), within(0.02));
    }

    @Test
    void whatATestLacksIsRefused() {
        assertThatThrownBy(() ->
                        SampleComparison.of(ClassicalTest.ANDERSON_DARLING).withTail(Tail.LOWER))
                .hasMessageContaining("no one-sided");
        assertThatThrownBy(() -> SampleComparison.of(ClassicalTest.WELCH_T).withPValues(SampleComparison.Method.EXACT))
                .hasMessageContaining("no exact distribution");
        assertThatThrownBy(() -> SampleComparison.of(ClassicalTest.ANDERSON_DARLING)
                        .withPValues(SampleComparison.Method.EXACT)
                        .test(random.doubles(50).toArray(), random.doubles(50).toArray()))
                .hasMessageContaining("too large");
    }
}
