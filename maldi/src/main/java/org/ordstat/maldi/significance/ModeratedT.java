package org.ordstat.maldi.significance;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Trigamma;
import org.apache.commons.statistics.distribution.TDistribution;
import org.ordstat.maldi.axis.RunningMedian;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.ranks.RankPValue;

/** Smyth's moderated t ("Linear models and empirical Bayes methods for assessing differential expression in microarray experiments"). */
public final class ModeratedT {
    /** As in limma, a variance counts in the prior as at least this share of the median one. */
    private static final double LEAST_SHARE = 1e-5;

    private ModeratedT() {}

    /** The scaled inverse χ² law of the channels' variances. Its degrees of freedom may be infinite. */
    private record Prior(double df, double variance) {
        /** By the first two moments of the log variances. */
        static Prior of(double[] variances, int df) {
            double median = RunningMedian.ofAll(variances);
            double[] floored = Arrays.stream(variances)
                    .map(value -> Math.max(value, LEAST_SHARE * (median > 0 ? median : 1)))
                    .toArray();
            double[] logs = Arrays.stream(floored).map(Math::log).toArray();
            double mean = mean(logs);
            double excess = logs.length < 2 ? 0 : squares(logs) / (logs.length - 1) - Trigamma.value(df / 2.0);
            if (excess <= 0) {
                return new Prior(Double.POSITIVE_INFINITY, mean(floored));
            }
            double half = inverseTrigamma(excess);
            return new Prior(
                    2 * half,
                    Math.exp(mean
                            - Digamma.value(df / 2.0)
                            + Math.log(df / 2.0)
                            + Digamma.value(half)
                            - Math.log(half)));
        }

        double posterior(double own, int ownDf) {
            return Double.isInfinite(df) ? variance : (df * variance + ownDf * own) / (df + ownDf);
        }
    }

    /** {@code logs} gives a channel's value in each unit. Pairs are neighbours, class 0 first. Empty channels do not shape the prior. */
    public static Scores test(
            int channels, IntFunction<double[]> logs, IntPredicate isEmpty, Labels labels, boolean paired) {
        int n = labels.count();
        int[] ones = IntStream.range(0, n).filter(labels::isPositive).toArray();
        int[] zeros =
                IntStream.range(0, n).filter(unit -> !labels.isPositive(unit)).toArray();
        int df = paired ? n / 2 - 1 : n - 2;
        double scale = paired ? 2.0 / n : 1.0 / ones.length + 1.0 / zeros.length;
        Scores scores = new Scores(channels);
        for (int channel = 0; channel < channels; channel++) {
            scores.empty()[channel] = isEmpty.test(channel);
            scores.setPValue(channel, 1, RankPValue.Source.LIMIT);
        }
        int[] tested = IntStream.range(0, channels)
                .filter(channel -> !scores.empty()[channel])
                .toArray();
        if (tested.length == 0) {
            return scores;
        }
        double[] effects = new double[tested.length];
        double[] variances = new double[tested.length];
        for (int i = 0; i < tested.length; i++) {
            Chunks.stopIfInterrupted();
            double[] y = logs.apply(tested[i]);
            double[] one = IntStream.of(ones)
                    .mapToDouble(unit -> paired ? y[unit] - y[unit - 1] : y[unit])
                    .toArray();
            double[] zero = paired
                    ? new double[1]
                    : IntStream.of(zeros).mapToDouble(unit -> y[unit]).toArray();
            effects[i] = mean(one) - mean(zero);
            variances[i] = (squares(one) + squares(zero)) / df;
        }
        Prior prior = Prior.of(variances, df);
        TDistribution law = TDistribution.of(Math.min(df + prior.df(), (double) df * tested.length));
        for (int i = 0; i < tested.length; i++) {
            double t = effects[i] / Math.sqrt(scale * prior.posterior(variances[i], df));
            scores.values()[tested[i]] = t;
            scores.strengths()[tested[i]] = Math.abs(t);
            scores.setPValue(tested[i], 2 * law.survivalProbability(Math.abs(t)), RankPValue.Source.LIMIT);
        }
        return scores;
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static double squares(double[] values) {
        double mean = mean(values);
        return Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
    }

    /** By bisection, from 1/x < ψ′(x) < 1/x + 1/x². */
    private static double inverseTrigamma(double value) {
        double low = 1 / value;
        double high = (1 + Math.sqrt(1 + 4 * value)) / (2 * value);
        for (int step = 0; step < 60; step++) {
            double middle = (low + high) / 2;
            if (Trigamma.value(middle) > value) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
