package org.ordstat.maldi.classify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.names.ClassNames;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.RowOrder;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Qualified;

/** For each of some spectra, the chance of class 1 and the class that follows from it. Immutable. */
public final class Predictions implements Qualified {
    private final double[] probabilities;
    private final boolean[] outside;
    private final List<String> classes;
    private final List<Assumption> assumes;
    private final List<Caveat> caveats;

    /**
     * One point of the ROC curve.
     *
     * @param threshold the least probability that counts as class 1
     * @param falsePositiveRate 1 − specificity
     * @param sensitivity the share of class 1 that is recognised
     */
    public record RocPoint(double threshold, double falsePositiveRate, double sensitivity) {}

    Predictions(double[] probabilities, List<String> classes, List<Assumption> assumes, List<Caveat> caveats) {
        this(probabilities, new boolean[probabilities.length], classes, assumes, caveats);
    }

    Predictions(
            double[] probabilities,
            boolean[] outside,
            List<String> classes,
            List<Assumption> assumes,
            List<Caveat> caveats) {
        this.outside = outside;
        this.probabilities = probabilities;
        this.classes = List.copyOf(classes);
        this.assumes = List.copyOf(assumes);
        this.caveats = List.copyOf(caveats);
    }

    /** For a forest, the share of the trees that vote for class 1. It ranks the spectra, and is no calibrated risk. */
    public double[] probabilities() {
        return probabilities.clone();
    }

    /** The names of class 0 and class 1. */
    public List<String> classes() {
        return classes;
    }

    /** Whether this spectrum, from 0, is predicted to be of class 1. */
    public boolean isPositive(int spectrum) {
        return probabilities[spectrum] > 0.5;
    }

    /** Whether this spectrum lies far outside the training in most channels, as bare glass does. Its class then means nothing. */
    public boolean isOutside(int spectrum) {
        return outside[spectrum];
    }

    /** The number of spectra in class 0 and in class 1, without those that are {@linkplain #isOutside outside}. */
    public int[] counts() {
        int[] counts = new int[2];
        IntStream.range(0, outside.length)
                .filter(row -> !outside[row])
                .forEach(row -> counts[isPositive(row) ? 1 : 0]++);
        return counts;
    }

    /** The name of each spectrum's class. */
    public List<String> predicted() {
        return Lists.of(probabilities.length, row -> classes.get(isPositive(row) ? 1 : 0));
    }

    /** The mean share that is right, over those of the two classes that {@code truth} has. It names each spectrum's class; other names are passed over. */
    public double balancedAccuracy(List<String> truth) {
        requireOneEach(truth);
        return IntStream.range(0, 2)
                .boxed()
                .flatMapToDouble(index -> IntStream.range(0, truth.size())
                        .filter(row -> truth.get(row).equals(classes.get(index)))
                        .map(row -> isPositive(row) == (index == 1) ? 1 : 0)
                        .average()
                        .stream())
                .average()
                .orElseThrow(() -> new InvalidInputException("No spectrum is labelled " + classes.get(0) + " or "
                        + classes.get(1) + ", the classes of the model. There are: "
                        + ClassNames.listed(ClassNames.alphabetical(truth)) + "."));
    }

    /** From (0, 0) to (1, 1), with a point for each distinct probability. It is empty unless {@code truth} has both classes. */
    public List<RocPoint> roc(List<String> truth) {
        requireOneEach(truth);
        int[] classOf = truth.stream().mapToInt(classes::indexOf).toArray();
        int[] order = Indices.where(RowOrder.of(probabilities), row -> classOf[row] >= 0);
        double positives = IntStream.of(order).map(row -> classOf[row]).sum();
        if (positives == 0 || positives == order.length) {
            return List.of();
        }
        List<RocPoint> curve = new ArrayList<>(List.of(new RocPoint(Double.POSITIVE_INFINITY, 0, 0)));
        int[] above = new int[2];
        for (int i = order.length - 1; i >= 0; i--) {
            above[classOf[order[i]]]++;
            if (i == 0 || probabilities[order[i - 1]] < probabilities[order[i]]) {
                curve.add(new RocPoint(
                        probabilities[order[i]], above[0] / (order.length - positives), above[1] / positives));
            }
        }
        return curve;
    }

    /** The area under {@link #roc}, if there is one. */
    public OptionalDouble auc(List<String> truth) {
        List<RocPoint> curve = roc(truth);
        return IntStream.range(1, curve.size())
                .mapToDouble(i ->
                        (curve.get(i).falsePositiveRate() - curve.get(i - 1).falsePositiveRate())
                                * (curve.get(i).sensitivity() + curve.get(i - 1).sensitivity())
                                / 2)
                .reduce(Double::sum);
    }

    private void requireOneEach(List<String> truth) {
        if (truth.size() != probabilities.length) {
            throw new InvalidInputException(
                    "There are " + truth.size() + " labels for " + probabilities.length + " spectra.");
        }
    }

    @Override
    public List<Assumption> assumes() {
        return assumes;
    }

    @Override
    public List<Caveat> caveats() {
        return caveats;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Predictions that
                && Arrays.equals(probabilities, that.probabilities)
                && Arrays.equals(outside, that.outside)
                && classes.equals(that.classes)
                && caveats.equals(that.caveats);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(probabilities);
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("spectra", probabilities.length)
                .caveats(caveats)
                .toString();
    }
}
