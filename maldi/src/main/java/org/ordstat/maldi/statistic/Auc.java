package org.ordstat.maldi.statistic;

import java.util.OptionalDouble;
import org.ordstat.maldi.rank.CountedBlocks;
import org.ordstat.maldi.screen.Blocks;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.numerics.ranks.RankSumShape;
import org.ordstat.numerics.ranks.RankSumTail;
import org.ordstat.numerics.ranks.Ties;
import org.ordstat.spi.Tail;

/**
 * The area under the ROC curve, with the Mann-Whitney test.
 *
 * @param shrinkage the factor on the distance from ½, which is below 1 for a mean over subsamples
 */
public record Auc(double shrinkage) implements Subsampleable {
    @Override
    public String title() {
        return "AUC";
    }

    /** 2U − n₀n₁: the pairs that class 1 wins, less those that it loses. */
    public static long doubledExcess(Blocks blocks) {
        if (blocks.count() == blocks.spectra()) {
            long rankSum = 0;
            for (int rank = 0; rank < blocks.count(); rank++) {
                rankSum += rank & -blocks.positivesIn(rank);
            }
            return 2 * rankSum - (blocks.count() - 1L) * blocks.positives();
        }
        long doubledRankSum = 0;
        long below = 0;
        for (int block = 0; block < blocks.count(); block++) {
            doubledRankSum += blocks.positivesIn(block) * (2 * below + blocks.size(block));
            below += blocks.size(block);
        }
        return doubledRankSum - below * blocks.positives();
    }

    @Override
    public double value(Blocks blocks) {
        double pairs = (double) blocks.negatives() * blocks.positives();
        return (pairs + shrinkage * doubledExcess(blocks)) / (2 * pairs);
    }

    /** Taken from the upper side, where 1 − value rounds as the mirrored channel's value does. */
    @Override
    public double strength(double value) {
        return Math.max(value, 1 - value) - 0.5;
    }

    @Override
    public OptionalDouble asymptoticPValue(Blocks blocks, double value) {
        Ties ties = new Ties(CountedBlocks.sizesOf(blocks), blocks.positives(), blocks.spectra());
        double excess = Math.rint(Math.abs(2 * value - 1) * blocks.negatives() * blocks.positives() / shrinkage);
        return OptionalDouble.of(RankSumTail.normal(RankSumShape.of(ties), (long) excess, Tail.BOTH));
    }

    @Override
    public double neutral() {
        return 0.5;
    }

    /** The AUC is a U-statistic, so only the subsamples of one class move its mean. */
    @Override
    public ChannelStatistic overAllSubsamples(int size, int negatives, int positives) {
        return new Auc(Subsampleable.chanceOfBothClasses(size, negatives, positives));
    }
}
