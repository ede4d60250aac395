package org.ordstat.multitest.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.FDistribution;
import org.junit.jupiter.api.Test;

class DesignsTest {
    private static final List<String> SIX = List.of("s1", "s2", "s3", "s4", "s5", "s6");
    private static final double[] AGE = {31, 58, 44, 62, 27, 50};

    private static double[][] noise(int features, int samples, long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, features)
                .mapToObj(i -> DoubleStream.generate(random::nextGaussian)
                        .limit(samples)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }

    /** What a line in the other values leaves. */
    private static double[] without(double[] other, double[] values) {
        double[] x = Arrays.stream(other)
                .map(value -> value - Arrays.stream(other).average().orElseThrow())
                .toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        return IntStream.range(0, x.length)
                .mapToDouble(i -> values[i] - mean - x[i] * dot(x, values) / dot(x, x))
                .toArray();
    }

    private static List<int[]> orders(int size) {
        return size == 0
                ? List.of(new int[0])
                : orders(size - 1).stream()
                        .flatMap(shorter -> IntStream.range(0, size)
                                .mapToObj(place -> IntStream.range(0, size)
                                        .map(i -> i < place ? shorter[i] : i == place ? size - 1 : shorter[i - 1])
                                        .toArray()))
                        .toList();
    }

    @Test
    void relabellingUnderACovariateIsSmithsOverAllPermutations() {
        double[][] rows = noise(12, 6, 1);
        double[] dose = {0, 1, 2, 4, 8, 16};
        ScreenedFeatures result = MatrixScreen.defaults()
                .withStatistic(RowStatistic.STUDENT)
                .screen(rows, SampleGroups.ofVariable(SIX, dose).withCovariate("age", AGE));
        Function<double[], double[]> strengths = column -> Arrays.stream(rows)
                .map(row -> without(AGE, row))
                .mapToDouble(rest -> Math.abs(dot(rest, without(AGE, column)))
                        / Math.sqrt(dot(rest, rest) * dot(without(AGE, column), without(AGE, column))))
                .toArray();
        double[] observed = strengths.apply(dose);
        double[] residual = without(AGE, dose);
        List<double[]> relabelled = orders(6).stream()
                .map(order -> strengths.apply(
                        IntStream.of(order).mapToDouble(i -> residual[i]).toArray()))
                .toList();
        double[] raw = Arrays.stream(observed)
                .map(own -> relabelled.stream()
                                .filter(all -> IntStream.range(0, 12)
                                        .anyMatch(i -> observed[i] <= own && all[i] >= own - 1e-12))
                                .count()
                        / 720.0)
                .toArray();

        assertThat(result.isExact()).isTrue();
        for (int i = 0; i < 12; i++) {
            double own = observed[i];
            assertThat(result.pValues()[i])
                    .isCloseTo(
                            FDistribution.of(1, 3).survivalProbability(3 * own * own / (1 - own * own)), within(1e-11));
            assertThat(result.maxT()[i])
                    .isEqualTo(IntStream.range(0, 12)
                            .filter(j -> observed[j] >= own)
                            .mapToDouble(j -> raw[j])
                            .max()
                            .orElseThrow());
        }
    }

    /** The moderated t of every split, with the prior read off the true one: F = E·(ν + d₀)/(W + d₀s₀²). */
    @Test
    void twoModeratedGroupsAreEnumeratedAsPlainOnes() {
        double[][] rows = noise(40, 6, 2);
        IntStream.range(0, 40)
                .forEach(i -> Arrays.setAll(rows[i], j -> rows[i][j] * Math.exp(i % 4) + (i == 0 && j < 3 ? 9 : 0)));
        ScreenedFeatures result = MatrixScreen.defaults()
                .withStatistic(RowStatistic.MODERATED)
                .screen(rows, SampleGroups.of(SIX, List.of("a", "a", "a", "b", "b", "b")));
        BiFunction<Integer, Integer, double[]> squares = (i, split) -> {
            double[] marks = IntStream.range(0, 6)
                    .mapToDouble(j -> (split >> j & 1) - 0.5)
                    .toArray();
            double[] rest = without(marks, rows[i]);
            return new double[] {Math.pow(dot(marks, rows[i]), 2) / 1.5, dot(rest, rest)};
        };
        double[] posterior = IntStream.range(0, 2)
                .mapToDouble(i -> squares.apply(i, 7)[0] / Math.pow(result.statistics()[i], 2))
                .toArray();
        double slope = (posterior[1] - posterior[0]) / (squares.apply(1, 7)[1] - squares.apply(0, 7)[1]);
        double floor = posterior[0] - slope * squares.apply(0, 7)[1];
        double best = Arrays.stream(result.statistics()).map(t -> t * t).max().orElseThrow();
        long reached = IntStream.range(0, 64)
                .filter(split -> Integer.bitCount(split) == 3
                        && IntStream.range(0, 40)
                                .mapToObj(i -> squares.apply(i, split))
                                .anyMatch(parts -> parts[0] / (floor + slope * parts[1]) >= best * (1 - 1e-9)))
                .count();

        assertThat(result.relabellings()).isEqualTo(20);
        assertThat(Arrays.stream(result.maxT()).min().orElseThrow()).isEqualTo(reached / 20.0);
    }

