package org.ordstat.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.spi.Execution;

class SortingTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 24, 25, 1000, 100_000, 600_001})
    void agreesWithTheLibrarySortAndLeavesItsInput(int size) {
        Random random = new Random(size);
        List<DoubleSupplier> laws = List.of(
                random::nextGaussian,
                () -> random.nextInt(5) - 2,
                () -> 1e9 + random.nextDouble(),
                () -> Math.scalb(random.nextGaussian(), random.nextInt(2000) - 1000),
                () -> random.nextInt(100) == 0 ? Double.NEGATIVE_INFINITY : 1 + Math.scalb(1.0, -random.nextInt(53)));
        for (DoubleSupplier law : laws) {
            double[] values = DoubleStream.generate(law).limit(size).toArray();
            double[] expected = values.clone();
            double[] sorted = Sorting.sorted(values);

            double[] inSlices =
                    Sorting.sorted(values, Chunks.on(Execution.defaults().withThreads(3)));

            assertThat(values).isEqualTo(expected);
            Arrays.sort(expected);
            assertThat(sorted).isEqualTo(expected);
            assertThat(inSlices).isEqualTo(expected);
        }
    }
}
