package org.ordstat.homogeneity.divergence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.homogeneity.Draws;
import org.ordstat.homogeneity.divergence.DivergenceEstimator.Method;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;

class DivergenceEstimatorTest {
    private final Random random = new Random(3);
    private final double[] x = Draws.normal(random, 80, 0, 1);
    private final double[] y = Draws.normal(random, 60, 0.5, 1.4);

    private static DivergenceEstimator estimator(String divergence, String ratio) {
        return DivergenceEstimator.of(Divergence.named(divergence)).withRatio(RatioModel.named(ratio));
    }

    /** The divergence as a plugin would give it: f alone. */
    private record Plain(String title) implements Divergence {
        @Override
        public double f(double r) {
            return switch (title) {
                case "hellinger" -> Math.pow(Math.sqrt(r) - 1, 2) / 2;
                case "symmetric-kl" -> (r - 1) * Math.log(r);
                case "kl" -> r * Math.log(r) - r + 1;
                default -> (r - 1) * (r - 1);
            };
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hellinger", "symmetric-kl", "kl", "pearson"})
    void eachEstimatorIsItsDefinition(String name) {
        Divergence plain = new Plain(name);
        DoubleUnaryOperator r = z -> Math.exp(Draws.logDensity(x, 0.4, z) - Draws.logDensity(y, 0.55, z));
        double[] pooled = Arrays.stream(Draws.join(x, y)).sorted().toArray();
        double step = (pooled[pooled.length - 1] - pooled[0]) / 10_000;
        double integral = IntStream.range(0, 10_000)
                .mapToDouble(i -> pooled[0] + (i + 0.5) * step)
                .map(z -> step * Math.exp(Draws.logDensity(y, 0.55, z)) * plain.f(r.applyAsDouble(z)))
                .sum();
        double natural = Arrays.stream(y).map(r).map(plain::f).sum() / y.length;
        double decomposed = Arrays.stream(pooled)
                .map(r)
                .map(v -> plain.f(v) / (y.length + x.length * v))
                .sum();

        for (Divergence divergence : List.of(Divergence.named(name), plain)) {
            DivergenceEstimator estimator =
                    DivergenceEstimator.of(divergence).withRatio(RatioModel.named("kde:x=0.4,y=0.55"));
            assertThat(estimator.estimate(x, y).value()).isCloseTo(integral, within(1e-6 * integral));
            assertThat(estimator.withMethod(Method.NATURAL).estimate(x, y).value())
                    .isCloseTo(natural, within(1e-7 * natural));
            assertThat(estimator.withMethod(Method.DECOMPOSED).estimate(x, y).value())
                    .isCloseTo(decomposed, within(1e-7 * decomposed));
        }
        assertThat(Divergence.named(name).curvature()).isCloseTo(plain.curvature(), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 1e9, 1e200})
    void disjointSamplesOverlapInNothing(double distance) {
        // The range cuts each outer kernel in half: ½·(¾ + ¾).
        Estimate estimate = estimator("hellinger", "kde:x=1,y=0.001")
                .estimate(new double[] {-distance, -50}, new double[] {0, distance});

        assertThat(estimate.value()).isCloseTo(0.75, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"kde", "moment", "ulsif:centres=10", "lsif:centres=10", "kliep:centres=10"})
    void unitsAndOffsetsDoNotMatter(String ratio) {
        DivergenceEstimator estimator = estimator("hellinger", ratio);
        double plain = estimator.estimate(x, y).value();

        for (double[] change : new double[][] {{1e-150, 0}, {1e150, 0}, {1, 1e9}}) {
            assertThat(estimator
                            .estimate(Draws.affine(x, change[0], change[1]), Draws.affine(y, change[0], change[1]))
                            .value())
                    .isCloseTo(plain, within(1e-5 * plain));
        }
    }

    /** LSIF gets its bandwidth: cross-validated, it scatters by 0.024 from sample to sample even at this size. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "kde",
                "moment",
                "ulsif:centres=20",
                "lsif:centres=20,bandwidth=1,penalty=0.001",
                "kliep:centres=20"
            })
    void largeSamplesComeNearTheClosedForm(String ratio) {
        double truth = 1 - Math.sqrt(2 * 2 / 5.0);

        assertThat(estimator("hellinger", ratio)
                        .estimate(Draws.normal(random, 3000, 0, 1), Draws.normal(random, 3000, 0, 2))
                        .value())
                .isCloseTo(truth, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({"1,5", "2,5", "4,5", "2,1e9"})
    void momentMatchingSolvesItsEquations(int degree, double outlier) {
        double[] wide = Draws.join(y, outlier);
        List<Double> theta = estimator("hellinger", "moment:degree=" + degree)
                .estimate(x, wide)
                .ratio()
                .theta();
        DoubleUnaryOperator r = z -> Math.exp(IntStream.rangeClosed(0, degree)
                .mapToDouble(k -> theta.get(k) * Math.pow(z, k))
                .sum());

        for (int k = 0; k <= degree; k++) {
            int power = k;
            DoubleUnaryOperator moment = z -> Math.pow(z, power) / (1 + r.applyAsDouble(z) * x.length / wide.length);
            assertThat(Arrays.stream(x).map(moment).sum() / x.length)
                    .isCloseTo(
                            Arrays.stream(wide)
                                            .map(z -> moment.applyAsDouble(z) * r.applyAsDouble(z))
                                            .sum()
                                    / wide.length,
                            within(1e-10));
        }
    }

    @Test
    void separationIsNamed() {
        DivergenceEstimator quadratic = estimator("hellinger", "moment");

        assertThatThrownBy(() -> quadratic.estimate(new double[] {3, 4}, new double[] {1, 2, 5}))
                .hasMessageContaining("separates");
        assertThatThrownBy(() -> quadratic.estimate(new double[] {2, 3, 4}, new double[] {1, 2, 4, 5}))
                .hasMessageContaining("separates");
        assertThat(quadratic.estimate(new double[] {1, 3}, new double[] {2, 4}).value())
                .isPositive();
    }

    /** The slope of the criterion in each weight: 0 where the weight is positive, and not negative elsewhere. */
    @ParameterizedTest
    @CsvSource({"lsif,0.8,8", "lsif,0.3,80", "lsif,2,80", "kliep,0.8,8", "kliep,0.2,80", "kliep,2,80"})
    void constrainedFitsMeetTheConditionsOfAnOptimum(String name, double bandwidth, int centres) {
        boolean lsif = name.equals("lsif");
        String model = name + ":bandwidth=" + bandwidth + ",centres=" + centres + (lsif ? ",penalty=0.05" : "");
        DensityRatio ratio = estimator("hellinger", model).estimate(x, y).ratio();
        double[] sorted = Arrays.stream(x).sorted().toArray();

        for (int i = 1; i <= centres; i++) {
            double centre = sorted[(int) Math.ceil((2 * i - 1) * x.length / (2.0 * centres)) - 1];
            DoubleUnaryOperator kernel = z -> Math.exp(-0.5 * Math.pow((z - centre) / bandwidth, 2));
            double slope = lsif
                    ? mean(y, z -> kernel.applyAsDouble(z) * Math.exp(ratio.log(z))) - mean(x, kernel) + 0.05
                    : mean(y, kernel) - mean(x, z -> kernel.applyAsDouble(z) / Math.exp(ratio.log(z)));
            assertThat(slope).isGreaterThan(-1e-7);
            assertThat(slope * ratio.theta().get(i - 1)).isCloseTo(0, within(1e-7));
        }
    }

    private static double mean(double[] values, DoubleUnaryOperator function) {
        return Arrays.stream(values).map(function).sum() / values.length;
    }

    @Test
    void ulsifWithOneCentreIsAQuotientOfMeans() {
        double centre = Arrays.stream(x).sorted().toArray()[39];
        double expected = mean(x, z -> Math.exp(-0.5 * Math.pow(z - centre, 2)))
                / (mean(y, z -> Math.exp(-Math.pow(z - centre, 2))) + 0.1);

        assertThat(estimator("kl", "ulsif:bandwidth=1,penalty=0.1,centres=1")
                        .estimate(x, y)
                        .ratio()
                        .theta()
                        .get(0))
                .isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "kde:x=0;positive", "kde:degree=2;no parameter", "moment:degree=1.5;whole number",
                        "moment:degree=0;at least 1",
                "ulsif:penalty=-1;negative", "kliep:penalty=1;no parameter", "lsif:centres=5000;at most 1,000",
                        "spline;Known: kde"
            })
    void badModelsAreRefused(String model, String message) {
        assertThatThrownBy(() -> RatioModel.named(model))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void awkwardSamplesGiveANumberOrARefusal() {
        List<double[]> samples = List.of(
                x,
                new double[] {1},
                new double[9],
                new double[] {0, 1},
                Draws.join(new double[30], 1, 2),
                Draws.join(y, 1e300),
                Draws.affine(y, 1e-6, 0),
                Draws.affine(y, 1, 1e4));
        int answered = 0;
        for (String ratio : List.of("kde", "moment", "ulsif:centres=5", "lsif:centres=5", "kliep:centres=5")) {
            for (String divergence : List.of("hellinger", "kl")) {
                for (double[] first : samples) {
                    for (double[] second : samples) {
                        answered += answers(estimator(divergence, ratio), first, second) ? 1 : 0;
                    }
                }
            }
        }
        assertThat(answered).isGreaterThan(200);
    }

    private static boolean answers(DivergenceEstimator estimator, double[] first, double[] second) {
        try {
            assertThat(estimator.estimate(first, second).value()).isFinite().isGreaterThanOrEqualTo(0);
            return true;
        } catch (InvalidInputException refusal) {
            return false;
        }
    }

    /** Exponential distributions of the rates 1 and 2 have the divergence 1 − 2√2/3, and so has any rising map of them. */
    @Test
    void anEdgeOfTheDensitiesDoesNotRaiseTheDefaultEstimate() {
        SplittableRandom random = new SplittableRandom(1);
        DivergenceEstimator estimator = DivergenceEstimator.of(Divergence.named("hellinger"));
        double mean = IntStream.range(0, 20)
                .mapToDouble(run -> estimator
                        .estimate(
                                random.doubles(500)
                                        .map(u -> Math.pow(u, -1.0 / 3))
                                        .toArray(),
                                random.doubles(500)
                                        .map(u -> Math.pow(u, -1.0 / 6))
                                        .toArray())
                        .value())
                .average()
                .orElseThrow();

        assertThat(mean).isCloseTo(1 - 2 * Math.sqrt(2) / 3, within(0.008));
    }

    @Test
    void anEdgeThatTheOtherSampleCrossesIsADoubt() {
        SplittableRandom random = new SplittableRandom(1);
        DivergenceEstimator estimator = DivergenceEstimator.of(Divergence.named("hellinger"));
        double[] x = random.doubles(3000).toArray();

        assertThat(estimator
                        .estimate(x, random.doubles(3000, 0.1, 1.1).toArray())
                        .has(CaveatKind.DEGENERATE))
                .isTrue();
        assertThat(estimator.estimate(x, random.doubles(3000).toArray()).doubts())
                .isEmpty();
    }

    /** With the shares p and q at 0, and one distribution elsewhere, the divergence is 1 − √(pq) − √((1 − p)(1 − q)). */
    @Test
    void aSpikeAtZeroCountsByItsShares() {
        SplittableRandom random = new SplittableRandom(1);
        double[] x =
                random.doubles(5000).map(u -> Math.max(0, -Math.log(u / 0.8))).toArray();
        double[] y =
                random.doubles(5000).map(u -> Math.max(0, -Math.log(u / 0.5))).toArray();

        assertThat(DivergenceEstimator.of(Divergence.named("hellinger"))
                        .estimate(x, y)
                        .value())
                .isCloseTo(1 - Math.sqrt(0.1) - Math.sqrt(0.4), within(0.01));
    }
}
