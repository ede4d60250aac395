package org.ordstat.maldi.significance;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.LogBeta;
import org.ordstat.maldi.rank.CountedBlocks;
import org.ordstat.maldi.screen.Blocks;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Sorting;

/** The permutation law of any statistic, from every way to share the smaller class among the blocks. */
final class Enumeration {
    private final ChannelStatistic statistic;
    private final CountedBlocks blocks;
    private final boolean placesPositives;

    /** The number of spectra from each block on. */
    private final int[] capacity;

    private final double logOfAllWays;
    private double[] strengths = new double[16];
    private double[] chances = new double[16];
    private int size;
    private boolean sortedAndEquallyLikely;

    Enumeration(ChannelStatistic statistic, Blocks observed) {
        this.statistic = statistic;
        int[] sizes = CountedBlocks.sizesOf(observed);
        placesPositives = observed.positives() <= observed.negatives();
        int[] positives = placesPositives ? new int[sizes.length] : sizes.clone();
        blocks = new CountedBlocks(sizes.length, sizes, positives, observed.negatives(), observed.positives());
        capacity = new int[sizes.length + 1];
        for (int block = sizes.length - 1; block >= 0; block--) {
            capacity[block] = capacity[block + 1] + sizes[block];
        }
        logOfAllWays = logChoose(observed.spectra(), observed.positives());
        place(0, Math.min(observed.positives(), observed.negatives()), 0);
    }

    /** Whether one of three upper bounds on the number of ways is at most {@code most}. */
    static boolean hasAtMost(Blocks blocks, double most) {
        int placed = Math.min(blocks.positives(), blocks.negatives());
        // The count in the block with the most choices follows from the others.
        double product = 1;
        int widest = 1;
        for (int block = 0; block < blocks.count() && product <= most; block++) {
            int choices = Math.min(blocks.size(block), placed) + 1;
            product *= Math.min(choices, widest);
            widest = Math.max(choices, widest);
        }
        int slots = Math.min(blocks.spectra(), blocks.count() + placed - 1);
        return product <= most || logChoose(slots, placed) <= Math.log(most);
    }

    private static double logChoose(int n, int k) {
        return k == 0 || k == n ? 0 : -Math.log(n + 1.0) - LogBeta.value(k + 1.0, n - k + 1.0);
    }

    private void place(int firstBlock, int left, double logWays) {
        if (left == 0) {
            add(statistic.strength(statistic.value(blocks)), Math.exp(logWays - logOfAllWays));
            return;
        }
        int[] positives = blocks.inClassOne();
        for (int block = firstBlock; capacity[block] >= left; block++) {
            int ties = blocks.size(block);
            for (int taken = Math.max(1, left - capacity[block + 1]); taken <= Math.min(ties, left); taken++) {
                positives[block] = placesPositives ? taken : ties - taken;
                place(block + 1, left - taken, logWays + logChoose(ties, taken));
            }
            positives[block] = placesPositives ? 0 : ties;
        }
    }

    private void add(double strength, double chance) {
        if (size == strengths.length) {
            Chunks.stopIfInterrupted();
            strengths = Arrays.copyOf(strengths, 2 * size);
            chances = Arrays.copyOf(chances, 2 * size);
        }
        strengths[size] = strength;
        chances[size++] = chance;
    }

    /** For blocks without ties, where all ways are equally likely: makes a tail a binary search. */
    Enumeration sorted() {
        strengths = Sorting.sorted(Arrays.copyOf(strengths, size));
        sortedAndEquallyLikely = true;
        return this;
    }

    double tail(double leastHit) {
        if (sortedAndEquallyLikely) {
            int found = Arrays.binarySearch(strengths, leastHit);
            return (double) (size - (found < 0 ? -found - 1 : found)) / size;
        }
        double tail = 0;
        double all = 0;
        for (int i = 0; i < size; i++) {
            all += chances[i];
            tail += strengths[i] >= leastHit ? chances[i] : 0;
        }
        return tail / all;
    }
}
