package org.ordstat.mixture.copula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RanksTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 7, 1_000_000})
    void tauIsThatOfAllPairs(int distinct) {
        Random random = new Random(distinct);
        double[] x = random.ints(150, 0, distinct).asDoubleStream().toArray();
        double[] y =
                Arrays.stream(x).map(value -> random.nextInt(distinct) - value).toArray();
        double[] sums = new double[3];
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < i; j++) {
                sums[0] += Math.signum(x[i] - x[j]) * Math.signum(y[i] - y[j]);
                sums[1] += x[i] == x[j] ? 0 : 1;
                sums[2] += y[i] == y[j] ? 0 : 1;
            }
        }

        assertThat(new Ranks(x).tau(new Ranks(y))).isCloseTo(sums[0] / Math.sqrt(sums[1] * sums[2]), within(1e-15));
    }
}
