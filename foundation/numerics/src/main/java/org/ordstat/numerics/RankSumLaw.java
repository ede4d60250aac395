package org.ordstat.numerics;

/** The exact permutation law of a sum of midranks, given the ties. Ranks are doubled, so that they are whole. */
public final class RankSumLaw {
    /** The work grows with the fourth power of the number of values. */
    public static final int MOST_VALUES = 200;

    /** The number of subsets with each sum, from the least sum up. */
    private final double[] ways;

    private final int leastSum;
    private final int mean;

    private RankSumLaw(double[] ways, int leastSum, int mean) {
        this.ways = ways;
        this.leastSum = leastSum;
        this.mean = mean;
    }

    /** The law for a group of {@code size} values, where {@code ties} counts each distinct value in rising order. */
    public static RankSumLaw of(int[] ties, int size) {
        int[] sums = sumsOfLowestRanks(ties);
        int total = sums.length - 1;
        // The other group's sum lies just as far from its mean.
        int drawn = Math.min(size, total - size);
        double[][] ways = new double[drawn + 1][];
        for (int k = 0; k <= drawn; k++) {
            ways[k] = new double[sums[total] - sums[total - k] - sums[k] + 1];
        }
        ways[0][0] = 1;
        for (int seen = 0; seen < total; seen++) {
            int rank = sums[seen + 1] - sums[seen];
            for (int k = Math.min(seen, drawn - 1); k >= Math.max(0, drawn - (total - seen)); k--) {
                double[] without = ways[k];
                double[] with = ways[k + 1];
                int shift = sums[k] + rank - sums[k + 1];
                int widest = sums[seen] - sums[seen - k] - sums[k];
                for (int excess = 0; excess <= widest; excess++) {
                    with[excess + shift] += without[excess];
                }
            }
        }
        return new RankSumLaw(ways[drawn], sums[drawn], drawn * (total + 1));
    }

    private static int[] sumsOfLowestRanks(int[] ties) {
        long total = 0;
        for (int tie : ties) {
            total += tie;
        }
        int[] sums = new int[Checks.count("The number of ranked values", total, 1, MOST_VALUES) + 1];
        int below = 0;
        for (int tie : ties) {
            for (int i = below; i < below + tie; i++) {
                sums[i + 1] = sums[i] + 2 * below + tie + 1;
            }
            below += tie;
        }
        return sums;
    }

    /** The chance that the doubled rank sum lies at least this far from its mean. */
    public double twoSidedTail(long doubledDistance) {
        double tail = 0;
        double all = 0;
        for (int excess = 0; excess < ways.length; excess++) {
            all += ways[excess];
            tail += Math.abs(leastSum + excess - mean) >= doubledDistance ? ways[excess] : 0;
        }
        return tail / all;
    }
}
