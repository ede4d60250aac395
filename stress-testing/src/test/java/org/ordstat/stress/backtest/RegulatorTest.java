package org.ordstat.stress.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordstat.spi.description.DataRows;
import org.ordstat.stress.reverse.History;
import org.ordstat.stress.skew.Portfolio;

class RegulatorTest {
    private static History of(double... losses) {
        return History.of(
                Arrays.stream(losses).mapToObj(loss -> new double[] {-loss}).toArray(double[][]::new), Portfolio.of(1));
    }

    private static double[] all(int days, double value) {
        return DoubleStream.generate(() -> value).limit(days).toArray();
    }

    @Test
    void theMonitorIsTheMeanOfItsProducts() {
        // At q = 0.9 the days have e = 0, then (3 − 1)/(0.1·(2 − 1)) = 20, then 1/0.1 without a shortfall.
        Monitor monitor = Backtest.of(0.9)
                .test(of(0, 3, 5), all(3, 1), new double[] {2, 2, Double.NaN})
                .monitor();
        double wealth = DoubleStream.of(0.01, 0.02, 0.04, 0.08, 0.16, 0.32)
                .map(stake -> (1 - stake) * (1 + 19 * stake) * (1 + 9 * stake))
                .average()
                .orElseThrow();
        assertThat(monitor.pValue()).isCloseTo(1 / wealth, within(1e-14));
        assertThat(monitor.alarm(0.8)).hasValue(2);
        assertThat(monitor.alarm(0.95)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 1.5", "4, 1.5", "5, 1.7", "6, 1.76", "7, 1.83", "8, 1.88", "9, 1.92", "10, 2", "30, 2"})
    void daysWithoutAForecastRaiseTheMultiplier(int missing, double multiplier) {
        double[] forecasts = all(300, 1);
        Arrays.fill(forecasts, 0, 20, Double.NaN);
        Arrays.fill(forecasts, 300 - missing, 300, Double.NaN);
        BacktestResult result = Backtest.of(0.99).test(of(all(300, 0)), forecasts);
        assertThat(result.exceptions()).isZero();
        assertThat(result.worstYear().exceptions()).isEqualTo(missing);
        assertThat(result.multiplier()).hasValue(multiplier);
    }

    @Test
    void aDayWithoutAProfitCountsToo() {
        double[] losses = all(260, 0);
        Arrays.fill(losses, 100, 106, Double.NaN);
        History history = History.of(DataRows.numbered(260, 1, column -> new double[260]), losses);
        assertThat(Backtest.of(0.99).test(history, all(254, 1)).lastYear().exceptions())
                .isEqualTo(6);
        assertThat(Backtest.of(0.975).test(history, all(254, 1)).multiplier()).isEmpty();
    }

    @Test
    void aShortfallBelowItsValueAtRiskIsRefused() {
        assertThatThrownBy(() -> Backtest.of(0.975).test(of(all(9, 0)), all(9, 2), all(9, 1)))
                .hasMessageContaining("swapped");
    }
}
