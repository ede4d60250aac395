package org.ordstat.mixture.distribution;

import java.util.stream.IntStream;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;

/** Holds the squared Mahalanobis distances of some rows against their law under a mixture: the numbers of a Q-Q plot. */
public final class DistanceCheck {
    /** Each point of the plot costs a quantile, so a long sample shows its top ranks and a spread of the rest. */
    private static final int TOP_RANKS = 60;

    private static final int SPREAD_RANKS = 140;

    private final DistanceLaw law;
    private final double[] sorted;

    private DistanceCheck(DistanceLaw law, double[] sorted) {
        this.law = law;
        this.sorted = sorted;
    }

    /** Holds the rows' squared distances, one observation a row, against their distribution under the mixture. */
    public static DistanceCheck of(Mixture mixture, double[][] rows) {
        return new DistanceCheck(
                mixture.distanceLaw(), Vectors.sorted(mixture.density(rows).distances()));
    }

    /** The number of rows outside the ellipsoid that holds this share of the mixture. */
    public int outside(double share) {
        double far = law.quantile(share).get(0);
        return (int) Vectors.count(sorted, distance -> distance > far);
    }

    /** The distances in rising order: the 60 greatest, and an even spread of at most 140 others. */
    public double[] observed() {
        return ranks().mapToDouble(rank -> sorted[rank]).toArray();
    }

    /** The mixture's quantile at the rank of each of those. */
    public double[] expected() {
        return law.quantile(ranks().mapToDouble(rank -> (rank + 0.5) / sorted.length)
                        .toArray())
                .toArray();
    }

    private IntStream ranks() {
        int n = sorted.length;
        return IntStream.range(0, n).filter(rank -> rank >= n - TOP_RANKS || rank % (n / SPREAD_RANKS + 1) == 0);
    }

    @Override
    public String toString() {
        return Summary.of(this).with("rows", sorted.length).with("law", law).toString();
    }
}
