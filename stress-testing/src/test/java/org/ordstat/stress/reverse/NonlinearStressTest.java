package org.ordstat.stress.reverse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ordstat.spi.CaveatKind;
import org.ordstat.stress.skew.Portfolio;
import org.ordstat.stress.skew.SkewModel;

class NonlinearStressTest {
    /** With mean 0 and the covariance I. */
    private static final double[][] ROUND = {{1, 1}, {1, -1}, {-1, 1}, {-1, -1}, {0, 0}};

    private static final double[][] ROWS = SkewModel.of(
                    new double[] {0.1, 0, -0.2}, new double[][] {{1, 0.5, 0.2}, {0.5, 2, 0}, {0.2, 0, 0.5}})
            .draw(300, 1);

    private static StressEstimate estimate(double[][] rows, ToDoubleFunction<double[]> loss, double level) {
        return ReverseStressTest.nonlinear().estimate(History.revalued(rows, loss), level);
    }

    private static double[] distances(StressEstimate estimate) {
        return estimate.scenarios().stream()
                .mapToDouble(RevaluedScenario::mahalanobis)
                .toArray();
    }

    private static QuadraticLoss random(Random random) {
        double[][] gamma = new double[3][3];
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j <= i; j++) {
                gamma[i][j] = random.nextGaussian() - (i == j ? 1 : 0);
                gamma[j][i] = gamma[i][j];
            }
        }
        return QuadraticLoss.of(
                DoubleStream.generate(random::nextGaussian).limit(3).toArray(), gamma);
    }

    @Test
    void theExactMinimaAreThoseThatTheSearchFinds() {
        Random random = new Random(5);
        int pairs = 0;
        for (int trial = 0; trial < 30; trial++) {
            QuadraticLoss loss = random(random);
            double level = History.revalued(ROWS, loss).lossQuantile(0.98);

            StressEstimate exact = estimate(ROWS, loss, level);
            StressEstimate searched = estimate(ROWS, move -> loss.applyAsDouble(move), level);

            assertThat(distances(searched)).containsExactly(distances(exact), within(1e-6));
            assertThat(Stream.concat(exact.scenarios().stream(), searched.scenarios().stream()))
                    .allSatisfy(scenario ->
                            assertThat(loss.applyAsDouble(scenario.move())).isBetween(level, level + 1e-8));
            pairs += exact.scenarios().size() - 1;
        }
        assertThat(pairs).isBetween(5, 29);
    }

    @Test
    void aHedgedStraddleLosesBothWays() {
        // The loss is x² − y. Its nearest points at 3 have y = −½.
        StressEstimate estimate =
                estimate(ROUND, QuadraticLoss.of(new double[] {0, 1}, new double[][] {{-2, 0}, {0, 0}}), 3);

        assertThat(estimate.scenarios())
                .hasSize(2)
                .allSatisfy(scenario -> assertThat(new double[] {Math.abs(scenario.move()[0]), scenario.move()[1]})
                        .containsExactly(new double[] {Math.sqrt(2.5), -0.5}, within(1e-12)));
        assertThat(estimate.scenarios().get(1).move()[0]).isCloseTo(-estimate.scenario()[0], within(1e-12));
    }

    @Test
    void aRingIsNoted() {
        StressEstimate estimate =
                estimate(ROUND, QuadraticLoss.of(new double[2], new double[][] {{-2, 0}, {0, -2}}), 1.44);

        assertThat(distances(estimate)).containsExactly(new double[] {1.2}, within(1e-12));
        assertThat(estimate.has(CaveatKind.DEGENERATE)).isTrue();
    }

    @Test
    void aLinearLossGivesTheMomentsScenario() {
        History history = History.of(ROWS, Portfolio.of(1e8, -2e8, 5e7));

        assertThat(ReverseStressTest.nonlinear().estimate(history, 4e8).scenario())
                .containsExactly(
                        ReverseStressTest.moments().estimate(history, 4e8).scenario(), within(1e-12));
    }

    @Test
    void kinksAndJumpsAreSearched() {
        assertThat(distances(estimate(ROUND, x -> Math.max(x[0] - 1, 0) + Math.max(-x[1] - 2, 0), 1)))
                .containsExactly(new double[] {2, 3}, within(1e-6));
        assertThat(estimate(ROUND, x -> Math.min(x[0], 2 * x[1]), 2).scenario())
                .containsExactly(new double[] {2, 1}, within(1e-4));
        assertThat(estimate(ROUND, x -> 3 * x[0] + 4 * x[1] > 10 ? 7 : 0, 7).scenario())
                .containsExactly(new double[] {1.2, 1.6}, within(1e-3));
    }

    @Test
    void aSurfaceRecoversItsFormAndDoubtsAnother() {
        QuadraticLoss loss = random(new Random(2));
        double[] losses = Arrays.stream(ROWS)
                .mapToDouble(row -> 0.5 + loss.applyAsDouble(row))
                .toArray();
        double[] cliffs =
                Arrays.stream(ROWS).mapToDouble(row -> row[0] < -1.5 ? 10 : 0).toArray();

        LossSurface surface = ReverseStressTest.nonlinear()
                .estimate(History.of(ROWS, losses), 5)
                .surface()
                .orElseThrow();

        assertThat(surface.form().constant()).isCloseTo(-0.5, within(1e-10));
        assertThat(surface.form().weights()).containsExactly(loss.weights(), within(1e-10));
        assertThat(surface.form().gamma()[1]).containsExactly(loss.gamma()[1], within(1e-10));
        assertThat(ReverseStressTest.nonlinear()
                        .estimate(History.of(ROWS, cliffs), 10)
                        .has(CaveatKind.POOR_TAIL_FIT))
                .isTrue();
    }

    @Test
    void badInputIsNamed() {
        // The loss −3x − x² peaks at 2.25.
        assertThatThrownBy(() ->
                        estimate(ROUND, QuadraticLoss.of(new double[] {3, 0}, new double[][] {{2, 0}, {0, 0}}), 3))
                .hasMessageContaining("at most 2.25");
        assertThatThrownBy(() -> estimate(ROUND, x -> Math.tanh(x[0]), 3)).hasMessageContaining("no move");
        assertThatThrownBy(() -> QuadraticLoss.of(new double[2], new double[][] {{1, 2}, {3, 1}}))
                .hasMessageContaining("symmetric");
        assertThatThrownBy(() -> QuadraticLoss.of(new double[3], new double[2][2]))
                .hasMessageContaining("3 by 3");
    }
}
