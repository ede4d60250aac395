package org.ordstat.homogeneity.classical;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.ordstat.homogeneity.sample.Samples;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Permutations;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.numerics.Shuffles;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Tail;

/** Welch's t-test and the F-test of two sorted samples, with their p-values for normal data and by permutation. */
public final class NormalTheory {
    /** In standard errors: an excess kurtosis that no normal samples show. */
    private static final double CLEAR_KURTOSIS = 4;

    private final boolean ofMeans;
    private final Tail side;
    private final int n;
    private final double statistic;
    private final Chance position;

    /** The pooled values about their mean, in units of their range. For the F-test each sample first loses its median, which keeps common ties tied. */
    private final double[] deck;

    private NormalTheory(
            boolean ofMeans, double[] x, double[] y, Tail side, double statistic, ContinuousDistribution law) {
        this.ofMeans = ofMeans;
        this.side = side;
        this.statistic = statistic;
        n = x.length;
        position = new Chance(law.cumulativeProbability(statistic), law.survivalProbability(statistic));
        double[] both = DoubleStream.concat(
                        Arrays.stream(ofMeans ? x : aboutMedian(x)), Arrays.stream(ofMeans ? y : aboutMedian(y)))
                .toArray();
        double[] about = centred(both);
        double size = Arrays.stream(about).map(Math::abs).max().orElseThrow();
        deck = Vectors.map(about, value -> value / size);
    }

    public static NormalTheory means(double[] x, double[] y, Tail side) {
        double xError = deviation(Samples.FIRST, x) / Math.sqrt(x.length);
        double yError = deviation(Samples.SECOND, y) / Math.sqrt(y.length);
        double error = Math.hypot(xError, yError);
        double origin = x[x.length / 2];
        double t = (Samples.meanAbove(origin, x) - Samples.meanAbove(origin, y)) / error;
        if (!Double.isFinite(t)) {
            throw new InvalidInputException("The values do not vary within either sample, so t is undefined.");
        }
        double freedom =
                1 / (Math.pow(xError / error, 4) / (x.length - 1) + Math.pow(yError / error, 4) / (y.length - 1));
        return new NormalTheory(true, x, y, side, t, TDistribution.of(freedom));
    }

    public static NormalTheory variances(double[] x, double[] y, Tail side) {
        double ratio = Math.pow(deviation(Samples.FIRST, x) / deviation(Samples.SECOND, y), 2);
        if (!Double.isFinite(ratio)) {
            throw new InvalidInputException(
                    "The values of the second sample do not vary, so the ratio of the variances is undefined.");
        }
        return new NormalTheory(false, x, y, side, ratio, FDistribution.of(x.length - 1, y.length - 1));
    }

    private static double deviation(String name, double[] sorted) {
        Checks.count("The size of " + name, sorted.length, 2, Integer.MAX_VALUE);
        return Samples.standardDeviation(sorted);
    }

    private static double[] aboutMedian(double[] sorted) {
        double median = Vectors.medianOfSorted(sorted);
        return Vectors.map(sorted, value -> value - median);
    }

    /** Unlike {@link Vectors#centred}, it cannot overflow. */
    private static double[] centred(double[] values) {
        double origin = values[values.length / 2];
        double mean = Samples.meanAbove(origin, values);
        return Vectors.map(values, value -> value - origin - mean);
    }

    public double statistic() {
        return statistic;
    }

    public double pValue() {
        return switch (side) {
            case LOWER -> position.value();
            case UPPER -> position.complement();
            case BOTH -> 2 * Math.min(position.value(), position.complement());
        };
    }

    /** A two-sided p-value is this many times that of the side on which the data lie. */
    public int sides() {
        return side == Tail.BOTH ? 2 : 1;
    }

    public int smallerSize() {
        return Math.min(n, deck.length - n);
    }

    /** Whether the F-test's law is wrong at any size. The t-test's mends as the samples grow. */
    public boolean hasHarmfulKurtosis() {
        return !ofMeans
                && (kurtosis(0, n) * n + kurtosis(n, deck.length) * (deck.length - n)) / deck.length - 3
                        > Math.max(0.3, CLEAR_KURTOSIS * Math.sqrt(24.0 / deck.length));
    }

    private double kurtosis(int from, int to) {
        double[] deviations = centred(Arrays.copyOfRange(deck, from, to));
        double second = Vectors.sum(deviations, value -> value * value);
        return second == 0 ? 3 : (to - from) * Vectors.sum(deviations, value -> Math.pow(value * value / second, 2));
    }

    /** The permutation law of the side on which the data lie, or that was asked for. */
    public Permutations.Tally permute(int count, int enoughHits, Execution execution) {
        int direction = side == Tail.LOWER || (side == Tail.BOTH && position.inLowerHalf()) ? -1 : 1;
        double total = Dots.sum(deck, 0, deck.length);
        double squares = Dots.dot(deck, deck);
        int drawn = smallerSize();
        // The smaller sample comes first, as only it is drawn.
        double[] start = drawn == n
                ? deck
                : DoubleStream.concat(Arrays.stream(deck, n, deck.length), Arrays.stream(deck, 0, n))
                        .toArray();
        int sign = drawn == n ? direction : -direction;
        ToDoubleFunction<double[]> strength =
                order -> sign * compare(Dots.sum(order, 0, drawn), Dots.dot(order, order, drawn), total, squares);
        double observed = strength.applyAsDouble(start);
        return Permutations.of(
                        count,
                        execution.withSeed(RandomStreams.childSeed(execution.seed(), Math.round(1e6 * observed))))
                .tallyUntilHits(enoughHits, observed - 1e-6, () -> {
                    double[] shuffled = start.clone();
                    return random -> {
                        Shuffles.front(shuffled, drawn, random);
                        return strength.applyAsDouble(shuffled);
                    };
                });
    }

    /** t, or the logarithm of F, of the smaller sample against the rest. Variances that are mere rounding count as equal. */
    private double compare(double sum, double squares, double total, double allSquares) {
        double own = smallerSize();
        double other = deck.length - own;
        double floor = 1e-12 * allSquares;
        double ownVariance = Math.max(floor, squares - sum * sum / own) / (own - 1);
        double otherVariance =
                Math.max(floor, allSquares - squares - (total - sum) * (total - sum) / other) / (other - 1);
        return ofMeans
                ? (sum / own - (total - sum) / other) / Math.sqrt(ownVariance / own + otherVariance / other)
                : Math.log(ownVariance / otherVariance);
    }
}
