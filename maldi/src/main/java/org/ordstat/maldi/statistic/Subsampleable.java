package org.ordstat.maldi.statistic;

import org.ordstat.maldi.screen.ChannelStatistic;

/** A statistic that can be averaged over subsamples. */
public interface Subsampleable extends ChannelStatistic {
    /** The value for no association, which a subsample of one class takes. */
    double neutral();

    /** The mean over all subsamples of this size, from classes of these sizes. */
    ChannelStatistic overAllSubsamples(int size, int negatives, int positives);

    /** The chance that a subsample holds both classes. */
    static double chanceOfBothClasses(int size, int negatives, int positives) {
        double allNegative = 1;
        double allPositive = 1;
        for (int i = 0; i < size; i++) {
            allNegative *= Math.max(0.0, negatives - i) / (negatives + positives - i);
            allPositive *= Math.max(0.0, positives - i) / (negatives + positives - i);
        }
        return 1 - allNegative - allPositive;
    }
}
