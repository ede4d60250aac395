package org.ordstat.maldi.statistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CramerVonMisesTest {
    @Test
    void meetsTheTableOfAndersonAndDarling() {
        assertThat(CramerVonMises.tail(0.46136)).isCloseTo(0.05, within(1e-6));
        assertThat(CramerVonMises.tail(1.16786)).isCloseTo(0.001, within(1e-7));
    }

    @Test
    void integratesToTheMean() {
        double mean = IntStream.range(0, 4000)
                .mapToDouble(i -> CramerVonMises.tail((i + 0.5) / 500) / 500)
                .sum();

        assertThat(mean).isCloseTo(1.0 / 6, within(1e-7));
    }

    @Test
    void theFarTailFollowsItsExpansion() {
        double x = 120;
        double leading = 2 * Math.exp(-Math.PI * Math.PI * x / 2) / Math.sqrt(Math.pow(Math.PI, 3) * x);

        assertThat(CramerVonMises.tail(x) / leading).isCloseTo(1 - 5 / (8 * Math.PI * Math.PI * x), within(1e-5));
    }
}
