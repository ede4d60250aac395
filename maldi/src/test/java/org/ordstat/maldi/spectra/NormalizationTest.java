package org.ordstat.maldi.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordstat.numerics.RunningMedian;

class NormalizationTest {
    private static Spectra after(Normalization.Step step, double[]... rows) {
        return Normalization.of(step).apply(Spectra.of(rows));
    }

    @Test
    void theRunningMedianIsThatOfR() {
        double[] x = {9, 1, 7, 3, 12, 2, 8, 15, 4, 6, 11, 0, 5};

        assertThat(RunningMedian.of(x, 3)).containsExactly(9, 7, 3, 7, 3, 8, 8, 8, 6, 6, 6, 5, 5);
        assertThat(RunningMedian.of(x, 5)).containsExactly(7, 7, 7, 3, 7, 8, 8, 6, 8, 6, 5, 5, 5);
        assertThat(RunningMedian.of(x, 7)).containsExactly(7, 7, 7, 7, 7, 7, 6, 8, 6, 6, 6, 5, 5);
        assertThat(RunningMedian.of(x, 301)).containsExactly(7, 7, 7, 6, 6, 6, 6, 6, 6, 6, 5, 5, 5);
    }

    @Test
    void eachGroupLosesItsOwnTrendAndATrendOfZeroBecomesTheLeastPositive() {
        Spectra spectra = Normalization.of(Normalization.Step.TREND)
                .withWindow(3)
                .withGroups(List.of("a", "b"))
                .apply(Spectra.of(new double[][] {{1, 2, 3, 4, 5, 6, 7}, {0, 0, 8, 0, 0, 2, 2}}));

        assertThat(spectra.spectrum(0)).containsOnly(1);
        assertThat(spectra.spectrum(1)).containsExactly(0, 0, 4, 0, 0, 1, 1);
    }

    @Test
    void stepsFollowTheirDefinitionsInAnyUnitsAndKeepZeros() {
        assertThat(after(Normalization.Step.TIC, new double[] {1, 3}).spectrum(0))
                .containsExactly(0.25, 0.75);
        assertThat(after(Normalization.Step.RMS, new double[] {1e200, 7e200}).spectrum(0))
                .containsExactly(new double[] {0.2, 1.4}, within(1e-15));
        assertThat(after(Normalization.Step.LOG, new double[] {Math.E - 1}).spectrum(0)[0])
                .isCloseTo(1, within(1e-15));
        for (Normalization.Step step : Normalization.Step.values()) {
            assertThat(after(step, new double[4]).spectrum(0)).containsOnly(0);
        }
        assertThatThrownBy(() ->
                        after(Normalization.Step.SQRT, new double[] {1, -1}).spectrum(0))
                .hasMessageContaining("Channel 2 of spectrum 1 is -1");
    }

    /** 2,100 spectra are too many for the heap, and go through the temporary file. */
    @Test
    void aStraightBaselineGoesAndLeavesThePeak() {
        for (int count : new int[] {2, 2100}) {
            Spectra raw =
                    Spectra.of(count, IntStream.range(0, 1000).asDoubleStream().toArray(), (row, from, to, into) -> {
                        for (int j = from; j < to; j++) {
                            into[j - from] = 5000 - 2 * j + (j == 500 ? Math.pow(row + 1, 2) : 0);
                        }
                    });
            double[] expected = new double[1000];
            expected[500] = count;

            assertThat(Normalization.of(Normalization.Step.BASELINE, Normalization.Step.SQRT)
                            .withWindow(9)
                            .apply(raw)
                            .spectrum(count - 1))
                    .containsExactly(expected);
        }
    }

    @Test
    void theMedianPassesOverZeros() {
        assertThat(Normalization.of(Normalization.Step.MEDIAN)
                        .apply(Spectra.of(new double[][] {{0, 0, 0, 1, 3, 5, 8}}))
                        .spectrum(0))
                .containsExactly(0, 0, 0, 0.25, 0.75, 1.25, 2);
    }

    @Test
    void zScoresHaveNMinusOneAndAConstantSpectrumIsZero() {
        Spectra scores = Normalization.of(Normalization.Step.ZSCORE).apply(Spectra.of(new double[][] {
            {1, 3, 5}, {0.1, 0.1, 0.1}
        }));

        assertThat(scores.spectrum(0)).containsExactly(new double[] {-1, 0, 1}, within(1e-15));
        assertThat(scores.spectrum(1)).containsOnly(0);
    }

    @Test
    void theBaselineRunsInItsPlace() {
        Spectra raw = Spectra.of(new double[][] {{9, 9, 25, 9, 9}});

        assertThat(Normalization.of(Normalization.Step.SQRT, Normalization.Step.BASELINE)
                        .apply(raw)
                        .spectrum(0))
                .containsExactly(0, 0, 2, 0, 0);
    }

    @Test
    void eachGroupHasItsTrendOfTheVariance() {
        Spectra raw = Spectra.of(new double[][] {{0, 0}, {2, 4}, {1, 1}, {1, 7}});

        Map<String, double[]> trends = Normalization.of()
                .withWindow(1)
                .withGroups(List.of("a", "a", "b", "b"))
                .varianceTrends(raw);

        assertThat(trends.get("a")).containsExactly(2, 8);
        assertThat(trends.get("b")).containsExactly(0, 18);
    }
}
