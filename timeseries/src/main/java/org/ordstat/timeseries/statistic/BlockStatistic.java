package org.ordstat.timeseries.statistic;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Shuffles;
import org.ordstat.numerics.Vectors;
import org.ordstat.timeseries.block.RandomPartition;
import org.ordstat.timeseries.block.Series;
import org.ordstat.timeseries.volatility.MeanFeature;
import org.ordstat.timeseries.volatility.Weight;

/** A statistic of the blocks' estimates. */
public final class BlockStatistic implements Permutable {
    private final Series series;
    private final int[] ends;
    private final ToDoubleFunction<double[]> ofEstimates;
    private final DoubleUnaryOperator report;
    /** What is shuffled: a mean feature's terms less their least, or else the values. */
    private final double[] deck;
    /** Taken out so that equal terms sum to exactly 0, in whatever order they are added. */
    private final double leastTerm;

    private BlockStatistic(
            Series series, int[] ends, ToDoubleFunction<double[]> ofEstimates, DoubleUnaryOperator report) {
        this.series = series;
        this.ends = ends;
        this.ofEstimates = ofEstimates;
        this.report = report;
        if (series.feature() instanceof MeanFeature mean) {
            double[] terms = Vectors.map(series.values(), mean::term);
            double least = Arrays.stream(terms).min().orElse(0);
            Arrays.setAll(terms, i -> terms[i] - least);
            deck = terms;
            leastTerm = least;
        } else {
            deck = series.values();
            leastTerm = 0;
        }
    }

    /** The thesis's (4.4), negated. */
    public static Permutable fourier(Series series, int[] ends, Weight weight) {
        double[] shares = shares(ends);
        double diagonal = weight.transform(0) * Vectors.sum(shares, share -> share * share);
        return new BlockStatistic(
                series,
                ends,
                estimates -> {
                    double sum = 0;
                    for (int j = 0; j < estimates.length; j++) {
                        estimates[j] = series.level(estimates[j]);
                        for (int k = 0; k < j; k++) {
                            sum += shares[j] * shares[k] * weight.transform(estimates[j] - estimates[k]);
                        }
                    }
                    return -(diagonal + 2 * sum);
                },
                value -> -value);
    }

    /** The thesis's (4.5) without its constant. That rests on Jensen's inequality, so a feature that is no size about 0 gets the squares between the blocks. */
    public static Permutable log(Series series, int[] ends) {
        double[] shares = shares(ends);
        boolean squares = !series.isAboutZero();
        double whole = series.level(0, series.size());
        // It is 0 when all blocks are alike. The offset lets the rule on ties, which is relative, absorb rounding
        // there.
        return new BlockStatistic(
                series,
                ends,
                estimates -> {
                    Arrays.setAll(estimates, j -> series.level(estimates[j]) - whole);
                    double mean = Dots.dot(shares, estimates);
                    double sum = squares ? 0 : -mean;
                    for (int j = 0; j < estimates.length && squares; j++) {
                        sum += shares[j] * (estimates[j] - mean) * (estimates[j] - mean);
                    }
                    return 1 + series.size() * sum;
                },
                value -> value - 1);
    }

    public static Permutable range(Series series, int[] ends) {
        double offset = 1e-3 * series.typicalSize();
        return new BlockStatistic(
                series, ends, estimates -> offset + range(estimates), value -> series.unscaled(value - offset));
    }

    static double range(double[] values) {
        double least = values[0];
        double greatest = least;
        for (double value : values) {
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
        }
        return greatest - least;
    }

    private static double[] shares(int[] ends) {
        return Vectors.of(ends.length, j -> (double) Series.length(ends, j) / ends[ends.length - 1]);
    }

    @Override
    public double observed() {
        return of(deck, new double[ends.length]);
    }

    @Override
    public double reported() {
        return report.applyAsDouble(observed());
    }

    @Override
    public ToDoubleFunction<UniformRandomProvider> workSpace() {
        double[] estimates = new double[ends.length];
        if (series.feature() instanceof MeanFeature mean && RandomPartition.beatsShuffling(ends)) {
            RandomPartition partition = new RandomPartition(ends);
            return random -> {
                partition.drawSums(deck, random, estimates);
                Arrays.setAll(estimates, j -> ofSum(mean, estimates[j], j));
                return ofEstimates.applyAsDouble(estimates);
            };
        }
        double[] shuffled = deck.clone();
        return random -> {
            // The last block is what is left.
            Shuffles.front(shuffled, ends[ends.length - 2], random);
            return of(shuffled, estimates);
        };
    }

    private double ofSum(MeanFeature mean, double sum, int block) {
        return Math.pow(leastTerm + sum / Series.length(ends, block), mean.power());
    }

    private double of(double[] order, double[] estimates) {
        for (int j = 0; j < ends.length; j++) {
            int from = Series.start(ends, j);
            estimates[j] = series.feature() instanceof MeanFeature mean
                    ? ofSum(mean, Dots.sum(order, from, ends[j]), j)
                    : series.feature().estimate(order, from, ends[j]);
        }
        return ofEstimates.applyAsDouble(estimates);
    }
}
