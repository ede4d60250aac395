package org.ordstat.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.ordstat.numerics.Permutations.Tally;
import org.ordstat.spi.Execution;

class PermutationsTest {
    private static ToDoubleFunction<UniformRandomProvider> sumOfTwoOfFive() {
        double[] values = {1, 2, 3, 4, 5};
        return random -> {
            Shuffles.front(values, 2, random);
            return values[0] + values[1];
        };
    }

    @Test
    void thePValueIsTheShareOfSubsetsOnAnyThreadCount() {
        Tally tally =
                Permutations.of(9999, Execution.defaults().withThreads(1)).tally(8, PermutationsTest::sumOfTwoOfFive);

        assertThat(tally.pValue()).isCloseTo(0.2, within(4 * 0.004));
        assertThat(tally.standardError()).isCloseTo(0.004, within(2e-4));
        assertThat(Permutations.of(9999, Execution.defaults().withThreads(4))
                        .tally(8, PermutationsTest::sumOfTwoOfFive))
                .isEqualTo(tally);
    }

    @Test
    void aRoundingErrorDoesNotBreakATie() {
        Permutations permutations = Permutations.of(99, Execution.defaults());

        assertThat(permutations.tally(0.1 + 0.2, () -> random -> 0.3).pValue()).isEqualTo(1);
        assertThat(permutations.tally(-0.3, () -> random -> -0.1 - 0.2).pValue())
                .isEqualTo(1);
        assertThat(permutations.tally(0.3 + 1e-9, () -> random -> 0.3).pValue()).isEqualTo(0.01);
    }

    @Test
    void stoppingEarlyNeverChangesTheDecision() {
        for (int seed = 0; seed < 200; seed++) {
            Permutations permutations =
                    Permutations.of(999, Execution.defaults().withSeed(seed));

            assertThat(permutations
                                    .tallyUntilDecided(0.2, 8, PermutationsTest::sumOfTwoOfFive)
                                    .pValue()
                            <= 0.2)
                    .isEqualTo(permutations
                                    .tally(8, PermutationsTest::sumOfTwoOfFive)
                                    .pValue()
                            <= 0.2);
        }
        assertThat(Permutations.of(9999, Execution.defaults())
                        .tallyUntilDecided(0.05, 3, PermutationsTest::sumOfTwoOfFive)
                        .drawn())
                .isLessThan(1000);
    }

    @Test
    void everyOrderedDrawIsEquallyLikely() {
        UniformRandomProvider random = RandomStreams.stream(1, 0);
        Map<String, Integer> counts = new HashMap<>();
        for (int draw = 0; draw < 60_000; draw++) {
            int[] values = {0, 1, 2, 3, 4};
            Shuffles.front(values, 3, random);
            counts.merge(Arrays.toString(Arrays.copyOf(values, 3)), 1, Integer::sum);
        }

        assertThat(counts.values()).hasSize(60).allMatch(count -> Math.abs(count - 1000) < 130);
    }
}
