package org.ordstat.homogeneity.sample;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordstat.homogeneity.events.WeightedSample;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.RowOrder;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;

/**
 * A sorted sample whose values have positive masses. These sum to the sample's size, so that a formula for
 * repeated values serves weighted events too.
 */
public final class Masses {
    /** The interquartile range of the standard normal law, as R's bw.SJ rounds it. */
    private static final double NORMAL_QUARTILE_RANGE = 1.349;

    public final double[] sorted;
    public final double size;

    /** Whether the masses come from weights, and are no counts. */
    public final boolean weighted;

    /** Null if each is 1. */
    private final double @Nullable [] masses;

    /** The values in the order given, for the check of their independence. A histogram has no such order. */
    private final double[] unsorted;

    private Masses(double[] sorted, double @Nullable [] masses, double size, boolean weighted, double[] unsorted) {
        this.sorted = sorted;
        this.masses = masses;
        this.size = size;
        this.weighted = weighted;
        this.unsorted = unsorted;
    }

    public static Masses plain(double[] sorted) {
        return new Masses(sorted, null, sorted.length, false, sorted);
    }

    public static Masses of(String name, double[] values) {
        return new Masses(Samples.sorted(name, values), null, values.length, false, values);
    }

    public static Masses of(String name, WeightedSample sample) {
        double[] values = sample.values();
        if (isPlain(sample)) {
            return of(name, values);
        }
        double[] ordered = Samples.sorted(name, values);
        double[] masses = sample.weights();
        if (sample.hasWeights()) {
            double largest = Vectors.max(masses);
            double total = Vectors.sum(masses, weight -> weight / largest);
            Arrays.setAll(masses, row -> masses[row] / largest * (sample.size() / total));
        }
        double[] byRank = Arrays.equals(ordered, values) ? masses : Vectors.pick(masses, RowOrder.of(values));
        double[] sorted = withMass(ordered, byRank);
        return new Masses(
                sorted,
                withMass(byRank, byRank),
                sample.size(),
                sample.hasWeights(),
                sample.hasCounts() ? sorted : withMass(values, masses));
    }

    private static double[] withMass(double[] values, double[] masses) {
        double[] kept = new double[values.length];
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            kept[count] = values[i];
            count += masses[i] > 0 ? 1 : 0;
        }
        return Arrays.copyOf(kept, count);
    }

    /** The same masses at other places, which must not fall. */
    public Masses movedTo(double[] places) {
        return new Masses(places, masses, size, weighted, unsorted);
    }

    public static boolean isPlain(WeightedSample sample) {
        return !sample.hasWeights() && !sample.hasCounts();
    }

    public boolean isPlain() {
        return masses == null;
    }

    public double at(int index) {
        return masses == null ? 1 : masses[index];
    }

    /** Of the values from {@code from} up to but not including {@code to}. */
    public double between(int from, int to) {
        return masses == null ? to - from : Dots.sum(masses, from, to);
    }

    public List<Caveat> dependence(Masses other) {
        return Samples.dependence(unsorted, other.unsorted, sorted, other.sorted);
    }

    /** With the quantiles that are R's default. */
    public double quartileRange() {
        return quantileAboveMiddle(0.75) - quantileAboveMiddle(0.25);
    }

    /** The lesser of the standard deviation and its estimate from the quartiles, unless the quartiles coincide. */
    public double spread() {
        double robust = quartileRange() / NORMAL_QUARTILE_RANGE;
        double deviation = masses == null ? Samples.standardDeviation(sorted) : standardDeviation();
        return robust > 0 ? Math.min(deviation, robust) : deviation;
    }

    private double standardDeviation() {
        double range = Samples.range(sorted);
        if (range < Double.MIN_NORMAL || size <= 1) {
            return 0;
        }
        double origin = sorted[sorted.length / 2];
        double mean = 0;
        for (int i = 0; i < sorted.length; i++) {
            mean += at(i) / size * (sorted[i] - origin);
        }
        double squares = 0;
        for (int i = 0; i < sorted.length; i++) {
            double deviation = (sorted[i] - origin - mean) / range;
            squares += at(i) * deviation * deviation;
        }
        return range * Math.sqrt(squares / (size - 1));
    }

    private double quantileAboveMiddle(double share) {
        double position = share * (size - 1);
        int below = (int) position;
        return valueAt(below) - sorted[sorted.length / 2] + (position - below) * (valueAt(below + 1) - valueAt(below));
    }

    /** The value in the middle of this unit of mass, counted from 0. */
    private double valueAt(int place) {
        if (masses == null) {
            return sorted[Math.min(place, sorted.length - 1)];
        }
        int index = 0;
        for (double reached = masses[0]; reached < place + 0.5 && index < sorted.length - 1; reached += masses[index]) {
            index++;
        }
        return sorted[index];
    }
}
