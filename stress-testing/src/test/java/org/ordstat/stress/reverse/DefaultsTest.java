package org.ordstat.stress.reverse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.description.DataRows;
import org.ordstat.stress.likelihood.Region;
import org.ordstat.stress.skew.Portfolio;

class DefaultsTest {
    private static double[][] clustered(int count, int factors) {
        Random random = new Random(1);
        return IntStream.range(0, count)
                .mapToObj(t -> IntStream.range(0, factors)
                        .mapToDouble(j -> random.nextGaussian() * (t / 50 % 2 == 0 ? 1 : 3))
                        .toArray())
                .toArray(double[][]::new);
    }

    @Test
    void clusteredPeriodsAreAllowedForUnlessAChoiceWasMade() {
        Shortfall shortfall = Shortfall.atQuantile(History.of(clustered(1000, 2), Portfolio.equal(2)), 0.9);
        assertThat(shortfall.dependence()).isEqualTo(Dependence.SERIAL);
        assertThat(shortfall.doubts()).isEmpty();
        assertThat(shortfall.region().interval(0, 0.95))
                .isEqualTo(shortfall.withDependence(Dependence.SERIAL).region().interval(0, 0.95));
        assertThat(shortfall.withDependence(Dependence.NONE).doubts())
                .extracting(Caveat::kind)
                .containsExactly(CaveatKind.DEPENDENT_PERIODS);
    }

    @Test
    void aJointTestOfManyFactorsIsStillAnswered() {
        StressEstimate estimate =
                ReverseStressTest.moments().estimate(History.of(clustered(1000, 20), Portfolio.equal(20)), 1);
        Region region = estimate.region();
        assertThat(region.test(estimate.scenario()).pValue()).isCloseTo(1, within(1e-9));
        assertThat(region.jointCaveats()).anyMatch(Caveat::isDoubt);
        assertThat(region.simultaneousInterval(0, 0.95)).isEqualTo(region.interval(0, 1 - (1 - 0.95) / 20));
    }

    @Test
    void theValueAtRiskIsTheRankThatABacktestTakes() {
        double[][] gains = IntStream.rangeClosed(1, 250)
                .mapToObj(loss -> new double[] {-loss})
                .toArray(double[][]::new);
        TailRisk risk =
                Shortfall.atQuantile(History.of(gains, Portfolio.of(1)), 0.99).risk(0.95);
        // ⌈0.99·251⌉, and 1 + 0.99·249.
        assertThat(risk.valueAtRisk()).isEqualTo(249);
        assertThat(risk.lossLevel()).isCloseTo(247.51, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"loss, 1", "Net losses, 1", "profit_loss, -1", "P&L, -1", "gain/loss, -1", "value, -1"})
    void aLoneColumnIsReadByItsName(String name, double sign) {
        History history =
                History.of(DataRows.numbered(2, 1, column -> new double[2]).showing(name, new double[] {2, 3}));
        assertThat(history.losses()).containsExactly(2 * sign, 3 * sign);
        assertThat(history.series().has(CaveatKind.INPUT_GUESSED)).isTrue();
    }

    @Test
    void aPutFarOutOfTheMoneyIsNoLinearLoss() {
        Random random = new Random(2);
        double[][] rows = IntStream.range(0, 2000)
                .mapToObj(t -> new double[] {random.nextGaussian(), random.nextGaussian()})
                .toArray(double[][]::new);
        History put = History.of(
                rows,
                Arrays.stream(rows)
                        .mapToDouble(row -> Math.max(0, -2.3 - row[0]))
                        .toArray());
        assertThat(ReverseStressTest.moments().estimate(put, 0.1).has(CaveatKind.NONLINEAR_LOSS))
                .isTrue();
        assertThat(ScenarioSampler.dirichlet(1).draw(put, 0.1, 1).doubts())
                .isNotEmpty()
                .allMatch(doubt -> doubt.remedy().isEmpty());
    }
}