    @Test
    void threeGroupsGetTheAnalysisOfVariance() {
        // The means 2, 5 and 11 have the squares 84 between them, and 6 within.
        ScreenedFeatures result = MatrixScreen.defaults()
                .withStatistic(RowStatistic.STUDENT)
                .screen(
                        new double[][] {{1, 3, 4, 6, 10, 12}},
                        SampleGroups.of(SIX, List.of("a", "a", "b", "b", "c", "c")));
        assertThat(result.statistics()[0]).isCloseTo(21, within(1e-12));
        assertThat(result.differences()[0]).isCloseTo(9, within(1e-12));
        // Only the 3! namings of this partition, among 90, reach its F.
        assertThat(result.maxT()[0]).isCloseTo(6.0 / 90, within(1e-15));
    }

    @Test
    void aSamplesDepthDoesNotMatterToCounts() {
        double[][] counts = IntStream.range(0, 30)
                .mapToObj(i -> DoubleStream.of(1, 2, 4, 1, 0.5, 0.25)
                        .map(depth -> depth * (i == 0 ? 1 : 400 + 40 * i))
                        .toArray())
                .toArray(double[][]::new);
        ScreenedFeatures result = MatrixScreen.defaults()
                .withCounts()
                .screen(counts, SampleGroups.of(SIX, List.of("a", "a", "a", "b", "b", "b")));
        assertThat(result.differences()[0]).isNaN();
        assertThat(Arrays.copyOfRange(result.differences(), 1, 30)).containsExactly(new double[29], within(1e-12));
    }

    /** Twelve samples with 20% noise. In the second six, the first {@code raised} features are four times as high. */
    private static ScreenedFeatures countsOf(int raised, int lowered, double depth) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] counts = IntStream.range(0, 1000)
                .mapToObj(row -> IntStream.range(0, 12)
                        .mapToDouble(j -> Math.rint(2000
                                * Math.exp(0.2 * random.nextGaussian())
                                * (j < 6 ? 1 : depth * (row < raised ? 4 : row < raised + lowered ? 0.25 : 1))))
                        .toArray())
                .toArray(double[][]::new);
        return MatrixScreen.defaults()
                .withCounts()
                .withPermutations(100)
                .screen(
                        counts,
                        SampleGroups.of(
                                IntStream.range(0, 12).mapToObj(j -> "s" + j).toList(),
                                IntStream.range(0, 12)
                                        .mapToObj(j -> j < 6 ? "a" : "b")
                                        .toList()));
    }

    @Test
    void depthsThatFailToNormaliseAreADoubt() {
        assertThat(countsOf(100, 100, 2).doubts()).isEmpty();
        assertThat(countsOf(200, 0, 1).doubts()).singleElement().asString().contains("not centred at 0");
        assertThat(countsOf(100, 100, 0.1).doubts()).singleElement().asString().contains("times the depth");
    }

    @Test
    void setsMayOverlap() {
        Discoveries found = DiscoveryBound.simes().on(new double[] {1e-9, 1e-9, 0.7, 0.9});
        assertThat(found.bySets(
                        List.of("a", "b", "c", "d"),
                        Map.of("one", List.of("a", "b", "b", "absent"), "two", List.of("b", "c"))))
                .containsOnly(Map.entry("one", new Claim(2, 2)), Map.entry("two", new Claim(2, 1)));
    }

    @Test
    void badDesignsAreNamed() {
        SampleGroups arms = SampleGroups.of(SIX, List.of("a", "a", "a", "b", "b", "b"));
        double[][] rows = noise(5, 6, 3);
        assertThatThrownBy(() -> MatrixScreen.defaults()
                        .screen(
                                rows,
                                arms.withCovariate("age", AGE)
                                        .withFactor("site", List.of("x", "x", "x", "y", "y", "y"))))
                .hasMessageContaining("site");
        assertThatThrownBy(() -> MatrixScreen.defaults()
                        .screen(rows, arms.withFactor("donor", List.of("1", "2", "3", "3", "4", "5"))))
                .hasMessageContaining("degrees of freedom");
        assertThatThrownBy(() -> MatrixScreen.defaults().withCounts().screen(rows, arms))
                .hasMessageContaining("negative");
    }
}
