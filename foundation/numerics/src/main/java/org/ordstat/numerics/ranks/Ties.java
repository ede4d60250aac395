package org.ordstat.numerics.ranks;

import java.util.Arrays;

/**
 * All that the null law of a rank statistic depends on.
 *
 * @param sizes those of the blocks, in rising order of their values
 * @param first the size of the first sample
 * @param total the size of both
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Ties(int[] sizes, int first, int total) {
    public static Ties of(int[] sizes, int first) {
        return new Ties(sizes, first, Arrays.stream(sizes).sum());
    }

    public int smaller() {
        return Math.min(first, total - first);
    }

    /** The index of the largest block. */
    public int largest() {
        int largest = 0;
        for (int block = 1; block < sizes.length; block++) {
            largest = sizes[block] > sizes[largest] ? block : largest;
        }
        return largest;
    }

    /** The chance that two different values are tied. */
    public double tiedShare() {
        double pairs = 0;
        for (int size : sizes) {
            pairs += size * (size - 1.0);
        }
        return pairs / (total * (total - 1.0));
    }

    /** Each block's midrank less the mean rank, doubled so that it is whole. */
    public long[] scores() {
        long[] scores = new long[sizes.length];
        long below = 0;
        for (int block = 0; block < scores.length; block++) {
            scores[block] = 2 * below + sizes[block] - total;
            below += sizes[block];
        }
        return scores;
    }

    /** The first sample's sum of {@link #scores}, which is 2U − nm. */
    public long scoreSum(int[] split) {
        long sum = 0;
        long below = 0;
        for (int block = 0; block < sizes.length; block++) {
            sum += split[block] * (2 * below + sizes[block] - total);
            below += sizes[block];
        }
        return sum;
    }
}
