package org.ordstat.homogeneity.demix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.homogeneity.Draws;
import org.ordstat.spi.InvalidInputException;

class DemixingTest {
    private final Random random = new Random(1);
    private final double[] observed = Draws.join(Draws.normal(random, 300, 0, 1), Draws.normal(random, 700, 3, 1));
    private final double[] simulated = Draws.normal(random, 800, 0, 1);

    @Test
    void theShrinkageOfLargeSamplesIsWhereABisectionEnds() {
        Random random = new Random(3);
        // The simulation has too much in its middle, so the tightest pair lies far apart.
        double[] x = random.doubles(150_000)
                .map(u -> u - 0.1 * Math.sin(2 * Math.PI * u))
                .toArray();
        double[] y = random.doubles(150_000).toArray();
        CorrectedMixture mixture = Demixing.of(Demixing.Critical.ASYMPTOTIC).demix(x, y);

        double fits = 0;
        double fails = 1;
        for (int step = 0; step < 45; step++) {
            double weight = (fits + fails) / 2;
            double added = 0;
            boolean inside = true;
            for (int i = 0; i < mixture.pointCount(); i++) {
                CorrectedMixture.Point point = mixture.point(i);
                added = Math.max(added, point.lower() - weight * point.simulated());
                inside &= weight * point.simulated() + added <= point.upper();
            }
            if (inside) {
                fits = weight;
            } else {
                fails = weight;
            }
        }

        assertThat(fits).isBetween(0.5, 0.9);
        assertThat(mixture.shrinkage()).isCloseTo(fits, within(1e-12));
    }

    @Test
    void theShrinkageIsTheTightestOfAllPairsAndTheMixtureFitsTheBand() {
        int rejections = 0;
        for (int round = 0; round < 300; round++) {
            double[] x = rounded(Draws.normal(random, 5 + random.nextInt(60), random.nextGaussian(), 1), round);
            double[] y = rounded(Draws.normal(random, 5 + random.nextInt(60), 0, 0.2 + 3 * random.nextDouble()), round);
            CorrectedMixture mixture =
                    Demixing.of(Demixing.Critical.ASYMPTOTIC).withAlpha(0.3).demix(x, y);

            assertThat(mixture.shrinkage()).isCloseTo(tightestPair(x, y, mixture.radius()), within(1e-14));
            if (mixture.rejected()) {
                rejections++;
                assertFitsTheBand(mixture, x, y);
                assertIsAlgorithm5(mixture);
            }
        }
        assertThat(rejections).isBetween(150, 299);
    }

    private static double[] rounded(double[] values, int round) {
        return round % 2 == 0 ? values : Arrays.stream(values).map(Math::rint).toArray();
    }

    private static double tightestPair(double[] x, double[] y, double radius) {
        double[] points = Draws.join(Draws.join(x, y), Double.NEGATIVE_INFINITY);
        double[] f = Arrays.stream(points).map(point -> Draws.share(x, point)).toArray();
        double[] g = Arrays.stream(points).map(point -> Draws.share(y, point)).toArray();
        double tightest = 1;
        for (int a = 0; a < points.length; a++) {
            for (int b = 0; b < points.length; b++) {
                if (g[b] > g[a]) {
                    double room = Math.min(1, f[b] + radius) - Math.max(0, f[a] - radius);
                    tightest = Math.min(tightest, room / (g[b] - g[a]));
                }
            }
        }
        return tightest;
    }

    private static void assertFitsTheBand(CorrectedMixture mixture, double[] x, double[] y) {
        double[] support = mixture.correction().orElseThrow().support();
        double[] mass = mixture.correction().orElseThrow().mass();
        assertThat(Arrays.stream(mass).min().orElseThrow()).isPositive();
        assertThat(Arrays.stream(mass).sum()).isCloseTo(1, within(1e-13));
        for (double point : Draws.join(x, y)) {
            double added = IntStream.range(0, mass.length)
                    .mapToDouble(i -> support[i] <= point ? mass[i] : 0)
                    .sum();
            assertThat(mixture.shrinkage() * Draws.share(y, point) + (1 - mixture.shrinkage()) * added)
                    .isCloseTo(Draws.share(x, point), within(mixture.radius() + 1e-11));
        }
    }

