package org.ordstat.mixture.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.spi.Execution;

class DenseBoxTest {
    private static final int BLOCKS = 3;
    private static final int SIZE = 20;
    private static final double LIMIT = 2.5;

    private static double loading(int j) {
        return 0.4 + 0.02 * (j % SIZE);
    }

    /** Independent blocks of one factor each, interleaved by the order of the chain, so that it is dense. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void commonFactorsLeaveTheChanceAsItIs(long seed) {
        double[][] scale = new double[BLOCKS * SIZE][BLOCKS * SIZE];
        for (int i = 0; i < scale.length; i++) {
            for (int j = 0; j < scale.length; j++) {
                scale[i][j] = i == j ? 1 : i / SIZE == j / SIZE ? loading(i) * loading(j) : 0;
            }
        }
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double block = 0;
        for (int step = -900; step <= 900; step++) {
            double term = 0.01 * normal.density(0.01 * step);
            for (int j = 0; j < SIZE; j++) {
                term *= normal.cumulativeProbability(
                        (LIMIT - loading(j) * 0.01 * step) / Math.sqrt(1 - loading(j) * loading(j)));
            }
            block += term;
        }
        double[] upper = new double[scale.length];
        Arrays.fill(upper, LIMIT);

        Probability found = BoxProbability.of(Mixture.of("normal", scale))
                .withAbsoluteTolerance(5e-5)
                .withExecution(Execution.defaults().withSeed(seed))
                .below(upper);

        assertThat(found.converged()).isTrue();
        assertThat(found.value()).isCloseTo(Math.pow(block, BLOCKS), within(found.error()));
    }
}
