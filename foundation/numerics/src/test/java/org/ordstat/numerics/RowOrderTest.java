package org.ordstat.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.spi.Execution;

class RowOrderTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 24, 25, 255, 256, 300, 5_000, 65_536, 70_000, 600_000})
    void ordersAsAStableSortDoes(int n) {
        SplittableRandom random = new SplittableRandom(n);
        RowOrder order = new RowOrder(n, Chunks.on(Execution.defaults().withThreads(3)));
        List<DoubleSupplier> laws = List.of(
                random::nextGaussian,
                () -> random.nextBoolean() ? 0 : random.nextDouble(),
                () -> random.nextInt(3) * (random.nextBoolean() ? 1.0 : -1.0),
                () -> random.nextInt(50) == 0
                        ? Math.copySign(Double.POSITIVE_INFINITY, random.nextGaussian())
                        : 1 + random.nextInt(999) * 0x1p-52,
                // A sample of these is likely to hold only zeros, or to miss the outliers on both sides.
                () -> random.nextInt(200) == 0 ? random.nextGaussian() : 0,
                () -> random.nextGaussian()
                        * (random.nextInt(200) == 0 ? Math.scalb(1.0, random.nextInt(-1074, 1023)) : 1),
                () -> random.nextInt(-3, 4) * Double.MIN_VALUE,
                () -> Math.scalb(random.nextGaussian(), random.nextInt(-1074, 1025)));
        for (DoubleSupplier law : laws) {
            double[] values = DoubleStream.generate(law).limit(n).toArray();
            int[] expected = IntStream.range(0, n)
                    .boxed()
                    .sorted(Comparator.comparingDouble(row -> values[row] + 0.0))
                    .mapToInt(row -> row)
                    .toArray();

            assertThat(order.sort(values)).isEqualTo(expected);
            assertThat(order.hasTies())
                    .isEqualTo(IntStream.range(1, n).anyMatch(i -> values[expected[i]] == values[expected[i - 1]]));
            assertThat(order.byRow(order.sortedValues())).isEqualTo(values);
        }
    }
}
