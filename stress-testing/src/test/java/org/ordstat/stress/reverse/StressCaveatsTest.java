package org.ordstat.stress.reverse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.CaveatKind;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.skew.Family;
import org.ordstat.stress.skew.Portfolio;
import org.ordstat.stress.skew.SkewModel;

class StressCaveatsTest {
    private static final SkewModel PAIR = SkewModel.of(new double[2], new double[][] {{1, 0.3}, {0.3, 1}});

    private static History ofLosses(double... losses) {
        return History.of(
                Arrays.stream(losses).mapToObj(loss -> new double[] {-loss}).toArray(double[][]::new), Portfolio.of(1));
    }

    private static History revalued(double[][] rows, ToDoubleFunction<double[]> loss) {
        return History.of(rows, Arrays.stream(rows).mapToDouble(loss).toArray());
    }

    private static boolean looksNonlinear(History history) {
        return ReverseStressTest.moments()
                .estimate(history, history.lossQuantile(0.99))
                .has(CaveatKind.NONLINEAR_LOSS);
    }

    @Test
    void rowsThatTieAtTheEdgeShareTheRestOfTheWorstShare() {
        History defaults = ofLosses(IntStream.range(0, 1000)
                .mapToDouble(day -> day % 40 == 7 ? 100 : 0)
                .toArray());
        TailRisk risk = Shortfall.atQuantile(defaults, 0.95).risk(0.95);

        assertThat(risk.expectedShortfall()).isCloseTo(25 * 100.0 / 50, within(1e-10));
        assertThat(risk.expectedShortfallInterval().contains(2 * 17)
                        && risk.expectedShortfallInterval().contains(2 * 36))
                .isTrue();
        assertThat(Shortfall.atQuantile(defaults, 0.99).risk(0.95).expectedShortfall())
                .isEqualTo(100);
    }

    @Test
    void aRowAtTheEdgeCountsInPart() {
        // The worst quarter of ten rows is 10, 9 and half of 8.
        assertThat(Shortfall.atQuantile(ofLosses(3, 1, 4, 10, 5, 9, 2, 6, 8, 7), 0.75)
                        .risk(0.95)
                        .expectedShortfall())
                .isCloseTo((10 + 9 + 4) / 2.5, within(1e-12));
    }

    @Test
    void theValueAtRiskOfOneOrdinaryColumnHasNoDoubt() {
        History history = ofLosses(Rows.column(PAIR.draw(1000, 3), 0));

        assertThat(Shortfall.atQuantile(history, 0.99).doubts()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.95, 0.975, 0.99})
    void anInfiniteVarianceIsFoundAtEveryLevel(double quantile) {
        History history = ofLosses(Rows.column(PAIR.withDegreesOfFreedom(1.2).draw(2000, 3), 0));

        assertThat(Shortfall.atQuantile(history, quantile).has(CaveatKind.HEAVY_TAILS))
                .isTrue();
    }

    @Test
    void aLossThatBendsIsFoundAndNoiseIsNot() {
        double[][] rows = PAIR.withDegreesOfFreedom(5).draw(1000, 1);
        SplittableRandom random = new SplittableRandom(1);

        assertThat(looksNonlinear(revalued(rows, x -> Math.abs(x[0]))))
                .as("a straddle")
                .isTrue();
        assertThat(looksNonlinear(revalued(rows, x -> x[0] * x[1])))
                .as("a cross term")
                .isTrue();
        assertThat(looksNonlinear(revalued(rows, x -> Math.max(0, -x[0] - 1))))
                .as("a short put")
                .isTrue();
        assertThat(looksNonlinear(revalued(rows, x -> x[0] - 2 * x[1])))
                .as("linear")
                .isFalse();
        assertThat(looksNonlinear(revalued(rows, x -> x[0] + x[1] * random.nextGaussian())))
                .as("noisy")
                .isFalse();
    }

    @Test
    void aNormalModelOfHeavyTailsIsContradictedByItsCount() {
        History heavy = History.of(PAIR.withDegreesOfFreedom(3).draw(5000, 1), Portfolio.of(1, 1));

        assertThat(ReverseStressTest.of(Family.NORMAL)
                        .estimate(heavy, heavy.lossQuantile(0.997))
                        .has(CaveatKind.POOR_TAIL_FIT))
                .isTrue();
        assertThat(ReverseStressTest.of(Family.T)
                        .estimate(heavy, heavy.lossQuantile(0.997))
                        .has(CaveatKind.POOR_TAIL_FIT))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"0.01, false", "0.1, true"})
    void largeLogReturnsDoNotAddUp(double deviation, boolean doubted) {
        double[][] rows = Arrays.stream(PAIR.draw(1000, 1))
                .map(row -> Vectors.times(deviation, row))
                .toArray(double[][]::new);
        History history = History.of(rows, Portfolio.of(0.5, 0.5)).withLogReturns();

        assertThat(Shortfall.atQuantile(history, 0.99).has(CaveatKind.LOG_RETURNS))
                .isEqualTo(doubted);
        assertThat(ReverseStressTest.moments()
                        .estimate(history, history.lossQuantile(0.99))
                        .has(CaveatKind.LOG_RETURNS))
                .isEqualTo(doubted);
    }

    @Test
    void aTailMeanOfTheWorstRowAloneIsDoubted() {
        History history = History.of(PAIR.draw(1000, 1), Portfolio.of(1, 2));
        double worst = Arrays.stream(history.losses()).max().orElseThrow();

        assertThat(ReverseStressTest.tailMean().estimate(history, worst).has(CaveatKind.FEW_VALUES))
                .isTrue();
        assertThat(ReverseStressTest.tailMean()
                        .estimate(history, history.lossQuantile(0.95))
                        .doubts())
                .isEmpty();
    }

    @Test
    void theTailMeanLosesTheLevelUnlessItIsScaledByTheLimit() {
        Portfolio held = Portfolio.of(1, 2);
        History history = History.of(PAIR.withDegreesOfFreedom(5).draw(4000, 1), held);

        assertThat(held.loss(ReverseStressTest.tailMean().estimate(history, 4).scenario()))
                .isCloseTo(4, within(1e-12));
        assertThat(ReverseStressTest.tailMean()
                        .withDegreesOfFreedom(5)
                        .estimate(history, 4)
                        .has(CaveatKind.LIMIT_SCALING))
                .isTrue();
    }
}
