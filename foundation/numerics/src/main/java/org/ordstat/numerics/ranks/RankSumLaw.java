package org.ordstat.numerics.ranks;

import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Tail;

/**
 * The exact law of the first sample's sum of {@linkplain Ties#scores scores}. The count in the largest block is
 * hypergeometric, so only the values outside it cost any work: a rare trait is cheap in any number of people.
 */
public final class RankSumLaw {
    /** The number of subsets of k values outside the largest block with each sum, from the least sum up. */
    private final double[][] ways;

    private final long[] leastSums;
    private final Hypergeometric inLargest;
    private final long largestScore;

    /** −1 if the second sample is the smaller, whose sum is minus the first's. */
    private final int sign;

    public RankSumLaw(Ties ties) {
        int largest = ties.largest();
        long[] scores = ties.scores();
        inLargest = new Hypergeometric(ties.sizes()[largest], ties.smaller(), ties.total());
        largestScore = scores[largest];
        sign = ties.first() == ties.smaller() ? 1 : -1;
        int others = ties.total() - inLargest.size();
        long[] sums = new long[others + 1];
        for (int block = 0, seen = 0; block < scores.length; block++) {
            for (int i = 0; block != largest && i < ties.sizes()[block]; i++, seen++) {
                sums[seen + 1] = sums[seen] + scores[block];
            }
        }
        leastSums = sums;
        ways = count(sums, inLargest.drawn() - inLargest.greatest(), inLargest.drawn() - inLargest.least());
    }

    /** About the additions that the law takes; infinite where its table would pass 200 MB, or its counts a double. */
    public static double steps(Ties ties) {
        int largest = ties.largest();
        double others = ties.total() - ties.sizes()[largest];
        double drawn = Math.min(ties.smaller(), others);
        double span = 2.0 * (largest == 0 || largest == ties.sizes().length - 1 ? others : ties.total());
        double cells = drawn * span * Math.min(drawn / 2, others / 4) / 2;
        return cells > 1.2e7 ? Double.POSITIVE_INFINITY : others * cells;
    }

    /** {@code sums[k]} is the sum of the k lowest scores. */
    private static double[][] count(long[] sums, int fewest, int most) {
        int total = sums.length - 1;
        double[][] ways = Vectors.rows(most + 1, k -> new double[(int) (sums[total] - sums[total - k] - sums[k]) + 1]);
        ways[0][0] = 1;
        for (int seen = 0; seen < total; seen++) {
            Chunks.stopIfInterrupted();
            long score = sums[seen + 1] - sums[seen];
            for (int k = Math.min(seen, most - 1); k >= Math.max(0, fewest - (total - seen)); k--) {
                double[] without = ways[k];
                double[] with = ways[k + 1];
                int shift = (int) (sums[k] + score - sums[k + 1]);
                int widest = (int) (sums[seen] - sums[seen - k] - sums[k]);
                for (int excess = 0; excess <= widest; excess++) {
                    with[excess + shift] += without[excess];
                }
            }
        }
        return ways;
    }

    /** The chance that the sum is at least as extreme as this one. */
    public double tail(long observed, Tail side) {
        long least = Strength.of(side, observed);
        double tail = 0;
        double everything = 0;
        for (int inside = inLargest.least(); inside <= inLargest.greatest(); inside++) {
            int k = inLargest.drawn() - inside;
            long base = leastSums[k] + inside * largestScore;
            double hits = 0;
            double all = 0;
            for (int excess = 0; excess < ways[k].length; excess++) {
                all += ways[k][excess];
                hits += Strength.of(side, sign * (base + excess)) >= least ? ways[k][excess] : 0;
            }
            double chance = inLargest.chance(inside);
            tail += chance * (hits / all);
            everything += chance;
        }
        return tail / everything;
    }
}
