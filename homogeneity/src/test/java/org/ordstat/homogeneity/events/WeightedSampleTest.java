package org.ordstat.homogeneity.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.homogeneity.demix.CorrectedMixture;
import org.ordstat.homogeneity.demix.DemixedVariable;
import org.ordstat.homogeneity.demix.Demixing;
import org.ordstat.homogeneity.divergence.DensityRatio;
import org.ordstat.homogeneity.divergence.Divergence;
import org.ordstat.homogeneity.divergence.DivergenceEstimator;
import org.ordstat.homogeneity.divergence.RatioModel;
import org.ordstat.homogeneity.divergence.Reweighting;
import org.ordstat.homogeneity.twosample.ClassicalTest;
import org.ordstat.homogeneity.twosample.ExponentialTest;
import org.ordstat.homogeneity.twosample.SampleComparison;
import org.ordstat.homogeneity.twosample.TestResult;
import org.ordstat.homogeneity.twosample.TestedVariable;
import org.ordstat.homogeneity.twosample.VariableTests;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Tail;

class WeightedSampleTest {
    private final Random random = new Random(5);
    private final double[] xAt =
            DoubleStream.generate(random::nextGaussian).limit(400).toArray();
    private final double[] yAt = DoubleStream.generate(() -> 0.6 + 1.3 * random.nextGaussian())
            .limit(300)
            .toArray();
    private final double[] xCounts = random.ints(400, 0, 5).asDoubleStream().toArray();
    private final double[] yCounts = random.ints(300, 0, 4).asDoubleStream().toArray();

