package org.ordstat.maldi.significance;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.rank.CountedBlocks;
import org.ordstat.maldi.screen.Blocks;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.maldi.statistic.Auc;
import org.ordstat.maldi.statistic.Xi;
import org.ordstat.numerics.RankSumLaw;

/** Exact p-values for the channels of one data set. Channels without ties share one law. */
final class ExactLaws {
    /** The steps of enumeration that one law may take: under a second, and under a millisecond. */
    private static final double PATIENT_STEPS = 5e7;

    private static final double QUICK_STEPS = 1e5;

    /** Up to here the rank-sum law takes under a millisecond. */
    private static final int QUICK_RANK_SUM = 60;

    private final ChannelStatistic statistic;
    private final int spectra;
    private final boolean patient;
    private final double stepsOfBlock;
    private @Nullable RankSumLaw untiedRankSum;
    private @Nullable Enumeration untiedEnumeration;

    ExactLaws(ChannelStatistic statistic, int spectra, boolean patient, double stepsOfBlock) {
        this.statistic = statistic;
        this.spectra = spectra;
        this.patient = patient;
        this.stepsOfBlock = stepsOfBlock;
    }

    /** Empty if it would take too long. */
    OptionalDouble pValue(Blocks blocks, double strength) {
        boolean untied = blocks.count() == spectra;
        if (statistic instanceof Xi && untied) {
            return OptionalDouble.of(Xi.exactPValueWithoutTies(blocks));
        }
        if (statistic instanceof Auc && spectra <= (patient || untied ? RankSumLaw.MOST_VALUES : QUICK_RANK_SUM)) {
            RankSumLaw law = untied ? untiedRankSum(blocks) : rankSum(blocks);
            return OptionalDouble.of(law.twoSidedTail(Math.abs(Auc.doubledExcess(blocks))));
        }
        double steps = (patient || untied ? PATIENT_STEPS : QUICK_STEPS) / stepsOfBlock;
        if (!Enumeration.hasAtMost(blocks, steps / blocks.count())) {
            return OptionalDouble.empty();
        }
        Enumeration law = untied ? untiedEnumeration(blocks) : new Enumeration(statistic, blocks);
        return OptionalDouble.of(law.tail(Scores.leastHit(strength)));
    }

    private static RankSumLaw rankSum(Blocks blocks) {
        return RankSumLaw.of(CountedBlocks.sizesOf(blocks), blocks.positives());
    }

    private synchronized RankSumLaw untiedRankSum(Blocks blocks) {
        if (untiedRankSum == null) {
            untiedRankSum = rankSum(blocks);
        }
        return untiedRankSum;
    }

    private synchronized Enumeration untiedEnumeration(Blocks blocks) {
        if (untiedEnumeration == null) {
            untiedEnumeration = new Enumeration(statistic, blocks).sorted();
        }
        return untiedEnumeration;
    }
}
