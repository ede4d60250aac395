package org.ordstat.homogeneity.sample;

import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.ordstat.homogeneity.events.WeightedSample;
import org.ordstat.numerics.Shuffles;
import org.ordstat.numerics.Vectors;

/**
 * A sorted pooled sample, cut into runs that are at most a given width long. A run stands at the mean of its values, so a lone
 * value stays where it is. The bins depend on the pooled values alone, so they are the same for the data and for every split.
 */
public final class Bins {
    private final double[] pooled;
    private final int[] ofValue;
    private final double[] means;
    private final double[] sizes;

    /** The histograms of two samples. */
    public record Split(WeightedSample first, WeightedSample second) {}

    public Bins(double[] pooled, double width) {
        this.pooled = pooled;
        ofValue = new int[pooled.length];
        double[] centres = new double[pooled.length];
        int bin = 0;
        for (int from = 0, to; from < pooled.length; from = to, bin++) {
            to = Samples.countUpTo(pooled, pooled[from], width);
            Arrays.fill(ofValue, from, to, bin);
            centres[bin] = pooled[from] + Samples.meanAbove(pooled[from], Arrays.copyOfRange(pooled, from, to));
        }
        means = Arrays.copyOf(centres, bin);
        sizes = counts(ofValue, pooled.length);
    }

    public int count() {
        return means.length;
    }

    /** The split whose first sample has these of the pooled values. */
    public Split splitAt(double[] first) {
        int[] bins = Arrays.stream(first)
                .mapToInt(value -> ofValue[Samples.countUpTo(pooled, value, 0) - 1])
                .toArray();
        return split(counts(bins, bins.length), true);
    }

    /** Deals the values as a {@link RandomSplit} does. The result is for one thread. */
    public Function<UniformRandomProvider, Split> dealer(int firstSize) {
        int[] shuffled = ofValue.clone();
        int smaller = Math.min(firstSize, pooled.length - firstSize);
        return random -> {
            Shuffles.front(shuffled, smaller, random);
            return split(counts(shuffled, smaller), smaller == firstSize);
        };
    }

    private double[] counts(int[] bins, int length) {
        double[] counts = new double[means.length];
        for (int i = 0; i < length; i++) {
            counts[bins[i]]++;
        }
        return counts;
    }

    private Split split(double[] counts, boolean areOfFirst) {
        double[] rest = Vectors.of(counts.length, bin -> sizes[bin] - counts[bin]);
        return new Split(
                WeightedSample.ofCounts(means, areOfFirst ? counts : rest),
                WeightedSample.ofCounts(means, areOfFirst ? rest : counts));
    }
}
