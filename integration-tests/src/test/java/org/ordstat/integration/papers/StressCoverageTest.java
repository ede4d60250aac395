package org.ordstat.integration.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordstat.stress.reverse.History;
import org.ordstat.stress.reverse.ReverseStressTest;
import org.ordstat.stress.skew.Portfolio;
import org.ordstat.stress.skew.SkewModel;

/** The coverage of the regions of Glasserman, Kang and Kang, and of von Schroeder's thesis. */
@Tag("papers")
class StressCoverageTest {
    private static final int RUNS = 1000;

    /** Every cell of Table 1 at the 99th percentile with ν = 5, and some of each other level and ν. */
    @ParameterizedTest
    @CsvSource({
        "5,2,0.99,10,71.6,30.8", "5,2,0.99,50,90.2,43.2", "5,2,0.99,500,95.7,48.4",
        "5,5,0.99,10,26.3,9.4", "5,5,0.99,50,85.9,37.8", "5,5,0.99,500,94.2,46.5",
        "5,10,0.99,50,68.0,23.1", "5,10,0.99,500,92.3,44.9", "5,2,0.95,10,73.4,35.4",
        "6,2,0.95,50,93.1,47.8", "6,5,0.999,10,28.5,11.9", "6,10,0.95,50,71.8,26.3",
        "7,2,0.999,500,94.2,52.0", "7,5,0.95,50,86.6,39.7", "7,10,0.999,50,74.3,26.7"
    })
    void table1(int df, int dimension, double percentile, int size, double at95, double at50) {
        TDistribution law = TDistribution.of(df);
        double level = law.inverseCumulativeProbability(percentile);
        // The paper scales by the true κ at this level, which is the limit (ν − 1)/ν of another ν.
        double kappa = level / ((df + level * level) / (df - 1) * law.density(level) / (1 - percentile));
        ReverseStressTest method = ReverseStressTest.tailMean().withDegreesOfFreedom(1 / (1 - kappa));
        double[] scenario = new double[dimension];
        scenario[0] = level;
        Random random = new Random(1);

        // Each row of the tail comes with its mirror image, so that the mean is the known 0.
        double[] pValues = DoubleStream.generate(() -> {
                    double[][] rows = Stream.generate(() -> beyond(level, df, dimension, random))
                            .limit(size)
                            .flatMap(row -> Stream.of(
                                    row, DoubleStream.of(row).map(x -> -x).toArray()))
                            .toArray(double[][]::new);
                    return method.estimate(History.of(rows, firstFactor(dimension)), level)
                            .region()
                            .test(scenario)
                            .pValue();
                })
                .limit(RUNS)
                .toArray();

        assertCovers(pValues, 0.05, at95 / 100);
        assertCovers(pValues, 0.5, at50 / 100);
    }

    private static Portfolio firstFactor(int dimension) {
        return Portfolio.of(
                IntStream.range(0, dimension).mapToDouble(j -> j == 0 ? -1 : 0).toArray());
    }

    /** With κ and the mean estimated from 1,000 rows, of which 50 are due in the tail, it does no worse than the table's 90.0. */
    @Test
    void theEstimatedFactorCoversAsTheTrueOneDoes() {
        double level = TDistribution.of(5).inverseCumulativeProbability(0.95);
        SkewModel model = SkewModel.of(new double[] {0, 3}, new double[][] {{1, 0}, {0, 1}})
                .withDegreesOfFreedom(5);

        long covered = IntStream.range(0, RUNS)
                .filter(seed -> ReverseStressTest.tailMean()
                                .estimate(History.of(model.draw(1000, seed), firstFactor(2)), level)
                                .region()
                                .test(level, 3)
                                .pValue()
                        >= 0.05)
                .count();

        assertThat(covered).isBetween(900L, 975L);
    }

    /** Within 3.5 standard errors of the difference of two simulations. */
    private static void assertCovers(double[] pValues, double alpha, double published) {
        assertThat(DoubleStream.of(pValues).filter(p -> p >= alpha).count() / (double) RUNS)
                .isCloseTo(published, within(3.5 * Math.sqrt(2 * published * (1 - published) / RUNS)));
    }

    /** By Bailey's polar form, a t value is R·cos θ with P(R² > r) = (1 + r/ν)^(−ν/2), and only R > level can reach the level. */
    private static double[] beyond(double level, int df, int dimension, Random random) {
        double first = 0;
        while (first < level) {
            first = Math.sqrt((df + level * level) * Math.pow(1 - random.nextDouble(), -2.0 / df) - df)
                    * Math.cos(Math.PI / 2 * random.nextDouble());
        }
        double chiSquared = DoubleStream.generate(random::nextGaussian)
                .limit(df + 1L)
                .map(z -> z * z)
                .sum();
        double[] row = new double[dimension];
        row[0] = first;
        for (int j = 1; j < dimension; j++) {
            row[j] = Math.sqrt((df + first * first) / chiSquared) * random.nextGaussian();
        }
        return row;
    }

    @Test
    void theCorrectedMomentRegionCoversWhenTheMeanIsNotZero() {
        SkewModel model = SkewModel.of(
                        new double[] {2, -1, 3}, new double[][] {{2, 0.6, -0.3}, {0.6, 1, 0.2}, {-0.3, 0.2, 0.5}})
                .withDegreesOfFreedom(12);
        Portfolio held = Portfolio.of(0.5, 0.3, 0.2);
        double[] truth = model.mostLikelyScenario(held, 1).move();
        double[] pValues = IntStream.range(0, RUNS)
                .mapToDouble(seed -> ReverseStressTest.moments()
                        .estimate(History.of(model.draw(2000, seed), held), 1)
                        .region()
                        .test(truth)
                        .pValue())
                .toArray();

        assertCovers(pValues, 0.05, 0.95);
        assertCovers(pValues, 0.5, 0.5);
    }
}