    private static double[] expanded(double[] values, double[] counts) {
        return IntStream.range(0, values.length)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.generate(() -> values[i]).limit((long) counts[i]))
                .sorted()
                .toArray();
    }

    private static double share(double[] values, double[] weights, double at) {
        return IntStream.range(0, values.length)
                        .filter(i -> values[i] <= at)
                        .mapToDouble(i -> weights[i])
                        .sum()
                / Arrays.stream(weights).sum();
    }

    @Test
    void countsStandForTheirValues() {
        WeightedSample x = WeightedSample.ofCounts(xAt, xCounts);
        WeightedSample y = WeightedSample.ofCounts(yAt, yCounts);
        double[] allX = expanded(xAt, xCounts);
        double[] allY = expanded(yAt, yCounts);
        Demixing demixing = Demixing.of(Demixing.Critical.ASYMPTOTIC);

        assertThat(demixing.demix(x, y).shrinkage())
                .isEqualTo(demixing.demix(allX, allY).shrinkage())
                .isLessThan(1);
        for (ClassicalTest test :
                List.of(ClassicalTest.KOLMOGOROV_SMIRNOV, ClassicalTest.WILCOXON, ClassicalTest.ANDERSON_DARLING)) {
            assertThat(test.test(x, y)).isEqualTo(test.test(allX, allY));
        }
        DivergenceEstimator smoothed = DivergenceEstimator.of(Divergence.named("hellinger"));
        for (DivergenceEstimator estimator : List.of(
                smoothed,
                smoothed.withMethod(DivergenceEstimator.Method.NATURAL),
                smoothed.withRatio(RatioModel.named("moment")))) {
            assertThat(estimator.estimate(x, y).value())
                    .isCloseTo(estimator.estimate(allX, allY).value(), withinPercentage(1e-5));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-200, 1e200})
    void weightsFollowTheDefinitionsInAnyUnit(double unit) {
        double[] ones = WeightedSample.of(xAt).weights();
        WeightedSample x = WeightedSample.of(xAt);
        WeightedSample y = WeightedSample.ofEvents(
                yAt, Arrays.stream(yCounts).map(count -> count * unit).toArray());
        double size = Math.pow(Arrays.stream(yCounts).sum(), 2)
                / Arrays.stream(yCounts).map(count -> count * count).sum();
        double radius = 1.3580986393225507 * Math.sqrt(1 / 400.0 + 1 / size);
        double[] pooled = DoubleStream.concat(Arrays.stream(xAt), Arrays.stream(yAt))
                .sorted()
                .toArray();
        double[] f = Arrays.stream(pooled).map(at -> share(xAt, ones, at)).toArray();
        double[] g = Arrays.stream(pooled).map(at -> share(yAt, yCounts, at)).toArray();
        double shrinkage = 1;
        for (int to = 0; to < pooled.length; to++) {
            for (int from = -1; from < to; from++) {
                double between = g[to] - (from < 0 ? 0 : g[from]);
                double room = Math.min(1, f[to] + radius) - (from < 0 ? 0 : Math.max(0, f[from] - radius));
                shrinkage = between > 0 ? Math.min(shrinkage, room / between) : shrinkage;
            }
        }
        double excess =
                IntStream.range(0, f.length).mapToDouble(i -> f[i] - g[i]).max().orElseThrow();

        CorrectedMixture mixture = Demixing.of(Demixing.Critical.ASYMPTOTIC).demix(x, y);
        TestResult less = SampleComparison.of(ClassicalTest.KOLMOGOROV_SMIRNOV)
                .withTail(Tail.LOWER)
                .test(x, y);

        assertThat(mixture.radius()).isCloseTo(radius, within(1e-12));
        assertThat(mixture.shrinkage()).isCloseTo(shrinkage, within(1e-12)).isLessThan(1);
        assertThat(less.statistic()).isCloseTo(excess, within(1e-12));
        assertThat(less.pValue())
                .isCloseTo(Math.exp(-2 * excess * excess / (1 / 400.0 + 1 / size)), withinPercentage(1e-8));
    }

    @Test
    void weightedKernelsAreSumsOverTheEvents() {
        DensityRatio ratio = DivergenceEstimator.of(Divergence.named("hellinger"))
                .withRatio(RatioModel.named("kde:x=0.3,y=0.3"))
                .estimate(WeightedSample.ofEvents(xAt, xCounts), WeightedSample.ofEvents(yAt, yCounts))
                .ratio();

        for (double at : new double[] {-7, -1, 0.2, 6}) {
            ToDoubleBiFunction<double[], double[]> density = (values, weights) -> IntStream.range(0, values.length)
                            .mapToDouble(i -> weights[i] * Math.exp(-Math.pow((at - values[i]) / 0.3, 2) / 2))
                            .sum()
                    / Arrays.stream(weights).sum();
            assertThat(ratio.log(at))
                    .isCloseTo(
                            Math.log(density.applyAsDouble(xAt, xCounts) / density.applyAsDouble(yAt, yCounts)),
                            within(1e-4));
        }
    }

    @Test
    void reweightingByTheTrueRatioHasTheSizeOfTheory() {
        WeightedSample x = WeightedSample.of(DoubleStream.generate(() -> 0.5 + random.nextGaussian())
                .limit(20_000)
                .toArray());
        WeightedSample y = WeightedSample.of(
                DoubleStream.generate(random::nextGaussian).limit(20_000).toArray());

        Reweighting right = Reweighting.of(value -> 0.5 * value, x, y);

        assertThat(Arrays.stream(right.weights()).average().orElseThrow()).isCloseTo(1, within(1e-12));
        assertThat(right.effectiveSize()).isCloseTo(20_000 * Math.exp(-0.25), withinPercentage(2));
        assertThat(right.caveats()).isEmpty();
        assertThat(Reweighting.of(value -> 0.2 * value, x, y).has(CaveatKind.POOR_FIT))
                .isTrue();
        assertThat(Reweighting.of(value -> 3 * value, x, y).has(CaveatKind.RULED_BY_FEW_VALUES))
                .isTrue();
    }

    @Test
    void variablesComeWorstFirstAndAreAdjustedTogether() {
        double[] low = {1, 2, 3, 4, 5};
        List<double[]> others = List.of(new double[] {1.5, 2.5, 3.5, 4.5, 5.5}, new double[] {6, 7, 8, 9, 10});
        Variables variables = Variables.of(
                List.of("near", "far"), index -> WeightedSample.of(low), index -> WeightedSample.of(others.get(index)));

        List<TestedVariable> tested = VariableTests.of(ClassicalTest.WILCOXON).test(variables);

        assertThat(tested).extracting(TestedVariable::name).containsExactly("far", "near");
        assertThat(tested.get(0).adjusted()).isCloseTo(2 * 2 / 252.0, within(1e-14));
        assertThat(Demixing.of(Demixing.Critical.ASYMPTOTIC).demixEach(variables))
                .extracting(DemixedVariable::name)
                .containsExactly("far", "near");
        assertThatThrownBy(() -> VariableTests.of(ClassicalTest.WELCH_T)
                        .test(Variables.of(
                                List.of("v"),
                                index -> WeightedSample.of(low),
                                index -> WeightedSample.ofEvents(low, low))))
                .hasMessageContainingAll("v: ", "no weights");
    }

    @Test
    void oneExponentialValueASideHasAClosedForm() {
        // x/(x + y) is uniform.
        assertThat(ExponentialTest.of(Tail.BOTH)
                        .test(new double[] {1}, new double[] {9})
                        .pValue())
                .isCloseTo(0.2, within(1e-14));
        assertThat(ExponentialTest.of(Tail.UPPER)
                        .test(new double[] {1}, new double[] {9})
                        .pValue())
                .isCloseTo(0.9, within(1e-14));
        assertThatThrownBy(() -> ExponentialTest.of(Tail.LOWER).test(xAt, yAt)).hasMessageContaining("positive");
    }

    @Test
    void badWeightsAreRefused() {
        double[] two = {1, 2};

        assertThatThrownBy(() -> WeightedSample.ofEvents(two, new double[] {1, -1}))
                .hasMessageContaining("number 2");
        assertThatThrownBy(() -> WeightedSample.ofEvents(two, new double[2])).hasMessageContaining("All weights are 0");
        assertThatThrownBy(() -> WeightedSample.ofCounts(two, new double[] {1, 0.5}))
                .hasMessageContaining("whole");
        assertThatThrownBy(() -> WeightedSample.ofCounts(two, new double[] {1, 1e12}))
                .hasMessageContaining("sum of the counts");
    }
}
