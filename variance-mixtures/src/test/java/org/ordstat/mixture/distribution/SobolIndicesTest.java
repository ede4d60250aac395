package org.ordstat.mixture.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ordstat.numerics.Normal;

class SobolIndicesTest {
    private static final double[] OPEN = {Double.NEGATIVE_INFINITY};

    @Test
    void theIndicesAreThoseOfAGridOfTheIntegrand() {
        int n = 400;
        double[][] grid = new double[n][n];
        for (int i = 0; i < n; i++) {
            double inverseScale = Math.sqrt(1 - (i + 0.5) / n);
            double first = Normal.cdf(0.5 * inverseScale);
            Arrays.setAll(
                    grid[i],
                    j -> first * Normal.cdf((2 * inverseScale - 0.6 * Normal.quantile(first * (j + 0.5) / n)) / 0.8));
        }
        double variance = variance(Arrays.stream(grid).flatMapToDouble(Arrays::stream));
        double ofW = variance(Arrays.stream(grid)
                        .mapToDouble(row -> Arrays.stream(row).sum() / n))
                / variance;
        double ofZ = variance(IntStream.range(0, n)
                        .mapToDouble(j ->
                                Arrays.stream(grid).mapToDouble(row -> row[j]).sum() / n))
                / variance;

        // Reordering puts the lower limit first.
        SobolIndices indices = BoxProbability.of(Mixture.of("pareto:alpha=1", Correlations.equal(2, 0.6)))
                .sobolIndices(OPEN, new double[] {2, 0.5}, 1 << 15);

        assertThat(indices.variance()).isCloseTo(variance, withinPercentage(1));
        assertThat(Stream.concat(indices.firstOrder().stream(), indices.total().stream())
                        .mapToDouble(x -> x)
                        .toArray())
                .containsExactly(new double[] {ofW, ofZ, 1 - ofZ, 1 - ofW}, within(0.003));
    }

    @Test
    void aConstantWExplainsNothing() {
        SobolIndices indices = BoxProbability.of(Mixture.of("normal", Correlations.equal(4, 0.5)))
                .sobolIndices(OPEN, new double[] {1}, 4096);

        assertThat(indices.total()).hasSize(4);
        assertThat(indices.total().get(0)).isCloseTo(0, within(1e-12));
    }

    private static double variance(DoubleStream values) {
        double[] all = values.toArray();
        double mean = Arrays.stream(all).average().orElseThrow();
        return Arrays.stream(all).map(x -> (x - mean) * (x - mean)).average().orElseThrow();
    }
}
