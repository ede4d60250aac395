package org.ordstat.stress.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;

class BacktestTest {
    private static double[] clustered(int n) {
        Random random = new Random(1);
        double[] losses = new double[n];
        double variance = 1;
        for (int t = 0; t < n; t++) {
            losses[t] = Math.sqrt(variance) * random.nextGaussian();
            variance = 0.05 + 0.1 * losses[t] * losses[t] + 0.85 * variance;
        }
        return losses;
    }

    private static BacktestResult marked(double quantile, int days, IntPredicate isException) {
        return Backtest.of(quantile)
                .test(
                        IntStream.range(0, days)
                                .mapToDouble(t -> isException.test(t) ? 1 : 0)
                                .toArray(),
                        new double[days]);
    }

    @Test
    void oneCrashDoesNotPushTheRatiosIntervalBelowWhatAnExceptionLoses() {
        // On a saw from 0 to 9, the value at risk and the shortfall at 95% are both 9.
        double[] losses = IntStream.range(0, 400)
                .mapToDouble(t -> t == 150 ? 10 : t == 350 ? 900 : t % 10)
                .toArray();

        ShortfallRatio ratio = Backtest.of(0.95)
                .withWindow(100)
                .withForecast("historical")
                .run(losses)
                .shortfallRatio(0.95)
                .orElseThrow();

        assertThat(ratio.mean()).isCloseTo((10 + 900) / 18.0, within(1e-12));
        assertThat(ratio.interval().lower()).isCloseTo(1, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"historical", "garch", "gjr-t", "arma-garch"})
    void theFutureChangesNoForecast(String forecast) {
        Backtest test = Backtest.of(0.95).withWindow(100).withForecast(forecast).withAdaptiveLevel();
        double[] losses = clustered(260);
        double[] changed = losses.clone();
        Arrays.setAll(changed, t -> t < 200 ? losses[t] : 50 - 9 * losses[t]);

        double[] before = test.run(losses).valuesAtRisk();
        double[] after = test.run(changed).valuesAtRisk();

        assertThat(Arrays.copyOf(after, 101)).isEqualTo(Arrays.copyOf(before, 101));
        assertThat(after[110]).isNotEqualTo(before[110]);
        assertThat(test.run(Arrays.copyOf(losses, 200)).next().orElseThrow().valueAtRisk())
                .isEqualTo(before[100]);
    }

    @Test
    void theForecastIsTheStatedOrderStatisticAndTheWorstShare() {
        double[] losses = IntStream.rangeClosed(0, 25).mapToDouble(t -> t).toArray();

        // Of 1 to 25, the rank is ⌈0.9 · 26⌉ = 24, and the worst tenth is two and a half days.
        assertThat(Backtest.of(0.9)
                        .withWindow(25)
                        .withForecast("historical")
                        .run(losses)
                        .next()
                        .orElseThrow())
                .satisfies(next -> assertThat(next.valueAtRisk()).isEqualTo(24))
                .satisfies(
                        next -> assertThat(next.expectedShortfall()).isCloseTo((25 + 24 + 11.5) / 2.5, within(1e-12)));
    }

    @Test
    void bothTestsAreExactAmongAllSequences() {
        int days = 11;
        List<BacktestResult> all = IntStream.range(0, 1 << days)
                .mapToObj(bits -> marked(0.8, days, t -> (bits >> t & 1) == 1))
                .toList();
        double[] markov = IntStream.range(0, 1 << days)
                .mapToDouble(bits -> christoffersen(bits, days))
                .toArray();
        double[] kupiec = IntStream.range(0, 1 << days)
                .map(Integer::bitCount)
                .mapToDouble(x -> 2 * (best(x, days - x) - x * Math.log(0.2) - (days - x) * Math.log(0.8)))
                .toArray();

        for (int bits = 0; bits < 1 << days; bits += 7) {
            int seen = bits;
            assertThat(all.get(bits).independence().statistic()).isCloseTo(markov[bits], within(1e-12));
            assertThat(all.get(bits).independence().pValue())
                    .isCloseTo(
                            IntStream.range(0, 1 << days)
                                    .filter(other -> Integer.bitCount(other) == Integer.bitCount(seen))
                                    .mapToDouble(other -> markov[other] >= markov[seen] - 1e-10 ? 1 : 0)
                                    .average()
                                    .orElseThrow(),
                            within(1e-12));
            assertThat(all.get(bits).coverage().pValue())
                    .isCloseTo(
                            IntStream.range(0, 1 << days)
                                    .filter(other -> kupiec[other] >= kupiec[seen] - 1e-10)
                                    .map(Integer::bitCount)
                                    .mapToDouble(x -> Math.pow(0.2, x) * Math.pow(0.8, days - x))
                                    .sum(),
                            within(1e-12));
        }
    }

