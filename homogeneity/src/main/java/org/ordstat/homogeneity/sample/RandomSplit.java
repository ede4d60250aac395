package org.ordstat.homogeneity.sample;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Shuffles;

/** Deals a sorted pooled sample at random into two samples, which come out sorted. For one thread. */
public final class RandomSplit {
    private final double[] pooled;
    private final int firstSize;
    private final int[] order;
    private final byte[] inFirst;
    private final double[] dealt;

    public RandomSplit(double[] pooled, int firstSize) {
        this.pooled = pooled;
        this.firstSize = firstSize;
        order = Indices.below(pooled.length);
        inFirst = new byte[pooled.length];
        dealt = new double[pooled.length];
    }

    public void draw(UniformRandomProvider random) {
        int smaller = Math.min(firstSize, pooled.length - firstSize);
        byte drawnLabel = (byte) (smaller == firstSize ? 1 : 0);
        Shuffles.front(order, smaller, random);
        Arrays.fill(inFirst, (byte) (1 - drawnLabel));
        for (int i = 0; i < smaller; i++) {
            inFirst[order[i]] = drawnLabel;
        }
        int first = 0;
        int second = firstSize;
        for (int i = 0; i < pooled.length; i++) {
            // The label is unpredictable, so it picks the place by arithmetic and not by a branch.
            int label = inFirst[i];
            dealt[second + label * (first - second)] = pooled[i];
            first += label;
            second += 1 - label;
        }
    }

    public double[] first() {
        return Arrays.copyOf(dealt, firstSize);
    }

    public double[] second() {
        return Arrays.copyOfRange(dealt, firstSize, dealt.length);
    }
}
