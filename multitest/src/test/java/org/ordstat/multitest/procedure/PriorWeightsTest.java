package org.ordstat.multitest.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ordstat.spi.CaveatKind;

class PriorWeightsTest {
    @Test
    void weightsAreScaledOverThePValuesThatAreThere() {
        double[] pValues = {0.01, 0.04, Double.NaN, 0, 0.3};
        double[] weights = {10, 20, Double.NaN, 0, 10};

        assertThat(Procedure.named("bonferroni")
                        .adjustWeighted(pValues, weights)
                        .adjusted())
                .containsExactly(new double[] {0.04, 0.08, Double.NaN, 1, 1}, within(1e-15));
        assertThat(Procedure.named("fdr").adjustWeighted(pValues, weights).adjusted())
                .containsExactly(new double[] {0.04, 0.04, Double.NaN, 1, 0.4}, within(1e-15));
    }

    @Test
    void aTinyPValueKeepsItsLogarithm() {
        Adjustment adjustment = Procedure.named("bonferroni")
                .adjustWeighted(new double[] {0, 0.5}, new double[] {-400, Math.log10(0.5)}, new double[] {1, 9});

        assertThat(adjustment.log10Adjusted()[0]).isCloseTo(-399, within(1e-9));
    }

    @Test
    void weightsFromThePValuesAreInDoubt() {
        Random random = new Random(1);
        double[] pValues = random.doubles(500).toArray();
        Procedure procedure = Procedure.named("bh");

        assertThat(procedure
                        .adjustWeighted(
                                pValues,
                                Arrays.stream(pValues).map(p -> -Math.log(p)).toArray())
                        .has(CaveatKind.WEIGHTS_FROM_DATA))
                .isTrue();
        assertThat(procedure
                        .adjustWeighted(pValues, random.doubles(500).toArray())
                        .caveats())
                .isEmpty();
    }

    @Test
    void whatHasNoWeightedFormIsRefused() {
        double[] pValues = {0.1, 0.2};

        assertThatThrownBy(() -> Procedure.named("holm").adjustWeighted(pValues, pValues))
                .hasMessageContaining("takes no weights");
        assertThatThrownBy(() -> Procedure.named("bh").withTotal(9).adjustWeighted(pValues, pValues))
                .hasMessageContaining("whole list");
        assertThatThrownBy(() -> Procedure.named("bh").adjustWeighted(pValues, new double[2]))
                .hasMessageContaining("All weights are 0");
        assertThatThrownBy(() -> Procedure.named("bh").adjustWeighted(pValues, new double[] {1, -1}))
                .hasMessageContaining("number 2");
    }
}
