package org.ordstat.multitest.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.numerics.Dots;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;

class MatrixScreenTest {
    private static SampleGroups groups(int first, int second, boolean paired) {
        int n = first + second;
        SampleGroups groups = SampleGroups.of(
                IntStream.range(0, n).mapToObj(j -> "s" + j).toList(),
                IntStream.range(0, n).mapToObj(j -> j < first ? "a" : "b").toList());
        return paired
                ? groups.withPairs(
                        IntStream.range(0, n).mapToObj(j -> "p" + j % first).toList())
                : groups;
    }

    /** Correlated rows with one decimal, so that labellings tie. Every seventh row differs, and the last is constant. */
    private static double[][] matrix(int features, int first, int second, double effect) {
        Random random = new Random(features + first);
        double[] factor = DoubleStream.generate(random::nextGaussian)
                .limit(first + second)
                .toArray();
        return IntStream.range(0, features)
                .mapToObj(i -> IntStream.range(0, factor.length)
                        .mapToDouble(j -> i == features - 1
                                ? 7.1
                                : Math.rint(10
                                                * (8
                                                        + factor[j] * (i % 3 - 1)
                                                        + random.nextGaussian()
                                                        + (i % 7 == 0 && j < first ? effect : 0)))
                                        / 10)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[] centred(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }

    /** From whole tenths, so that equal statistics are equal doubles. The bits are the first group, or the pairs that are not flipped. */
    private static double t(double[] row, int bits, boolean paired) {
        long[] tenths =
                Arrays.stream(row).mapToLong(value -> Math.round(10 * value)).toArray();
        int n = paired ? row.length / 2 : row.length;
        long sum = 0;
        long total = 0;
        long squares = 0;
        for (int j = 0; j < n; j++) {
            long value = paired ? tenths[j] - tenths[n + j] : tenths[j];
            sum += (bits >> j & 1) * value;
            total += value;
            squares += value * value;
        }
        long k = Integer.bitCount(bits);
        long contrast = paired ? 2 * sum - total : n * sum - k * total;
        long largest = paired ? n * squares : k * (n - k) * (n * squares - total * total);
        return contrast == 0 ? 0 : contrast * Math.sqrt((n - (paired ? 1.0 : 2.0)) / (largest - contrast * contrast));
    }

    @ParameterizedTest
    @CsvSource({
        "60,4,6,false,3",
        "700,5,5,false,0",
        "45,7,3,false,2",
        "40,1,30,false,4",
        "80,7,7,true,3",
        "650,8,8,true,0",
        "1,5,5,false,2"
    })
    void itEqualsPlainEnumeration(int features, int first, int second, boolean paired, double effect) {
        double[][] rows = Arrays.copyOf(matrix(Math.max(2, features), first, second, effect), features);
        int truth = (1 << first) - 1;
        int[] labellings = paired
                ? IntStream.rangeClosed(0, truth).toArray()
                : first == 1
                        ? IntStream.rangeClosed(0, second).map(j -> 1 << j).toArray()
                        : IntStream.range(0, 1 << (first + second))
                                .filter(bits -> Integer.bitCount(bits) == first)
                                .toArray();
        TDistribution law = TDistribution.of(paired ? first - 1 : first + second - 2);
        IntFunction<double[]> sizes = bits -> Arrays.stream(rows)
                .mapToDouble(row -> Math.abs(t(row, bits, paired)))
                .toArray();
        ToDoubleFunction<double[]> psi = ts -> {
            double[] sorted = Arrays.stream(ts)
                    .map(t -> 2 * law.survivalProbability(t))
                    .sorted()
                    .toArray();
            return IntStream.range(0, features)
                    .mapToDouble(i -> features * sorted[i] / (i + 1))
                    .min()
                    .orElseThrow();
        };
        double[] observed = sizes.apply(truth);
        List<double[]> all = IntStream.of(labellings).mapToObj(sizes).toList();
        double[] psis = all.stream().mapToDouble(psi).sorted().toArray();
        double truePsi = psi.applyAsDouble(observed);
        double[] reached = new double[features];
        int[] rising = IntStream.range(0, features)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> observed[i]))
                .mapToInt(i -> i)
                .toArray();
        for (double[] ts : all) {
            double largest = 0;
            for (int i : rising) {
                largest = Math.max(largest, ts[i]);
                reached[i] += largest >= observed[i] * (1 - 1e-13) ? 1.0 / all.size() : 0;
            }
        }

        ScreenedFeatures result = MatrixScreen.defaults().screen(rows, groups(first, second, paired));

        assertThat(result.relabellings()).isEqualTo(all.size());
        assertThat(result.statistics())
                .containsExactly(
                        Arrays.stream(rows)
                                .mapToDouble(row -> t(row, truth, paired))
                                .toArray(),
                        within(1e-10));
        assertThat(result.level()).isCloseTo(psis[psis.length / 20], withinPercentage(1e-7));
        assertThat(result.globalPValue())
                .isEqualTo((double) Arrays.stream(psis)
                                .filter(each -> each <= truePsi * (1 + 1e-12))
                                .count()
                        / psis.length);
        assertThat(result.maxT())
                .containsExactly(
                        Arrays.stream(observed)
                                .map(own -> IntStream.range(0, features)
                                        .filter(i -> observed[i] >= own)
                                        .mapToDouble(i -> reached[i])
                                        .max()
                                        .orElseThrow())
                                .toArray(),
                        within(1e-12));
        int[] ranks = result.band().ranks();
        assertThat(all.stream()
                        .map(ts -> Arrays.stream(ts)
                                .map(t -> 2 * law.survivalProbability(t))
                                .sorted()
                                .toArray())
                        .filter(sorted -> IntStream.range(0, ranks.length)
                                .anyMatch(mark ->
                                        sorted[ranks[mark] - 1] < result.band().lower()[mark]
                                                || sorted[ranks[mark] - 1]
                                                        > result.band().upper()[mark])))
                .hasSizeLessThanOrEqualTo(all.size() / 20);
    }

