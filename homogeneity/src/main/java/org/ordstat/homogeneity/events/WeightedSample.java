package org.ordstat.homogeneity.events;

import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;

/** Values of which each has a weight, or stands for a count of equal values, or just for itself. Immutable. */
public final class WeightedSample {
    /** Two samples' counts must fit an int together. */
    private static final int MOST_COUNTED = 1_000_000_000;

    private final double[] values;
    private final double @Nullable [] weights;
    private final boolean counted;
    private final double size;

    private WeightedSample(double[] values, double @Nullable [] weights, boolean counted) {
        this.values = values;
        this.weights = weights;
        this.counted = counted;
        size = weights == null ? values.length : sizeOf(weights, counted, values.length);
    }

    /** Each value once. */
    public static WeightedSample of(double[] values) {
        return new WeightedSample(values.clone(), null, false);
    }

    /** Events with weights that are not negative. Only their ratios count, and the sample is worth (Σw)²/Σw² values. */
    public static WeightedSample ofEvents(double[] values, double[] weights) {
        return new WeightedSample(values.clone(), weights.clone(), false);
    }

    /** A histogram or a curve: each value so many times, perhaps 0, and at most 1,000,000,000 in all. */
    public static WeightedSample ofCounts(double[] values, double[] counts) {
        return new WeightedSample(values.clone(), counts.clone(), true);
    }

    private static double sizeOf(double[] weights, boolean counted, int length) {
        String noun = counted ? "count" : "weight";
        Checks.count("The number of " + noun + "s", weights.length, length, length);
        double largest = 0;
        for (int i = 0; i < length; i++) {
            if (!(weights[i] >= 0 && Double.isFinite(weights[i])) || (counted && weights[i] != Math.rint(weights[i]))) {
                throw new InvalidInputException("The " + noun + " of value number " + (i + 1) + " is " + weights[i]
                        + ", but must be " + (counted ? "whole" : "finite") + " and not negative.");
            }
            largest = weights[i] > largest ? weights[i] : largest;
        }
        if (largest == 0) {
            throw new InvalidInputException("All " + noun + "s are 0, so the sample is empty.");
        }
        if (counted) {
            return Checks.count("The sum of the counts", (long) Dots.sum(weights), 1, MOST_COUNTED);
        }
        double[] shares = new double[length];
        for (int i = 0; i < length; i++) {
            shares[i] = weights[i] / largest;
        }
        return Math.pow(Dots.sum(shares), 2) / Dots.dot(shares, shares);
    }

    /** A copy of the values, in the order given. */
    public double[] values() {
        return values.clone();
    }

    /** The weights or the counts, and otherwise ones. */
    public double[] weights() {
        return weights != null ? weights.clone() : Vectors.filled(values.length, 1);
    }

    /** The number of values; for events, that of the unweighted ones which would tell as much. */
    public double size() {
        return size;
    }

    /** Whether its events have weights of their own. */
    public boolean hasWeights() {
        return weights != null && !counted;
    }

    /** Whether each value stands for a whole number of events. */
    public boolean hasCounts() {
        return counted;
    }

    @Override
    public String toString() {
        return Summary.of(this).with("rows", values.length).with("size", size).toString();
    }
}
