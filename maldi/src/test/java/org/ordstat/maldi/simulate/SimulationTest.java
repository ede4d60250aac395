package org.ordstat.maldi.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.spi.Execution;

class SimulationTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-4, 0.25, 0.3, 0.999, 1})
    void biasedBitsHaveTheirChanceAndNeighboursAreIndependent(double chance) {
        int n = 3_000_001;
        BitSet bits = BitSet.valueOf(BiasedBits.of(chance).generate(n));
        long pairs = IntStream.range(0, n / 2)
                .filter(i -> bits.get(2 * i) && bits.get(2 * i + 1))
                .count();
        double both = chance * chance;

        assertThat((double) bits.cardinality() / n).isCloseTo(chance, within(4 * Math.sqrt(chance * (1 - chance) / n)));
        assertThat(pairs / 1.5e6).isCloseTo(both, within(4 * Math.sqrt(both * (1 - both) / 1.5e6)));
    }

    @Test
    void markersRiseAndFallByTheEffect() {
        SimulatedImage image =
                Simulation.of(100, 100, 20).withMarkers(2).withEffect(0.4).simulate();
        IntFunction<double[]> mean = positive -> image.spectra()
                .subset(IntStream.range(0, 10_000)
                        .filter(row -> image.labels().isPositive(row) == (positive == 1))
                        .toArray())
                .mean(Execution.defaults());
        double[] tumour = mean.apply(1);
        double[] stroma = mean.apply(0);

        for (int j = 0; j < 20; j++) {
            int marker = image.markers().indexOf(j);
            assertThat(tumour[j] / stroma[j]).isCloseTo(marker < 0 ? 1 : marker == 0 ? 1.4 : 0.6, within(0.06));
        }
        // 20 ions of intensity ¼, and 30% more in 30% of the pixels.
        assertThat(stroma[image.markers().get(0)]).isCloseTo(5 * 1.09, within(0.1));
    }
}
