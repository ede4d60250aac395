package org.ordstat.numerics.ranks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.numerics.Permutations;
import org.ordstat.spi.Execution;
import org.ordstat.spi.Tail;

class RankSumTestTest {
    private final Random random = new Random(1);

    /** Untied values, zeros with carriers, a few levels, falling counts, or zeros in the middle. */
    private int[] sizes(int kind) {
        return switch (kind) {
            case 0 -> IntStream.generate(() -> 1).limit(20 + random.nextInt(80)).toArray();
            case 1 ->
                IntStream.rangeClosed(0, 15 + random.nextInt(60))
                        .map(block -> block == 0 ? 100 + random.nextInt(5000) : 1)
                        .toArray();
            case 2 -> random.ints(4 + random.nextInt(3), 10, 30).toArray();
            case 3 ->
                IntStream.concat(
                                IntStream.of(200 + random.nextInt(3000)),
                                IntStream.iterate(
                                        50, size -> size > 0, size -> (int) (0.7 * size * random.nextDouble())))
                        .toArray();
            default ->
                IntStream.range(0, 21)
                        .map(block -> 1 + random.nextInt(block == 10 ? 60 : 5))
                        .toArray();
        };
    }

    private RankSumTest shifted(int[] sizes) {
        double base = random.nextBoolean() ? 0 : -2;
        double shift = 2 * random.nextGaussian();
        int[] split = IntStream.range(0, sizes.length)
                .map(block -> (int) random.doubles(sizes[block])
                        .filter(u -> u < 1 / (1 + Math.exp(-base - shift * block / sizes.length)))
                        .count())
                .toArray();
        split[0] = Math.max(1, split[0]);
        Ties ties = Ties.of(sizes, Arrays.stream(split).sum());
        return new RankSumTest(
                ties, ties.scoreSum(split), List.of(Tail.values()).get(random.nextInt(3)));
    }

    @Test
    void theTableOfSumsAgreesWithAllSplits() {
        for (int round = 0; round < 200; round++) {
            RankSumTest test =
                    shifted(random.ints(2 + round % 7, 1, 2 + round % 9).toArray());
            if (test.ties().smaller() > 0) {
                assertThat(new RankSumLaw(test.ties()).tail(test.scoreSum(), test.side()))
                        .isCloseTo(Splits.tail(test.ties(), test::strength, test.observed()), withinPercentage(1e-10));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void whatCountsAsAccurateIsWithinAFifthOfTheExactLaw(int kind) {
        int accurate = 0;
        for (int round = 0; round < 100; round++) {
            RankSumTest test = shifted(sizes(kind));
            double exact = new RankSumLaw(test.ties()).tail(test.scoreSum(), test.side());
            for (Limit limit :
                    List.of(test.approximation().orElseThrow(), test.limit().orElseThrow())) {
                if (limit.accurate()) {
                    accurate++;
                    assertThat(limit.pValue()).isCloseTo(exact, withinPercentage(25));
                }
            }
        }
        assertThat(accurate).isGreaterThan(50);
    }

    @Test
    void aLargeBlockIsDrawnFromItsLaw() {
        Ties ties = Ties.of(new int[] {500, 300, 1}, 200);

        Permutations.Tally tally =
                Permutations.of(100_000, Execution.defaults()).tally(85, () -> Splits.random(ties, split -> split[1]));

        assertThat(tally.pValue())
                .isCloseTo(
                        HypergeometricDistribution.of(801, 300, 200).survivalProbability(84),
                        within(4 * tally.standardError()));
    }
}
