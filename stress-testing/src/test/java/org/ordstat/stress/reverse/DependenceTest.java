package org.ordstat.stress.reverse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordstat.stress.likelihood.Interval;
import org.ordstat.stress.likelihood.Region;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.skew.Family;
import org.ordstat.stress.skew.Portfolio;

class DependenceTest {
    /** The 97.5% point of t₁₂. */
    private static final double T = 2.178812829667228;

    private static double[][] rows(int n, int factors, double memory) {
        Random random = new Random(1);
        double[][] rows = new double[n][factors];
        for (int t = 0; t < n; t++) {
            for (int j = 0; j < factors; j++) {
                rows[t][j] = random.nextGaussian() + (t == 0 ? 0 : memory * rows[t - 1][j]);
            }
        }
        return rows;
    }

    private static double transform(double[][] points, int column, int j) {
        int n = points.length;
        return Math.sqrt(2.0 / n)
                * IntStream.range(0, n)
                        .mapToDouble(t -> points[t][column] * Math.cos(Math.PI * j * (t + 0.5) / n))
                        .sum();
    }

    private static double covariance(double[][] points, int a, int b) {
        return IntStream.rangeClosed(1, 12)
                        .mapToDouble(j -> transform(points, a, j) * transform(points, b, j))
                        .sum()
                / 12
                / points.length;
    }

    @Test
    void theRegionIsStudentsAndHotellingsOnTwelveCosines() {
        double[][] points = rows(500, 2, 0.5);
        Region region = new SerialRegion(points);
        double[] mean = Rows.mean(points);
        double xx = covariance(points, 0, 0);
        double xy = covariance(points, 0, 1);
        double yy = covariance(points, 1, 1);
        double square =
                (mean[0] * mean[0] * yy - 2 * mean[0] * mean[1] * xy + mean[1] * mean[1] * xx) / (xx * yy - xy * xy);

        assertThat(region.interval(1, 0.95).upper()).isCloseTo(mean[1] + T * Math.sqrt(yy), within(1e-9));
        assertThat(region.test(0, 0).pValue()).isCloseTo(Math.pow(1 + square / 12, -5.5), within(1e-9));
        assertThat(region.test(region.contour(0.9, 7)[3]).pValue()).isCloseTo(0.1, within(1e-8));
    }

    @Test
    void aJointRegionOfOverTwelveDimensionsIsRefused() {
        assertThatThrownBy(() -> new SerialRegion(rows(500, 13, 0)).test(new double[13]))
                .hasMessageContaining("at most 12 dimensions");
    }

    @Test
    void onlyDependentRowsAreWarnedOf() {
        Portfolio held = Portfolio.of(1, 1, 1);
        for (ReverseStressTest test : List.of(
                ReverseStressTest.moments(), ReverseStressTest.of(Family.NORMAL).withBootstrap(200))) {
            History dependent = History.of(rows(1000, 3, 0.8), held);
            Region plain =
                    test.withDependence(Dependence.NONE).estimate(dependent, 3).region();
            Region serial = test.withDependence(Dependence.SERIAL)
                    .estimate(dependent, 3)
                    .region();

            assertThat(test.estimate(History.of(rows(1000, 3, 0), held), 3)
                            .region()
                            .warnings())
                    .isEmpty();
            assertThat(plain.warnings()).singleElement().asString().contains("allow for serial dependence");
            assertThat(serial.warnings()).isEmpty();
            assertThat(serial.interval(0, 0.95).upper())
                    .isGreaterThan(plain.interval(0, 0.95).upper());
        }
    }

    @Test
    void theValueAtRiskLiesBetweenTheBinomialRanks() {
        double[] losses =
                IntStream.range(0, 100).mapToDouble(t -> 1 + 37 * t % 100).toArray();
        History history = History.of(rows(100, 1, 0), losses);

        TailRisk median = Shortfall.atQuantile(history, 0.5).risk(0.95);
        TailRisk far = Shortfall.atQuantile(history, 0.98).risk(0.95);

        assertThat(median.valueAtRiskInterval()).contains(new Interval(40, 61));
        assertThat(median.expectedShortfall()).isCloseTo(75.5, within(1e-12));
        assertThat(far.valueAtRiskInterval().orElseThrow().upper()).isInfinite();
        assertThat(far.warnings()).anyMatch(warning -> warning.contains("bound the value at risk"));
        assertThat(Shortfall.atLoss(history, 51).risk(0.95).valueAtRiskInterval())
                .isEmpty();
    }

    /** The variance of the shortfall of uniform losses above their median is (1/48 + 1/32)/(n/2), and 1/48 of that at a given level. */
    @Test
    void anEstimatedQuantileWidensTheIntervalByItsOwnError() {
        double[][] rows = IntStream.range(0, 10_000)
                .mapToObj(t -> new double[] {-(3571 * t % 10_000 + 0.5) / 10_000})
                .toArray(double[][]::new);
        History history = History.of(rows, Portfolio.of(1));

        Interval estimated = Shortfall.atQuantile(history, 0.5)
                .withDependence(Dependence.NONE)
                .region()
                .interval(0, 0.95);
        Interval given = Shortfall.atLoss(history, 0.5)
                .withDependence(Dependence.NONE)
                .region()
                .interval(0, 0.95);

        assertThat(estimated.upper() - estimated.lower())
                .isCloseTo(2 * 1.96 * Math.sqrt((1.0 / 48 + 1.0 / 32) / 5000), within(2e-5));
        assertThat(given.upper() - given.lower()).isCloseTo(2 * 1.96 * Math.sqrt(1.0 / 48 / 5000), within(2e-5));
    }
}
