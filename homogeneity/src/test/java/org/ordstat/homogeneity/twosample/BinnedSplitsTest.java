package org.ordstat.homogeneity.twosample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordstat.homogeneity.Draws;
import org.ordstat.homogeneity.divergence.Divergence;
import org.ordstat.homogeneity.divergence.DivergenceEstimator;
import org.ordstat.homogeneity.ratio.KernelDensities;
import org.ordstat.homogeneity.sample.Bins;
import org.ordstat.homogeneity.sample.RandomSplit;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Execution;

class BinnedSplitsTest {
    private static final DivergenceEstimator HELLINGER = DivergenceEstimator.of(Divergence.named("hellinger"));
    private final Random random = new Random(7);

    /** The values are normal ones to this power, which makes a spike and long tails. */
    @ParameterizedTest
    @CsvSource({"1, 1000", "1, 2800", "3, 1500"})
    void aSplitOfBinsHasNearlyTheStatisticOfTheSameSplitOfValues(int power, int firstSize) {
        double[] pooled = DoubleStream.generate(() -> Math.pow(random.nextGaussian(), power))
                .limit(3000)
                .sorted()
                .toArray();
        KernelDensities kernels = KernelDensities.AUTOMATIC.coarse();
        DivergenceEstimator coarse = HELLINGER.withRatio(kernels);
        Bins bins = new Bins(pooled, kernels.leastBandwidth(pooled) / 4);
        Function<UniformRandomProvider, Bins.Split> dealer = bins.dealer(firstSize);
        RandomSplit plain = new RandomSplit(pooled, firstSize);
        double[] ofValues = new double[30];
        double[] changes = new double[ofValues.length];
        for (int draw = 0; draw < ofValues.length; draw++) {
            plain.draw(RandomStreams.stream(1, draw));
            Bins.Split binned = dealer.apply(RandomStreams.stream(1, draw));

            assertThat(binned.first().size()).isEqualTo(firstSize);
            assertThat(binned.first().weights())
                    .isEqualTo(bins.splitAt(plain.first()).first().weights());
            ofValues[draw] = coarse.estimate(plain.first(), plain.second()).value();
            changes[draw] = coarse.estimate(binned.first(), binned.second()).value() - ofValues[draw];
        }
        // Only the order of the splits counts, so the change is measured against their own variance.
        assertThat(Vectors.variance(changes)).isLessThan(0.02 * Vectors.variance(ofValues));
    }

    @Test
    void thePValuesOfLargeSamplesFromOneLawAreUniform() {
        PermutationTest test = PermutationTest.of(HELLINGER).withPermutations(9);
        double[] pValues = DoubleStream.generate(
                        () -> test.test(Draws.normal(random, 1500, 0, 1), Draws.normal(random, 600, 0, 1))
                                .pValue())
                .limit(100)
                .toArray();

        // Their mean is 0.55, with a standard error of 0.029.
        assertThat(Arrays.stream(pValues).average().orElseThrow()).isBetween(0.46, 0.64);
    }

    @Test
    void aSampleWithinOneBinDiffersFromAWideOne() {
        TestResult result = PermutationTest.of(HELLINGER)
                .withPermutations(99)
                .test(Draws.normal(random, 100, 3, 1e-9), Draws.normal(random, 5000, 0, 1));

        assertThat(result.pValue()).isEqualTo(0.01);
        assertThat(result.caveats()).isEmpty();
    }

    @Test
    void theThreadsDoNotChangeThePValue() {
        double[] x = Draws.normal(random, 1000, 0, 1);
        double[] y = Draws.normal(random, 1000, 0, 1);
        PermutationTest test = PermutationTest.of(HELLINGER).withPermutations(200);

        assertThat(test.withExecution(Execution.defaults().withThreads(3))
                        .test(x, y)
                        .pValue())
                .isEqualTo(test.withExecution(Execution.defaults().withThreads(1))
                        .test(x, y)
                        .pValue());
    }
}