    private static double christoffersen(int bits, int days) {
        int[] pairs = new int[4];
        IntStream.range(0, days - 1).forEach(t -> pairs[bits >> t & 3]++);
        return 2
                * (best(pairs[0], pairs[2])
                        + best(pairs[1], pairs[3])
                        - best(pairs[0] + pairs[1], pairs[2] + pairs[3]));
    }

    /** The greatest log-likelihood of two counts. */
    private static double best(int a, int b) {
        return a == 0 || b == 0 ? 0 : a * Math.log((double) a / (a + b)) + b * Math.log((double) b / (a + b));
    }

    @ParameterizedTest
    @CsvSource({"0,GREEN", "4,GREEN", "5,YELLOW", "9,YELLOW", "10,RED"})
    void theZonesAreBasels(int exceptions, Zone zone) {
        BacktestResult result = marked(0.99, 1000, t -> t >= 1000 - exceptions || (t >= 100 && t < 120));

        assertThat(result.lastYear()).isEqualTo(new ZonedYear(750, 250, exceptions, zone));
        assertThat(result.worstYear()).isEqualTo(new ZonedYear(0, 250, 20, Zone.RED));
    }

    @Test
    void daysWithNoFitKeepTheLastAndAreCounted() {
        double[] losses = clustered(400);
        Arrays.fill(losses, 150, 260, 0);

        BacktestResult result = Backtest.of(0.95).withWindow(100).run(losses);

        assertThat(result.failedFits()).isBetween(11, 150);
        assertThat(result.has(CaveatKind.NOT_CONVERGED)).isTrue();
        assertThat(Arrays.stream(result.valuesAtRisk())).allMatch(Double::isFinite);
    }

    @Test
    void badInputIsNamed() {
        double[] losses = clustered(120);

        assertThat(Backtest.of(0.99)
                        .withWindow(99)
                        .withForecast("historical")
                        .run(losses)
                        .days())
                .isEqualTo(21);
        assertThatThrownBy(() -> Backtest.of(0.99).withWindow(98).run(losses)).hasMessageContaining("at least 99 days");
        assertThatThrownBy(() -> Backtest.of(0.99).run(losses)).hasMessageContaining("none to test");
        assertThatThrownBy(() ->
                        Backtest.of(0.9).withWindow(60).withForecast("ewma").run(losses))
                .hasMessageContainingAll("gjr", "historical");
        assertThatThrownBy(() -> Backtest.of(0.99).test(new double[] {0, 1}, new double[] {-2, -2}))
                .hasMessageContaining("sign");
    }

    @Test
    void aForecastThatWasSavedAsZeroIsPointedOut() {
        double[] losses = {1, -1, 2, -2, 1, 0.5};
        assertThat(Backtest.of(0.95)
                        .test(losses, new double[] {3, 3, 0, 3, 3, 3})
                        .doubts())
                .singleElement()
                .extracting(Caveat::message)
                .asString()
                .contains("exactly 0", "1 day");
        assertThat(Backtest.of(0.95)
                        .test(losses, new double[] {3, 0, 3, 3, 3, 3})
                        .doubts())
                .isEmpty();
    }
}
