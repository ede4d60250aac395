package org.ordstat.maldi.rank;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RankerTest {
    @Test
    void ranksAsAPlainSortDoesOnAwkwardValues() {
        SplittableRandom random = new SplittableRandom(3);
        List<DoubleSupplier> laws = List.of(
                random::nextGaussian,
                () -> random.nextBoolean() ? 0 : random.nextDouble(),
                () -> random.nextInt(3) * (random.nextBoolean() ? 1.0 : -1.0),
                () -> random.nextInt(50) == 0 ? -1e300 : 1 + random.nextInt(999) * 0x1p-52,
                () -> random.nextInt(4) * Double.MIN_VALUE,
                () -> Math.scalb(random.nextDouble() - 0.5, random.nextInt(-1000, 1000)));
        for (int n : new int[] {1, 24, 25, 300, 20_000}) {
            Ranker ranker = new Ranker(n);
            for (DoubleSupplier law : laws) {
                double[] values = DoubleStream.generate(law).limit(n).toArray();
                double[] distinct = Arrays.stream(values)
                        .map(v -> v + 0.0)
                        .sorted()
                        .distinct()
                        .toArray();

                assertThat(ranker.rank(values).denseRanks())
                        .isEqualTo(Arrays.stream(values)
                                .mapToInt(v -> Arrays.binarySearch(distinct, v + 0.0))
                                .toArray());
            }
        }
    }
}
