package org.ordstat.homogeneity.divergence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordstat.homogeneity.events.WeightedSample;
import org.ordstat.spi.CaveatKind;

class FarValuesTest {
    private static final DivergenceEstimator HELLINGER = DivergenceEstimator.of(Divergence.named("hellinger"));

    private static double[] pareto(double index, long seed) {
        return new Random(seed).doubles(5000).map(u -> Math.pow(u, -1 / index)).toArray();
    }

    @Test
    void twoPowerLawsHaveTheirClosedForm() {
        Estimate estimate = HELLINGER.estimate(pareto(1, 1), pareto(1.7, 2));
        assertThat(estimate.value()).isCloseTo(1 - 2 * Math.sqrt(1.7) / 2.7, within(0.008));
        assertThat(estimate.doubts()).isEmpty();
        // The ratio is x^0.7/1.7.
        assertThat(estimate.ratio().log(5)).isCloseTo(0.7 * Math.log(5) - Math.log(1.7), within(0.2));
        assertThat(HELLINGER
                        .withMethod(DivergenceEstimator.Method.SMOOTHED)
                        .estimate(pareto(1, 1), pareto(1.7, 2))
                        .has(CaveatKind.TRANSFORMED))
                .isFalse();
    }

    @Test
    void oneWeightIsDoubtedAndKeepsTheBound() {
        double[] values = new Random(3).doubles(300).toArray();
        WeightedSample heavy = WeightedSample.ofEvents(
                new Random(4).doubles(301).toArray(),
                IntStream.range(0, 301).mapToDouble(i -> i == 0 ? 1e4 : 1).toArray());
        for (DivergenceEstimator.Method method : DivergenceEstimator.Method.values()) {
            Estimate estimate = HELLINGER.withMethod(method).estimate(WeightedSample.of(values), heavy);
            assertThat(estimate.value()).isBetween(0.0, 1.0);
            assertThat(estimate.has(CaveatKind.RULED_BY_FEW_VALUES)).isTrue();
        }
    }

    @Test
    void aRatioThatMissesTheDifferenceIsDoubted() {
        double[] x = new Random(5).doubles(2000).map(u -> Math.tan(Math.PI * u)).toArray();
        double[] y =
                new Random(6).doubles(2000).map(u -> 2 + Math.tan(Math.PI * u)).toArray();
        assertThat(HELLINGER
                        .withRatio(RatioModel.named("moment"))
                        .estimate(x, y)
                        .doubts())
                .isNotEmpty();
    }
}
