package org.ordstat.integration.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;

/** Lemmas 10 and 11 of von Schroeder's thesis. */
@Tag("papers")
class MaldiThesisTest {
    private static final int N = 1000;
    private static final int POSITIVES = 300;

    private static double[] underTheNull(String statistic) {
        Spectra noise = Spectra.of(N, new double[20_000], (row, from, to, into) -> {
            for (int j = from; j < to; j++) {
                into[j - from] = new SplittableRandom((long) j * N + row).nextDouble();
            }
        });
        Labels labels = Labels.of(
                IntStream.range(0, N)
                        .mapToObj(row -> row < POSITIVES ? "1" : "0")
                        .toList(),
                "1");
        return Screening.of(ChannelStatistic.named(statistic))
                .select(noise, labels)
                .statistics();
    }

    @Test
    void withoutTiesDEqualsRAndAMultipleOfTauStar() {
        double[] d = underTheNull("hoeffding");
        double factor = (N - POSITIVES - 2) / (12.0 * (N - 4));

        assertThat(underTheNull("bkr")).containsExactly(d, within(1e-16));
        assertThat(Arrays.stream(underTheNull("tau-star"))
                        .map(tau -> tau * factor)
                        .toArray())
                .containsExactly(d, within(1e-16));
    }

    @Test
    void theFactorOfLemma11IsAQuarterOfThePrintedOne() {
        double p = (double) POSITIVES / N;
        double variance = Arrays.stream(underTheNull("hoeffding"))
                .map(d -> N * d * N * d)
                .average()
                .orElseThrow();

        // The squared eigenvalues sum to 2/5, so Σλ(Z² − 1) has the variance 4/5.
        assertThat(Math.sqrt(variance / 0.8)).isCloseTo(p * (1 - p) * (1 - p) / 6, withinPercentage(5));
    }
}
