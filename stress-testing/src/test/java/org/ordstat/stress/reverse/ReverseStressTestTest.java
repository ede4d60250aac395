package org.ordstat.stress.reverse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Execution;
import org.ordstat.stress.likelihood.Interval;
import org.ordstat.stress.likelihood.Region;
import org.ordstat.stress.skew.Family;
import org.ordstat.stress.skew.Portfolio;
import org.ordstat.stress.skew.SkewModel;

class ReverseStressTestTest {
    private static final SkewModel MODEL =
            SkewModel.of(new double[] {1, -2, 3}, new double[][] {{2, 0.6, -0.3}, {0.6, 1, 0.2}, {-0.3, 0.2, 0.5}});
    private static final Portfolio HELD = Portfolio.of(0.5, 0.3, 0.2);
    private static final History SMALL =
            History.of(new double[][] {{-3, 1}, {-1, -3}, {1, 2}, {7, 4}}, Portfolio.of(1, 0));

    @Test
    void momentsAndTailMeanByHand() {
        // The means are (1, 1), and the second factor's slope on the first is 26/56.
        assertThat(ReverseStressTest.moments().estimate(SMALL, 1).scenario())
                .containsExactly(new double[] {-1, 1 - 2 * 26 / 56.0}, within(1e-14));
        assertThat(ReverseStressTest.moments().estimate(SMALL, -5).scenario()).containsExactly(1, 1);
        assertThat(ReverseStressTest.tailMean()
                        .withDegreesOfFreedom(5)
                        .estimate(SMALL, 1)
                        .scenario())
                .containsExactly(new double[] {-1.4, -0.6}, within(1e-14));
        assertThat(ReverseStressTest.uncentredTailMean()
                        .withDegreesOfFreedom(5)
                        .estimate(SMALL, 1)
                        .scenario())
                .containsExactly(new double[] {-1.6, -0.8}, within(1e-14));
    }

    @Test
    void theOnlyHoldingHasNoUncertainty() {
        assertThat(ReverseStressTest.moments().estimate(SMALL, 1).region().interval(0, 0.95))
                .isEqualTo(new Interval(-1, -1));
    }

    @Test
    void aQuantileOnAnObservationIsThatObservation() {
        History history = History.of(
                new double[101][1],
                IntStream.rangeClosed(0, 100).asDoubleStream().toArray());
        for (int k = 0; k <= 100; k++) {
            assertThat(history.lossQuantile(k / 100.0)).isEqualTo(k);
        }
    }

    @Test
    void theMomentsRegionCoversWhenTheMeanIsNotZero() {
        double[] truth = MODEL.mostLikelyScenario(HELD, 1).move();
        long hits = IntStream.range(0, 400)
                .mapToObj(seed -> ReverseStressTest.moments()
                        .estimate(History.of(MODEL.draw(400, seed), HELD), 1)
                        .region()
                        .test(truth))
                .filter(test -> test.degreesOfFreedom() == 2 && test.pValue() >= 0.05)
                .count();

        assertThat(hits / 400.0).isBetween(0.915, 0.98);
    }

    @Test
    void theNormalBootstrapAgreesWithTheRegressionsStandardError() {
        // The scenario at the mean loss has the variance (Σ₂₂ − (Σc)₂²/cᵀΣc)/n, and one deviation beyond it twice that.
        double error = Math.sqrt(2 * (1 - 0.64 * 0.64 / 0.754) / 1000);
        History history = History.of(MODEL.draw(1000, 1), HELD);
        Region region = ReverseStressTest.of(Family.NORMAL)
                .withBootstrap(400)
                .estimate(history, -0.5 + Math.sqrt(0.754))
                .region();
        Interval interval = region.interval(1, 0.95);

        assertThat(interval.upper() - interval.lower()).isCloseTo(2 * 1.96 * error, withinPercentage(15));
        assertThat(region.select(0, 1)
                        .test(region.select(0, 1).contour(0.9, 8)[3])
                        .pValue())
                .isCloseTo(0.1, within(0.01));
    }

    @Test
    void theBootstrapIsTheSameOnAnyNumberOfThreads() {
        History history =
                History.of(MODEL.withSkewness(1, -1, 2).withDegreesOfFreedom(5).draw(150, 2), HELD);
        ReverseStressTest test =
                ReverseStressTest.of(Family.SKEW_T).withPenalty().withBootstrap(20);

        assertThat(test.withExecution(Execution.defaults().withThreads(1))
                        .estimate(history, 2)
                        .region()
                        .interval(0, 0.9))
                .isEqualTo(test.withExecution(Execution.defaults().withThreads(3))
                        .estimate(history, 2)
                        .region()
                        .interval(0, 0.9));
    }

    @Test
    void theSubspaceCrossesTheRegionTowardsTheSkewScenario() {
        SkewModel skewed = MODEL.withSkewness(-2, 4, -2).withDegreesOfFreedom(8);
        History history = History.of(skewed.draw(3000, 3), HELD);
        double[] truth = skewed.mostLikelyScenario(HELD, 2).move();
        double[][] line = ReverseStressTest.moments().subspace(history, 2, 0.95, 5);
        StressEstimate estimate = ReverseStressTest.moments().estimate(history, 2);
        double nearest = Stream.of(line)
                .mapToDouble(point -> Vectors.norm(Vectors.plus(point, -1, truth)))
                .min()
                .orElseThrow();

        assertThat(line[2]).containsExactly(estimate.scenario(), within(1e-12));
        assertThat(nearest).isLessThan(Vectors.norm(Vectors.plus(line[2], -1, truth)));
        for (double[] end : List.of(line[0], line[4])) {
            assertThat(HELD.loss(end)).isCloseTo(2, within(1e-10));
            assertThat(estimate.region().test(end).pValue()).isCloseTo(0.05, within(1e-8));
        }
    }

    @Test
    void whatCannotBeEstimatedIsRefused() {
        History hedged = History.of(new double[][] {{0.1, 0.3}, {0.7, 2.1}, {0.3, 0.9}}, Portfolio.of(3, -1));

        assertThatThrownBy(() -> ReverseStressTest.moments().estimate(hedged, 1))
                .hasMessageContaining("same in every row");
        assertThatThrownBy(() -> ReverseStressTest.tailMean().estimate(SMALL, 4))
                .hasMessageContaining("largest loss is 3.0");
        assertThatThrownBy(() ->
                        ReverseStressTest.tailMean().withDegreesOfFreedom(1).estimate(SMALL, 1))
                .hasMessageContaining("above 1");
        assertThatThrownBy(() -> ReverseStressTest.of(Family.T).estimate(History.of(SMALL.rows(), SMALL.losses()), 1))
                .hasMessageContaining("weights");
    }
}
