package org.ordstat.maldi.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.Erfc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.spi.Execution;

class ScreeningTest {
    private final SplittableRandom random = new SplittableRandom(7);

    private static Screening by(String name) {
        return Screening.of(ChannelStatistic.named(name));
    }

    private static Labels labels(int n, IntPredicate positive) {
        return Labels.of(
                IntStream.range(0, n)
                        .mapToObj(i -> positive.test(i) ? "b" : "a")
                        .toList(),
                "b");
    }

    private static Spectra channel(double[] y) {
        return Spectra.of(
                Arrays.stream(y).mapToObj(value -> new double[] {value}).toArray(double[][]::new));
    }

    private static Selection test(Screening screening, double[] y, int mask) {
        return screening.select(channel(y), labels(y.length, i -> (mask >> i & 1) == 1));
    }

    private static double[] classes(int n, int mask) {
        return IntStream.range(0, n).mapToDouble(i -> mask >> i & 1).toArray();
    }

    private static IntStream masks(int n, int ones) {
        return IntStream.range(0, 1 << n).filter(mask -> Integer.bitCount(mask) == ones);
    }

    private Spectra noise(int n, int channels, double zeros) {
        return Spectra.of(Stream.generate(() ->
                        random.doubles(channels).map(u -> u < zeros ? 0 : u).toArray())
                .limit(n)
                .toArray(double[][]::new));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auc", "xi", "tau-star", "hoeffding", "bkr"})
    void aStatisticEqualsItsDefinitionUnderTies(String name) {
        for (int trial = 0; trial < 30; trial++) {
            double[] y = random.ints(7, -1, 1 + trial % 9).asDoubleStream().toArray();
            int mask = random.nextInt(1, 127);

            assertThat(test(by(name), y, mask).statistics()[0])
                    .isCloseTo(Definitions.of(name, classes(7, mask), y), within(1e-14));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"auc", "xi", "tau-star", "hoeffding", "bkr"})
    void exactAndPermutationPValuesAreTheShareOfLabellingsThatAreAsStrong(String name) {
        ChannelStatistic statistic = ChannelStatistic.named(name);
        for (int levels : new int[] {2, 4, 1_000_000}) {
            for (int ones : new int[] {3, 6}) {
                double[] y = random.ints(9, 0, levels).asDoubleStream().toArray();
                List<Selection> all = masks(9, ones)
                        .mapToObj(mask -> test(by(name).withPValues(PValueMethod.EXACT), y, mask))
                        .toList();
                for (Selection one : all) {
                    double least = statistic.strength(one.statistics()[0]) - 1e-12;
                    long hits = all.stream()
                            .filter(other -> statistic.strength(other.statistics()[0]) >= least)
                            .count();
                    assertThat(one.pValues()[0]).isCloseTo((double) hits / all.size(), within(1e-12));
                }
                assertThat(test(by(name).withPValues(PValueMethod.PERMUTATION), y, (1 << ones) - 1)
                                .pValues()[0])
                        .isCloseTo(all.get(0).pValues()[0], within(0.02));
            }
        }
    }

    @Test
    void theLimitLawOfXiHasThePermutationVariance() {
        Screening screening = by("xi").withPValues(PValueMethod.ASYMPTOTIC);
        for (double[] y :
                new double[][] {{0, 0, 0, 1, 2, 2, 3, 4}, {1, 2, 3, 4, 5, 6, 7, 8}, {0, 0, 0, 0, 0, 0, 0, 1}}) {
            double variance = masks(8, 3)
                    .mapToDouble(mask -> Math.pow(test(screening, y, mask).statistics()[0], 2))
                    .average()
                    .orElseThrow();
            Selection one = test(screening, y, 7);

            assertThat(one.pValues()[0])
                    .isCloseTo(Erfc.value(one.statistics()[0] / Math.sqrt(2 * variance)) / 2, within(1e-12));
        }
        assertThat(test(screening, new double[] {0, 0, 0, 0, 0, 1}, 7).pValues())
                .containsExactly(1);
    }

    @Test
    void perfectSeparationHasTwoChancesInAllLabellings() {
        Spectra rising = channel(IntStream.range(0, 200).asDoubleStream().toArray());
        for (String name : List.of("auc", "xi")) {
            // C(200, 100).
            assertThat(by(name).select(rising, labels(200, i -> i >= 100)).pValues()[0])
                    .isCloseTo(2 / 9.054851465610328e58, withinPercentage(1e-10));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"auc", "xi"})
    void subsampledFormsAreMeansOverSubsets(String name) {
        double[] y = {0, 0, 0, 1, 2, 2, 3, 5, 0};
        double[] x = classes(9, 0b011010010);
        for (int size = 2; size <= 6; size++) {
            double mean = masks(9, size)
                    .mapToDouble(mask -> {
                        int[] rows = IntStream.range(0, 9)
                                .filter(i -> (mask >> i & 1) == 1)
                                .toArray();
                        return Definitions.of(
                                name,
                                Arrays.stream(rows).mapToDouble(i -> x[i]).toArray(),
                                Arrays.stream(rows).mapToDouble(i -> y[i]).toArray());
                    })
                    .average()
                    .orElseThrow();

            assertThat(test(by(name).withSubsamples(size), y, 0b011010010).statistics()[0])
                    .isCloseTo(mean, within(1e-14));
            assertThat(test(by(name).withSubsamples(size, 20_000).withPermutations(1), y, 0b011010010)
                            .statistics()[0])
                    .isCloseTo(mean, within(0.015));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"auc", "xi", "tau-star", "hoeffding", "bkr"})
    void theLevelHoldsWithManyZerosAndRowsSortedByClass(String name) {
        for (double zeros : new double[] {0, 0.5, 0.9}) {
            double[] p = by(name).withPValues(PValueMethod.ASYMPTOTIC)
                    .select(noise(300, 3000, zeros), labels(300, i -> i >= 170))
                    .pValues();

            assertThat(Arrays.stream(p).filter(value -> value <= 0.05).count() / 3000.0)
                    .isBetween(0.03, 0.07);
        }
        assertThat(by(name).select(noise(300, 1, 1), labels(300, i -> i >= 170)).pValues())
                .containsExactly(1);
    }

    @Test
    void fewPermutationsUnderOneSeedHoldTheLevelAndWarn() {
        Screening screening = by("xi").withPValues(PValueMethod.PERMUTATION).withPermutations(9);
        Selection selection = screening.select(noise(400, 4000, 0.3), labels(400, i -> i >= 200));

        assertThat(Arrays.stream(selection.pValues()).filter(p -> p <= 0.1).count() / 4000.0)
                .isBetween(0.07, 0.115);
        assertThat(selection.warnings()).singleElement().asString().contains("too few for any channel");
    }

    @Test
    void threadsDoNotChangeTheResult() {
        Spectra spectra = noise(30, 100, 0.4);
        Screening screening = by("xi").withSubsamples(10, 20).withPermutations(99);
        IntFunction<double[]> on = threads -> screening
                .withExecution(Execution.defaults().withThreads(threads))
                .select(spectra, labels(30, i -> i < 12))
                .pValues();

        assertThat(on.apply(3)).isEqualTo(on.apply(1));
    }

    @Test
    void stabilityIntersectsTheTopsAndBreaksTiesByPosition() {
        // Channels 1 and 3 separate in both folds, in opposite directions; channel 0 only in the even rows.
        double[][] rows = new double[12][];
        Arrays.setAll(rows, i -> new double[] {i % 2 == 0 ? i : 0, -i, 5, i});
        Labels labels = labels(12, i -> i >= 6);

        assertThat(by("auc").stability(Spectra.of(rows), labels, 2, 2).stable()).containsExactly(1);
        assertThat(by("auc").stability(Spectra.of(rows), labels, 2, 4).curve()).containsExactly(0, 1, 3, 4);
    }

    @Test
    void badInputIsRefused() {
        assertThatThrownBy(() -> by("bkr").select(noise(5, 2, 0), labels(5, i -> i < 2)))
                .hasMessageContaining("at least 6");
        assertThatThrownBy(() -> by("auc").select(noise(5, 2, 0), labels(6, i -> i < 2)))
                .hasMessageContaining("6 labels for 5");
        assertThatThrownBy(() -> by("auc").select(noise(2, 2, 0), Labels.of(true, true)))
                .hasMessageContaining("one class");
        assertThatThrownBy(() -> test(by("auc"), new double[] {1, Double.NaN}, 1))
                .hasMessageContaining("spectrum 2");
        assertThatThrownBy(() -> by("bkr").withSubsamples(8)).hasMessageContaining("auc and xi");
        assertThatThrownBy(() ->
                        by("bkr").withPValues(PValueMethod.EXACT).select(noise(90, 2, 0), labels(90, i -> i < 40)))
                .hasMessageContaining("too large");
    }
}
