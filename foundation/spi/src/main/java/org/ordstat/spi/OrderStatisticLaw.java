package org.ordstat.spi;

import java.util.List;

/** The joint law of the order statistics of independent values. {@code org.ordstat:ordstat-core} provides it. */
public interface OrderStatisticLaw {
    /** The d that the two-sided Kolmogorov-Smirnov distance of n values exceeds with chance {@code alpha}. */
    double kolmogorovCriticalValue(int n, double alpha, Execution execution);

    /** The one-sided band of equal local levels: some order statistic of n uniform values is below its bound with chance {@code alpha}. */
    default double[] equalLocalLevels(int n, double alpha, Execution execution) {
        throw new UnsupportedOperationException(getClass().getName() + " gives no band of equal local levels.");
    }

    /**
     * Counts the values of two groups from left to right, and reports where their total first falls short.
     *
     * <p>The listener hears each (checkpoint, counts) with the chance that every earlier checkpoint was met, this one is
     * not, and the counts stand so. One outcome may come in several parts, to be added. Calls come one at a time, in an
     * order that does not depend on the threads.
     *
     * @param checkpoints in order from left to right
     * @param tolerance the total chance that may go unreported; 0 reports all that a double can hold
     * @return a bound on the chance that went unreported, at most the tolerance unless that is 0
     */
    double firstShortfall(
            Groups groups,
            List<Checkpoint> checkpoints,
            double tolerance,
            ShortfallListener listener,
            Execution execution);

    /** How the values fall into two groups. */
    sealed interface Groups {
        /** The number of values in both groups together. */
        int size();
    }

    /** Groups of given sizes. */
    record FixedGroups(int first, int second) implements Groups {
        @Override
        public int size() {
            return first + second;
        }
    }

    /** Each of {@code size} values is in the first group with the chance {@code firstShare}. */
    record RandomGroups(int size, double firstShare) implements Groups {}

    /**
     * A point at or below which at least {@code required} values must lie.
     *
     * @param first the distribution function of the first group there
     * @param second that of the second group
     */
    record Checkpoint(Chance first, Chance second, int required) {}

    /** Hears the outcomes of {@link #firstShortfall}. */
    @FunctionalInterface
    interface ShortfallListener {
        /** With this chance the first shortfall is at {@code checkpoint}, with these counts of each group at or below it. */
        void shortfall(int checkpoint, int firstCount, int secondCount, double chance);
    }
}