    /** Algorithm 5 line by line, in quadratic time. */
    private static void assertIsAlgorithm5(CorrectedMixture mixture) {
        List<CorrectedMixture.Point> points = IntStream.range(0, mixture.pointCount())
                .mapToObj(mixture::point)
                .toList();
        int size = points.size();
        double s = mixture.shrinkage();
        double[] least = new double[size];
        Arrays.setAll(
                least,
                i -> s * points.get(i).simulated()
                        + points.subList(0, i + 1).stream()
                                .mapToDouble(point -> point.lower() - s * point.simulated())
                                .reduce(0, Math::max));
        double missing = 1 - least[size - 1];
        double[] d = new double[size];
        Arrays.setAll(d, i -> Math.min(points.get(i).observed() - least[i], missing));
        int blocked = IntStream.range(0, size)
                .filter(i -> least[i] >= points.get(i).upper() - 1e-12 || -d[i] >= missing - 1e-12)
                .max()
                .orElseThrow();
        int start = IntStream.range(blocked + 1, size)
                .filter(i -> d[i] > 1e-12)
                .min()
                .orElse(size);
        for (int i = 0; i < size; i++) {
            double added = i < start
                    ? 0
                    : Math.max(
                            0,
                            (Arrays.stream(d, start, i + 1).max().orElseThrow()
                                            + Arrays.stream(d, i, size).min().orElseThrow())
                                    / 2);
            assertThat(points.get(i).mixture()).isCloseTo(least[i] + added, within(1e-11));
        }
    }

    @Test
    void twoPointMassesKeepTheRadius() {
        CorrectedMixture mixture =
                Demixing.of(Demixing.Critical.ASYMPTOTIC).demix(new double[50], Draws.affine(new double[50], 1, 1));

        assertThat(mixture.shrinkage()).isCloseTo(1.3580986393225507 / 5, within(1e-15));
        assertThat(mixture.correction().orElseThrow().support()).containsExactly(0);
        assertThat(mixture.correction().orElseThrow().sd()).isZero();
    }

    @Test
    void theTwoZerosAreOneValue() {
        assertThat(Demixing.of(Demixing.Critical.ASYMPTOTIC)
                        .demix(new double[] {0.0, -0.0, 0.0}, new double[] {-0.0})
                        .ksDistance())
                .isZero();
    }

    @Test
    void theFiniteRadiusIsTheExactOneSampleQuantile() {
        CorrectedMixture mixture = Demixing.of(Demixing.Critical.FINITE).demix(new double[40], new double[40]);

        // SciPy's kstwo.isf(0.05, 20).
        assertThat(mixture.radius()).isCloseTo(0.2940753144343289, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e200})
    void theCorrectionFollowsTheUnits(double unit) {
        Correction plain = Demixing.of(Demixing.Critical.ASYMPTOTIC)
                .demix(observed, simulated)
                .correction()
                .orElseThrow();
        Correction scaled = Demixing.of(Demixing.Critical.ASYMPTOTIC)
                .demix(Draws.affine(observed, unit, 0), Draws.affine(simulated, unit, 0))
                .correction()
                .orElseThrow();

        assertThat(scaled.mean() / unit).isCloseTo(plain.mean(), within(1e-12));
        assertThat(scaled.sd() / unit).isCloseTo(plain.sd(), within(1e-12));
    }

    @Test
    void drawsFollowTheMixture() {
        CorrectedMixture mixture = Demixing.of(Demixing.Critical.ASYMPTOTIC).demix(observed, simulated);
        double[] draws = mixture.sample(40_000);

        for (int index = 0; index < mixture.pointCount(); index += 100) {
            CorrectedMixture.Point point = mixture.point(index);
            assertThat(Draws.share(draws, point.value())).isCloseTo(point.mixture(), within(0.01));
        }
    }

    @Test
    void badSamplesAreRefused() {
        assertThatThrownBy(() -> Demixing.of(Demixing.Critical.ASYMPTOTIC).demix(observed, new double[0]))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("second sample");
        assertThatThrownBy(() ->
                        Demixing.of(Demixing.Critical.ASYMPTOTIC).demix(new double[] {1, Double.NaN}, simulated))
                .hasMessageContaining("Value number 2 of the first sample");
    }
}
