package org.ordstat.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class NormalLanesTest {
    private static final int LANES = 20_001;
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    @Test
    void theDistributionFunctionKeepsTenDigitsInTheTail() {
        double[] x = IntStream.range(0, LANES)
                .mapToDouble(i -> 9 * (i - 10_000) / 1e4)
                .toArray();
        double[] out = new double[LANES];

        new NormalLanes(LANES).cdf(1, x, new double[LANES], out);

        assertThat(IntStream.range(0, LANES)
                        .mapToDouble(i -> Math.abs(out[i] / NORMAL.cumulativeProbability(x[i]) - 1))
                        .max()
                        .orElseThrow())
                .isLessThan(5e-11);
    }

    @Test
    void theQuantileUndoesTheDistributionFunction() {
        double[] p = IntStream.range(0, LANES)
                .mapToDouble(i -> 1 / (1 + Math.exp(30 * (i - 10_000) / 1e4)))
                .toArray();
        double[] z = p.clone();

        new NormalLanes(LANES).invert(z);

        for (int i = 0; i < LANES; i++) {
            assertThat(NORMAL.cumulativeProbability(-Math.abs(z[i])))
                    .isCloseTo(Math.min(p[i], 1 - p[i]), within(2e-16 + 1e-9 * Math.min(p[i], 1 - p[i])));
            assertThat(z[i] * (p[i] - 0.5)).isGreaterThanOrEqualTo(0);
        }
    }
}
