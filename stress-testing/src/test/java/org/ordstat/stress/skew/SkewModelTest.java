package org.ordstat.stress.skew;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SkewModelTest {
    private static final SkewModel PLANE = SkewModel.of(new double[] {0.1, -0.2}, new double[][] {{2, 0.6}, {0.6, 1}})
            .withSkewness(1.5, -2);
    private static final Portfolio HELD = Portfolio.of(0.7, 0.3);

    private static List<SkewModel> models() {
        return List.of(
                PLANE,
                PLANE.withDegreesOfFreedom(3.5),
                PLANE.withShape("logistic", "logistic"),
                PLANE.withShape("power-exponential:r=2,s=0.4", "t:df=3"),
                PLANE.withShape((q, d) -> -q * q, x -> -Math.log1p(Math.exp(-x))));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-3, -0.2, 0.1, 2})
    void noPointOfAGridBeatsTheScenario(double loss) {
        for (SkewModel model : models()) {
            Scenario scenario = model.mostLikelyScenario(HELD, loss);
            double best = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < 80; i++) {
                for (double y = -5; y < 3; y += 0.04) {
                    best = Math.max(best, model.logDensity((-loss - 0.05 * i - 0.3 * y) / 0.7, y));
                }
            }
            assertThat(model.logDensity(scenario.move())).isGreaterThan(best - 1e-12);
            assertThat(HELD.loss(scenario.move())).isGreaterThan(loss - 1e-12);
            assertThat(scenario.binding()).isEqualTo(HELD.loss(scenario.move()) < loss + 1e-12);
        }
    }

    @Test
    void skewnessOrthogonalToTheLossStillMovesTheScenario() {
        double[] move = SkewModel.of(new double[2], new double[][] {{1, 0}, {0, 1}})
                .withSkewness(2, 0)
                .mostLikelyScenario(Portfolio.of(0, -1), 2)
                .move();
        NormalDistribution normal = NormalDistribution.of(0, 1);

        assertThat(move).containsExactly(new double[] {0.5308, 2}, within(5e-5));
        assertThat(move[0])
                .isCloseTo(2 * normal.density(2 * move[0]) / normal.cumulativeProbability(2 * move[0]), within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-2, 0, 1, 15})
    void aSkewnessOfOneGivesTheLawOfTheLargerOfTwoNormals(double loss) {
        double below = NormalDistribution.of(0, 1).cumulativeProbability(-loss);

        assertThat(SkewModel.of(new double[1], new double[][] {{1}})
                        .withSkewness(1)
                        .lossProbability(Portfolio.of(1), loss))
                .isCloseTo(below * below, withinPercentage(1e-8));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 30})
    void theGeneralFamilyContainsTheNamedOnes(int dimension) {
        double[][] identity = new double[dimension][dimension];
        IntStream.range(0, dimension).forEach(j -> identity[j][j] = 1);
        double[] ramp =
                IntStream.range(0, dimension).mapToDouble(j -> 1 - 0.6 * j).toArray();
        SkewModel symmetric = SkewModel.of(new double[dimension], identity);
        SkewModel skewed = symmetric.withSkewness(ramp);
        Portfolio first = Portfolio.of(identity[0]);

        assertThat(skewed.withShape("normal", "normal").logDensity(ramp))
                .isCloseTo(skewed.logDensity(ramp), within(1e-9));
        assertThat(skewed.withShape("normal", "normal").logLossProbability(first, 2))
                .isCloseTo(skewed.logLossProbability(first, 2), within(1e-8));
        assertThat(symmetric.withShape("t:df=1", "logistic").lossProbability(first, 1))
                .isCloseTo(0.25, within(1e-8));
    }

    @Test
    void drawsLoseAsOftenAsTheModelSays() {
        SkewModel model = PLANE.withDegreesOfFreedom(3.5);
        double share = Stream.of(model.draw(200_000, 1))
                        .filter(row -> HELD.loss(row) >= 1)
                        .count()
                / 200_000.0;

        assertThat(model.lossProbability(HELD, 1)).isCloseTo(share, within(0.003));
    }

    @Test
    void badModelsAreRefused() {
        assertThatThrownBy(() -> SkewModel.of(new double[2], new double[][] {{1, 1}, {1, 1}}))
                .hasMessageContaining("positive definite");
        assertThatThrownBy(() -> SkewModel.of(new double[2], new double[][] {{1, 0.5}, {0, 1}}))
                .hasMessageContaining("symmetric");
        assertThatThrownBy(() -> PLANE.withShape("cauchy", "normal")).hasMessageContaining("power-exponential");
        assertThatThrownBy(() -> PLANE.mostLikelyScenario(Portfolio.of(1), 1)).hasMessageContaining("2 factors");
    }

    @Test
    void theMarginsOfANormalModelAreCheckedAgainstNormalQuantiles() {
        MarginCheck check = MarginCheck.of(
                SkewModel.of(new double[] {0, 10}, new double[][] {{1, 0}, {0, 4}}),
                new double[][] {{0, 7}, {1, 5}},
                1);

        assertThat(check.observed(1)).containsExactly(5, 7);
        assertThat(check.expected(1)).containsExactly(new double[] {10 - 2 * 0.67449, 10 + 2 * 0.67449}, within(0.05));
    }

    @Test
    void drawingStopsOnAnInterrupt() {
        SkewModel model = SkewModel.of(new double[1], new double[][] {{1}});
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> model.draw(10, 1)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
