package org.ordstat.core.statistic;

import org.ordstat.core.band.Statistic;

/** A statistic whose law changes smoothly with the size of a large sample, so that smaller samples foretell it. */
public interface SettledStatistic extends Statistic {
    /** The deviation of {@code size} values that answers to this one of n. */
    default double atSize(int size, int n, double deviation) {
        return deviation;
    }

    /** Bounds on the chance that one side deviates by more. */
    LogBounds oneSide(int n, double deviation);

    /** The logarithms of a least and a greatest chance. */
    record LogBounds(double least, double greatest) {
        /** For n events of which the likeliest has this chance. */
        static LogBounds ofUnion(int n, double logChance) {
            return new LogBounds(logChance, logChance + Math.log(n));
        }
    }
}