    @Test
    void theCorrelationIsThatOfAllPairsOfRows() {
        double[][] rows = matrix(600, 6, 5, 3);
        List<double[]> residuals = Arrays.stream(rows, 0, 599)
                .map(row -> DoubleStream.concat(
                                Arrays.stream(centred(Arrays.copyOf(row, 6))),
                                Arrays.stream(centred(Arrays.copyOfRange(row, 6, 11))))
                        .toArray())
                .toList();
        double sum = 0;
        for (int i = 0; i < 599; i++) {
            for (int k = 0; k < i; k++) {
                double[] a = residuals.get(i);
                double[] b = residuals.get(k);
                sum += Math.pow(Dots.dot(a, b), 2) / Dots.dot(a, a) / Dots.dot(b, b);
            }
        }

        assertThat(MatrixScreen.defaults().screen(rows, groups(6, 5, false)).correlation())
                .isCloseTo(Math.sqrt((9 * sum / (599 * 299) - 1) / 8), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void randomRelabellingsNearAllOfThemOnAnyThreadsAndAtAnyScale(boolean paired) {
        int size = paired ? 13 : 8;
        double[][] rows = matrix(50, size, size, 1.5);
        double[][] tiny = Arrays.stream(rows)
                .map(row ->
                        Arrays.stream(row).map(value -> Math.scalb(value, -700)).toArray())
                .toArray(double[][]::new);
        SampleGroups groups = groups(size, size, paired);
        MatrixScreen random = MatrixScreen.defaults().withPermutations(5000);

        ScreenedFeatures one =
                random.withExecution(Execution.defaults().withThreads(1)).screen(rows, groups);
        ScreenedFeatures three =
                random.withExecution(Execution.defaults().withThreads(3)).screen(tiny, groups);

        assertThat(one.isExact()).isFalse();
        assertThat(one.maxT())
                .containsExactly(three.maxT())
                .containsExactly(
                        random.withPermutations(20_000).screen(rows, groups).maxT(),
                        within(4 * Math.sqrt(0.25 / 5000)));
        assertThat(one.level()).isEqualTo(three.level());
        assertThat(Arrays.stream(one.maxT()).min().orElseThrow()).isGreaterThanOrEqualTo(1 / 5000.0);
    }

    @Test
    void whatTheDataShowIsSaid() {
        double[][] rows = matrix(30, 5, 5, 0);
        assertThat(MatrixScreen.defaults().screen(rows, groups(5, 5, false)).caveats())
                .isEmpty();
        assertThat(MatrixScreen.defaults().screen(rows, groups(5, 5, true)).has(CaveatKind.LOW_POWER))
                .isTrue();
        assertThat(MatrixScreen.defaults()
                        .withPermutations(19)
                        .screen(rows, groups(5, 5, false))
                        .has(CaveatKind.LOW_POWER))
                .isTrue();
        for (DoubleUnaryOperator raw :
                List.<DoubleUnaryOperator>of(value -> Math.rint(Math.pow(2, value)), value -> Math.pow(5, value))) {
            double[][] counts = Arrays.stream(rows)
                    .map(row -> Arrays.stream(row).map(raw).toArray())
                    .toArray(double[][]::new);
            assertThat(MatrixScreen.defaults()
                            .screen(counts, groups(5, 5, false))
                            .has(CaveatKind.RAW_COUNTS))
                    .isTrue();
        }

        rows[3][2] = Double.NaN;
        Arrays.setAll(rows[4], j -> j < 5 ? 0.3 : 0.1);
        assertThat(MatrixScreen.defaults().screen(rows, groups(5, 5, false)).test())
                .isEqualTo(RowStatistic.MODERATED);
        ScreenedFeatures result =
                MatrixScreen.defaults().withStatistic(RowStatistic.STUDENT).screen(rows, groups(5, 5, false));

        assertThat(result.caveats())
                .extracting(Caveat::kind)
                .containsExactly(CaveatKind.MISSING_VALUES, CaveatKind.DEGENERATE);
        assertThat(result.discoveries().hypotheses()).isEqualTo(29);
        assertThat(result.pValues()[3]).isNaN();
        assertThat(result.pValues()[29]).isOne();
        assertThat(result.maxT()[4]).isEqualTo(2.0 / 252);
    }

    @Test
    void badDesignsAreRefusedByTheirCause() {
        double[][] rows = matrix(5, 2, 2, 0);
        List<String> names = List.of("w", "x", "y", "z");
        SampleGroups two = SampleGroups.of(names, List.of("a", "a", "b", "b"));
        MatrixScreen screen = MatrixScreen.defaults();

        assertThatThrownBy(() -> screen.screen(rows, two.withPairs(List.of("p", "q", "p", "p"))))
                .hasMessageContaining("The pair \"p\" has 1 of its samples in a and 2 in b");
        assertThatThrownBy(() -> screen.screen(rows, SampleGroups.of(names, List.of("a", "b", "c", "c"))))
                .hasMessageContaining("a, b, c");
        assertThatThrownBy(() -> two.withLevels("a", "B")).hasMessageContaining("\"B\"");
        assertThatThrownBy(() -> SampleGroups.of(List.of("x", "x"), List.of("a", "b")))
                .hasMessageContaining("twice");
        assertThatThrownBy(() -> screen.screen(matrix(4, 2, 3, 0), two)).hasMessageContaining("one feature a row");
        assertThatThrownBy(() -> screen.screen(new double[][] {{1, Double.NaN, 2, 3}}, two))
                .hasMessageContainingAll("\"x\"", "no value");
        rows[1][2] = Double.NEGATIVE_INFINITY;
        assertThatThrownBy(() -> screen.screen(rows, two)).hasMessageContaining("Row 2, sample \"y\"");
    }
}
