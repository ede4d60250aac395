package org.ordstat.stress.reverse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ordstat.stress.matrix.Rows;

class MacroStressTest {
    private static double[][] series() {
        Random random = new Random(1);
        double[][] rows = new double[20_000][2];
        for (int i = 2; i < rows.length; i++) {
            double shock = random.nextGaussian();
            rows[i][0] = 1 + 0.5 * rows[i - 1][0] - 0.3 * rows[i - 2][1] + shock;
            rows[i][1] = 0.4 * rows[i - 1][0] + 0.5 * shock + random.nextGaussian();
        }
        return rows;
    }

    @Test
    void aKnownAutoregressionIsRecovered() {
        double[][] rows = series();
        double[] last = rows[rows.length - 1];
        MacroScenario result =
                MacroStress.of(0, -1).withLags(2).withDegreesOfFreedom(8).estimate(rows);
        // E[Z | Z ≤ −1] = −1.5251.
        double shock = -1.5251 * 7 / 8;

        assertThat(result.forecast())
                .containsExactly(
                        new double[] {1 + 0.5 * last[0] - 0.3 * rows[rows.length - 2][1], 0.4 * last[0]}, within(0.06));
        assertThat(result.residualScenario()).containsExactly(new double[] {shock, shock / 2}, within(0.05));
        assertThat(result.region().estimate()).containsExactly(result.scenario(), within(1e-12));
    }

    @Test
    void anIsolatedSeriesNeitherTakesNorGives() {
        MacroStress stress = MacroStress.of(0, 1).withDegreesOfFreedom(8);
        double[] together = stress.withIsolated(1).estimate(series()).forecast();

        for (int j = 0; j < 2; j++) {
            assertThat(together[j])
                    .isCloseTo(stress.estimate(Rows.select(series(), j)).forecast()[0], within(1e-12));
        }
    }

    @Test
    void degenerateSeriesAreRefused() {
        assertThatThrownBy(() -> MacroStress.of(0, 1).estimate(Rows.select(series(), 0, 0)))
                .hasMessageContaining("no single solution");
        assertThatThrownBy(() -> MacroStress.of(0, 1).estimate(new double[50][1]))
                .hasMessageContaining("no single solution");
        assertThatThrownBy(() -> MacroStress.of(0, 99).estimate(series())).hasMessageContaining("furthest");
    }
}
