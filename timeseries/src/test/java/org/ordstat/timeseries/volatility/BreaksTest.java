package org.ordstat.timeseries.volatility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.timeseries.split.ZeroRuns;

class BreaksTest {
    private final SplittableRandom random = new SplittableRandom(2);

    @ParameterizedTest
    @ValueSource(strings = {"volatility", "absolute", "kurtosis"})
    void pruningLosesNothingAgainstTheFullSearch(String name) {
        Feature feature = Feature.named(name);
        for (int trial = 0; trial < 300; trial++) {
            int margin = random.nextInt(1, 7);
            int length = random.nextInt(2 * margin + 2, 130);
            double penalty = random.nextDouble(12);
            double[] whole = new double[length];
            double size = 1;
            for (int i = 0; i < length; i++) {
                whole[i] = size * random.nextGaussian();
                size = random.nextInt(20) > 0 ? size : random.nextInt(4) == 0 ? 0 : Math.exp(random.nextGaussian());
            }
            // Many scattered zeros are left out before the search.
            ZeroRuns zeroRuns = new ZeroRuns(whole);
            if (zeroRuns.leavesTooLittle(2L * margin)) {
                continue;
            }
            double[] values = zeroRuns.thinned();
            int n = values.length;
            double delta = 1e-12
                    * Arrays.stream(values)
                            .map(x -> Math.pow(x, feature.degree()))
                            .average()
                            .orElseThrow();
            double[] least = new double[n + 1];
            for (int end = 1; end <= n; end++) {
                least[end] = Double.POSITIVE_INFINITY;
                for (int start = 0; start <= end - margin; start++) {
                    least[end] = Math.min(
                            least[end],
                            least[start]
                                    + (end - start) * Math.log(feature.estimate(values, start, end) + delta)
                                    + (start > 0 ? penalty : 0));
                }
            }

            Regimes regimes = OptimalPartition.of(feature)
                    .withMargin(margin)
                    .withPenalty(penalty)
                    .split(whole);

            assertThat(regimes.cost()).as("trial %d", trial).isCloseTo(least[n], within(1e-8));
            assertThat(regimes.segments()).allMatch(segment -> segment.to() - segment.from() >= margin);
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyLocatorFindsAPlainBreak(Locator locator) {
        double[] values = IntStream.range(0, 200)
                .mapToDouble(i -> (i % 2 == 0 ? 1 : -1) * (i < 120 ? 1 : 5))
                .toArray();

        Regimes regimes = RecursiveSplitting.of(ConstancyTest.of(ChangeStatistic.FOURIER))
                .withLocator(locator)
                .split(values);

        assertThat(regimes.segments()).containsExactly(new Segment(0, 120, 1, 1), new Segment(120, 200, 5, 25));
    }

    @Test
    void aPeggedStretchIsOneRegime() {
        double[] values = IntStream.range(0, 300)
                .mapToDouble(i -> i < 173 ? 0 : i % 2 - 0.5)
                .toArray();

        assertThat(RecursiveSplitting.of(ConstancyTest.of(ChangeStatistic.LOG))
                        .split(values)
                        .breaks())
                .containsExactly(173);
    }

    @Test
    void warnsWhenVolatilityClusters() {
        double[] garch = new double[5000];
        double variance = 1;
        for (int i = 0; i < garch.length; i++) {
            garch[i] = Math.sqrt(variance) * random.nextGaussian();
            variance = 0.2 + 0.25 * garch[i] * garch[i] + 0.55 * variance;
        }
        OptimalPartition partition = OptimalPartition.of(Feature.named("volatility"));

        assertThat(partition.split(garch).warnings()).singleElement().asString().contains("GARCH");
        assertThat(partition
                        .split(IntStream.range(0, 5000)
                                .mapToDouble(i -> random.nextGaussian() * (i < 2000 ? 1 : 3))
                                .toArray())
                        .warnings())
                .isEmpty();
    }
}
