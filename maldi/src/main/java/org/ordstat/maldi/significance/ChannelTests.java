package org.ordstat.maldi.significance;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.rank.CountedBlocks;
import org.ordstat.maldi.screen.Blocks;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.maldi.statistic.Auc;
import org.ordstat.maldi.statistic.SumOfSquares;
import org.ordstat.maldi.statistic.Xi;
import org.ordstat.maldi.statistic.XiLimit;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Permutations;
import org.ordstat.numerics.Vectors;
import org.ordstat.numerics.ranks.Limit;
import org.ordstat.numerics.ranks.RankSumLaw;
import org.ordstat.numerics.ranks.RankSumShape;
import org.ordstat.numerics.ranks.RankSumTail;
import org.ordstat.numerics.ranks.RankSumTest;
import org.ordstat.numerics.ranks.RankTest;
import org.ordstat.numerics.ranks.Splits;
import org.ordstat.numerics.ranks.Ties;
import org.ordstat.spi.Tail;

/** The rank tests of the channels of one data set. Channels without ties share one exact law. */
final class ChannelTests {
    /** The steps that a law may take which all untied channels share: under a second. */
    static final double PATIENT_STEPS = 1e8;

    private final ChannelStatistic statistic;
    private final int spectra;
    private final int positives;
    private final double stepsOfBlock;
    private final Ties untied;
    private final boolean untiedIsCheap;
    private @Nullable RankSumShape untiedShape;
    private @Nullable RankSumLaw untiedRankSum;
    private double @Nullable [] untiedStrengths;

    ChannelTests(ChannelStatistic statistic, int spectra, int positives, double stepsOfBlock) {
        this.statistic = statistic;
        this.spectra = spectra;
        this.positives = positives;
        this.stepsOfBlock = stepsOfBlock;
        untied = new Ties(IntStream.generate(() -> 1).limit(spectra).toArray(), positives, spectra);
        untiedIsCheap = statistic instanceof Auc
                ? RankSumTest.hasCheapLaw(untied, PATIENT_STEPS / 5)
                : Splits.hasAtMost(untied, PATIENT_STEPS / stepsOfBlock / (10.0 + spectra));
    }

    /** Valid as long as the blocks are. {@code value} is their statistic. */
    RankTest of(Blocks blocks, double value) {
        Ties ties = blocks.count() == spectra ? untied : new Ties(CountedBlocks.sizesOf(blocks), positives, spectra);
        return statistic instanceof Auc
                ? new OfRankSum(new RankSumTest(ties, Auc.doubledExcess(blocks), Tail.BOTH))
                : new OfAny(ties, blocks, value);
    }

    private boolean isUntied(Ties ties) {
        return ties.sizes().length == spectra;
    }

    private synchronized RankSumShape untiedShape() {
        if (untiedShape == null) {
            untiedShape = RankSumShape.of(untied);
        }
        return untiedShape;
    }

    private synchronized RankSumLaw untiedRankSum() {
        if (untiedRankSum == null) {
            untiedRankSum = new RankSumLaw(untied);
        }
        return untiedRankSum;
    }

    /** Without ties all splits are equally likely, so a tail is a binary search. */
    private synchronized double[] untiedStrengths(RankTest test) {
        if (untiedStrengths == null) {
            DoubleStream.Builder all = DoubleStream.builder();
            Splits.forEach(untied, split -> all.add(test.strength(split)));
            untiedStrengths = Vectors.sorted(all.build().toArray());
        }
        return untiedStrengths;
    }

    /** The AUC, whose exact and approximate laws are those of the rank sum. */
    private final class OfRankSum implements RankTest {
        private final RankSumTest sum;

        OfRankSum(RankSumTest sum) {
            this.sum = sum;
        }

        @Override
        public Ties ties() {
            return sum.ties();
        }

        @Override
        public double observed() {
            return sum.observed();
        }

        @Override
        public double strength(int[] split) {
            return sum.strength(split);
        }

        @Override
        public Optional<Limit> limit() {
            return Optional.of(sum.limit(shape()));
        }

        @Override
        public Optional<Limit> approximation() {
            return Optional.of(RankSumTail.best(ties(), shape(), sum.scoreSum(), Tail.BOTH));
        }

        private RankSumShape shape() {
            return isUntied(ties()) ? untiedShape() : RankSumShape.of(ties());
        }

        @Override
        public OptionalDouble exact(double steps) {
            if (!isUntied(ties())) {
                return sum.exact(steps);
            }
            return untiedIsCheap
                    ? OptionalDouble.of(untiedRankSum().tail(sum.scoreSum(), Tail.BOTH))
                    : OptionalDouble.empty();
        }
    }

    /** Any other statistic, a plugin's included. */
    private final class OfAny implements RankTest {
        private final Ties ties;
        private final Blocks blocks;
        private final double value;

        OfAny(Ties ties, Blocks blocks, double value) {
            this.ties = ties;
            this.blocks = blocks;
            this.value = value;
        }

        @Override
        public Ties ties() {
            return ties;
        }

        @Override
        public double observed() {
            return Scores.withRounding(statistic.strength(value));
        }

        @Override
        public double strength(int[] split) {
            return statistic.strength(statistic.value(
                    new CountedBlocks(split.length, ties.sizes(), split, spectra - positives, positives)));
        }

        @Override
        public Optional<Limit> limit() {
            OptionalDouble found = statistic.asymptoticPValue(blocks, value);
            if (found.isEmpty()) {
                return Optional.empty();
            }
            double pValue = Checks.probability("The asymptotic p-value of " + statistic.title(), found.getAsDouble());
            if (statistic instanceof Xi) {
                return Optional.of(XiLimit.judge(pValue, ties));
            }
            // The built-in laws have the variance given the ties, so ties can only move some of it into the first term.
            double widening = statistic instanceof SumOfSquares
                    ? Math.min(0.05, 0.4 * ties.tiedShare())
                    : Math.min(1, 3 * ties.tiedShare());
            return Optional.of(Limit.ofSquares(pValue, ties, widening));
        }

        @Override
        public OptionalDouble exact(double steps) {
            if (!isUntied(ties)) {
                return RankTest.super.exact(steps / stepsOfBlock);
            }
            if (statistic instanceof Xi) {
                return OptionalDouble.of(Xi.exactPValueWithoutTies(blocks));
            }
            if (!untiedIsCheap) {
                return OptionalDouble.empty();
            }
            double[] strengths = untiedStrengths(this);
            int found = Arrays.binarySearch(strengths, Permutations.leastHit(observed()));
            return OptionalDouble.of((double) (strengths.length - (found < 0 ? -found - 1 : found)) / strengths.length);
        }
    }
}
