package org.ordstat.homogeneity.ratio;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.ordstat.homogeneity.sample.Samples;
import org.ordstat.numerics.Bisection;
import org.ordstat.numerics.Normal;

/** Takes a variable to the normal quantile of its mid-rank in a pooled sample. It is linear between knots, and level beyond the last. */
public final class NormalScores {
    /** The knots lie this far apart in the score, which bounds the error of the interpolation. */
    private static final double SPACING = 0.01;

    private final double[] knots;
    private final double[] scores;

    public NormalScores(double[] sorted) {
        DoubleStream.Builder values = DoubleStream.builder();
        DoubleStream.Builder quantiles = DoubleStream.builder();
        double nextShare = 0;
        for (int from = 0, to = 0; from < sorted.length; from = to) {
            while (to < sorted.length && sorted[to] == sorted[from]) {
                to++;
            }
            double share = ((double) from + to) / 2 / sorted.length;
            if (share >= nextShare || to == sorted.length) {
                double score = Normal.quantile(share);
                values.add(sorted[from] + 0.0);
                quantiles.add(score);
                nextShare = Normal.cdf(score + SPACING);
            }
        }
        knots = values.build().toArray();
        scores = quantiles.build().toArray();
    }

    public double of(double value) {
        // Adding 0 makes one value of both zeros.
        int found = Arrays.binarySearch(knots, value + 0.0);
        int above = -found - 1;
        if (found >= 0 || above == 0 || above == knots.length) {
            return scores[found >= 0 ? found : Math.max(0, above - 1)];
        }
        double share = (value - knots[above - 1]) / (knots[above] - knots[above - 1]);
        // Only a gap that overflows gives no share.
        return scores[above - 1] + (Double.isNaN(share) ? 0.5 : share) * (scores[above] - scores[above - 1]);
    }

    /**
     * The scores of a sorted part of the pooled sample, with equal values spread evenly over the ranks that they share. Two samples then have the
     * ratio of their frequencies throughout that range, so their divergence stays what it was, and they have densities.
     */
    public double[] spread(double[] sorted, double[] pooled) {
        double[] spread = new double[sorted.length];
        for (int from = 0, to; from < sorted.length; from = to) {
            double value = sorted[from];
            to = Samples.countUpTo(sorted, value, 0);
            int below = Bisection.first(0, pooled.length, i -> pooled[i] >= value);
            int tied = Samples.countUpTo(pooled, value, 0) - below;
            for (int i = from; i < to; i++) {
                double score = tied == 1
                        ? of(value)
                        : Normal.quantile((below + (i - from + 0.5) * tied / (to - from)) / pooled.length);
                spread[i] = i == 0 ? score : Math.max(spread[i - 1], score);
            }
        }
        return spread;
    }
}
