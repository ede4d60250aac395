package org.ordstat.timeseries.block;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.ordstat.numerics.RandomStreams;

class RandomPartitionTest {
    /** The terms are powers of two, so the bits of a sum name its block's members. There are 9!/(1!·2!·6!) = 252 partitions. */
    @Test
    void everyPartitionIsEquallyLikely() {
        double[] terms = IntStream.range(0, 9).mapToDouble(i -> 1 << i).toArray();
        RandomPartition partition = new RandomPartition(new int[] {1, 3, 9});
        UniformRandomProvider random = RandomStreams.stream(1, 0);
        Map<List<Integer>, Integer> seen = new HashMap<>();
        double[] sums = new double[3];
        for (int draw = 0; draw < 252_000; draw++) {
            partition.drawSums(terms, random, sums);
            seen.merge(Arrays.stream(sums).mapToObj(sum -> (int) sum).toList(), 1, Integer::sum);
        }

        assertThat(seen.keySet())
                .hasSize(252)
                .allSatisfy(blocks -> assertThat(blocks).map(Integer::bitCount).containsExactly(1, 2, 6));
        // χ² with 251 degrees of freedom has a standard deviation of 22.4.
        assertThat(seen.values().stream()
                        .mapToDouble(count -> Math.pow(count - 1000, 2) / 1000)
                        .sum())
                .isBetween(251 - 4 * 22.4, 251 + 4 * 22.4);
    }
}
