package org.ordstat.mixture.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.ordstat.spi.Execution;

class SamplerTest {
    private static final Mixture MODEL =
            Mixture.of("t:df=10", new double[][] {{4, 1.2}, {1.2, 1}}).withLocation(1, -2);

    private static double kolmogorovDistance(double[] uniform) {
        double[] sorted = Arrays.stream(uniform).sorted().toArray();
        return IntStream.range(0, sorted.length)
                .mapToDouble(i -> Math.abs(sorted[i] - (i + 0.5) / sorted.length))
                .max()
                .orElseThrow();
    }

    @Test
    void drawsHaveTheMomentsAndMarginsOfTheLaw() {
        Draws draws = Sampler.of(MODEL).draw(100_001);

        assertThat(draws.mean()).containsExactly(new double[] {1, -2}, within(0.025));
        assertThat(draws.covariance()[0]).containsExactly(new double[] {5, 1.5}, within(0.1));
        assertThat(kolmogorovDistance(Arrays.stream(draws.column(1))
                        .map(x -> TDistribution.of(10).cumulativeProbability(x + 2))
                        .toArray()))
                .isLessThan(0.006);
    }

    @Test
    void sobolPointsGiveACopulaMarginFarEvenerThanChance() {
        Mixture hidden = Mixture.of(QuantileOnly.student(3), Correlations.equal(2, 0.5));

        // Independent draws would be about 0.005 off.
        assertThat(kolmogorovDistance(
                        Sampler.ofCopula(hidden).withSobolPoints().draw(1 << 15).column(0)))
                .isLessThan(0.001);
    }

    @Test
    void threadsDoNotChangeABit() {
        assertThat(Sampler.of(MODEL)
                        .withExecution(Execution.defaults().withThreads(3))
                        .draw(3000)
                        .rows())
                .isDeepEqualTo(Sampler.of(MODEL)
                        .withExecution(Execution.defaults().withThreads(1))
                        .draw(3000)
                        .rows());
    }
}
