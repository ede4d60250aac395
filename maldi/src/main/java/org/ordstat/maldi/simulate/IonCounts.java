package org.ordstat.maldi.simulate;

import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.ordstat.numerics.RandomStreams;

/** A mixture of two binomials, drawn by inversion from a hash, so that any channel can be read without those before it. */
final class IonCounts {
    /** The second component has this weight, and this factor on the chance. */
    private static final double WEIGHT = 0.3;

    private static final double FACTOR = 1.3;

    /** The largest mean is 94, so the mass past this count is below 2⁻⁵³. */
    private static final int MOST = 220;

    private static final int GUIDES = 256;

    private final double[] cumulative = new double[MOST + 1];
    private final int[] guide = new int[GUIDES];

    IonCounts(int trials, double chance) {
        BinomialDistribution first = BinomialDistribution.of(trials, chance);
        BinomialDistribution second = BinomialDistribution.of(trials, FACTOR * chance);
        double sum = 0;
        for (int count = 0; count < MOST; count++) {
            sum += (1 - WEIGHT) * first.probability(count) + WEIGHT * second.probability(count);
            cumulative[count] = sum;
        }
        cumulative[MOST] = 1;
        for (int cell = 1; cell < GUIDES; cell++) {
            guide[cell] = search(guide[cell - 1], (double) cell / GUIDES);
        }
    }

    int draw(long seed, int channel) {
        double uniform = (RandomStreams.childSeed(seed, channel) >>> 11) * 0x1p-53;
        return search(guide[(int) (uniform * GUIDES)], uniform);
    }

    private int search(int from, double uniform) {
        int count = from;
        while (cumulative[count] <= uniform) {
            count++;
        }
        return count;
    }
}
