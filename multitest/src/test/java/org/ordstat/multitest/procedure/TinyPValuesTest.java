package org.ordstat.multitest.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TinyPValuesTest {
    @Test
    void aChainOfTinyValuesMatchesTheDefinitionsInLogarithms() {
        int m = 4000;
        double[] logs = IntStream.range(0, m)
                .mapToDouble(i -> -0.2 * (m - i) + (i % 2) * -0.19999)
                .toArray();
        double[] bh = Procedure.named("bh").adjustLog10(logs).log10Adjusted();
        double[] holm = Procedure.named("holm").adjustLog10(logs).log10Adjusted();
        double least = 0;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < m; i++) {
            least = Math.min(least, logs[m - 1 - i] + Math.log10((double) m / (m - i)));
            greatest = Math.min(0, Math.max(greatest, logs[i] + Math.log10(m - i)));
            assertThat(bh[m - 1 - i]).isCloseTo(least, within(1e-11));
            assertThat(holm[i]).isCloseTo(greatest, within(1e-11));
        }
    }

    @Test
    void theTopOfAListIsAdjustedForItsTotal() {
        Procedure procedure = Procedure.named("bh").withTotal(100);
        assertThat(procedure.adjust(new double[] {0.001, Double.NaN, 0.0001}).adjusted())
                .containsExactly(0.05, Double.NaN, 0.01);
        assertThatThrownBy(() -> procedure.adjust(new double[101])).hasMessageContaining("at least 101");
    }
}
