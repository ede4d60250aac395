package org.ordstat.maldi.significance;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Trigamma;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.ordstat.maldi.axis.RunningMedian;
import org.ordstat.maldi.group.LinearModel;
import org.ordstat.numerics.ranks.RankPValue;

/** Smyth's moderated t and F ("Linear models and empirical Bayes methods for assessing differential expression in microarray experiments"). */
public final class ModeratedT {
    /** As in limma, a variance counts in the prior as at least this share of the median one. */
    private static final double LEAST_SHARE = 1e-5;

    private final List<LinearModel.Fit> fits;
    private final boolean[] empty;
    private final Prior prior;

    /** Those of all channels together, which no channel's can exceed. */
    private final double pooledDf;

    /** From the fit to each channel. Empty channels do not shape the prior. */
    public ModeratedT(List<LinearModel.Fit> fits, IntPredicate isEmpty) {
        this.fits = fits;
        List<LinearModel.Fit> informative = IntStream.range(0, fits.size())
                .filter(channel -> !isEmpty.test(channel) && fits.get(channel).df() > 0)
                .mapToObj(fits::get)
                .toList();
        empty = new boolean[fits.size()];
        for (int channel = 0; channel < empty.length; channel++) {
            empty[channel] = informative.isEmpty()
                    || isEmpty.test(channel)
                    || Double.isNaN(fits.get(channel).effects()[1]);
        }
        prior = informative.isEmpty() ? new Prior(0, 0) : Prior.of(informative);
        pooledDf = informative.stream().mapToDouble(LinearModel.Fit::df).sum();
    }

    /** The scaled inverse χ² law of the channels' variances. Its degrees of freedom may be infinite. */
    private record Prior(double df, double variance) {
        /** By the first two moments of the log variances. */
        static Prior of(List<LinearModel.Fit> fits) {
            double[] variances =
                    fits.stream().mapToDouble(LinearModel.Fit::variance).toArray();
            double median = RunningMedian.ofAll(variances);
            double[] floored = Arrays.stream(variances)
                    .map(value -> Math.max(value, LEAST_SHARE * (median > 0 ? median : 1)))
                    .toArray();
            double[] halves = fits.stream().mapToDouble(fit -> fit.df() / 2.0).toArray();
            double[] logs = IntStream.range(0, halves.length)
                    .mapToDouble(i -> Math.log(floored[i] * halves[i]) - Digamma.value(halves[i]))
                    .toArray();
            double excess = logs.length < 2
                    ? 0
                    : squares(logs) / (logs.length - 1)
                            - mean(Arrays.stream(halves).map(Trigamma::value).toArray());
            if (excess <= 0) {
                return new Prior(Double.POSITIVE_INFINITY, mean(floored));
            }
            double half = inverseTrigamma(excess);
            return new Prior(2 * half, Math.exp(mean(logs) + Digamma.value(half) - Math.log(half)));
        }

        double posterior(LinearModel.Fit fit) {
            return Double.isInfinite(df) || fit.df() == 0
                    ? variance
                    : (df * variance + fit.df() * fit.variance()) / (df + fit.df());
        }
    }

    /** The t of two classes, or the F of more. */
    public Scores test() {
        Scores scores = new Scores(fits.size());
        for (int channel = 0; channel < fits.size(); channel++) {
            LinearModel.Fit fit = fits.get(channel);
            int contrasts = fit.effects().length - 1;
            double pValue = 1;
            if (!empty[channel] && contrasts == 1) {
                scores.values()[channel] = fit.effects()[1] / error(fit, 1);
                pValue = 2 * TDistribution.of(df(fit)).survivalProbability(Math.abs(scores.values()[channel]));
            } else if (!empty[channel]) {
                double ratio = fit.explained() / contrasts / prior.posterior(fit);
                scores.values()[channel] = ratio;
                // Unlike its t, limma's F does not cap the degrees of freedom.
                pValue = Double.isInfinite(prior.df())
                        ? ChiSquaredDistribution.of(contrasts).survivalProbability(contrasts * ratio)
                        : FDistribution.of(contrasts, fit.df() + prior.df()).survivalProbability(ratio);
            }
            scores.empty()[channel] = empty[channel];
            scores.strengths()[channel] = Math.abs(scores.values()[channel]);
            scores.setPValue(channel, pValue, RankPValue.Source.LIMIT);
        }
        return scores;
    }

    /** For each channel, half the width of the interval for one class less class 0; NaN if it was not tested. */
    public double[] margins(int index, double confidence) {
        Map<Double, Double> quantiles = new HashMap<>();
        return IntStream.range(0, fits.size())
                .mapToDouble(channel -> empty[channel]
                        ? Double.NaN
                        : error(fits.get(channel), index)
                                * quantiles.computeIfAbsent(
                                        df(fits.get(channel)),
                                        df -> TDistribution.of(df).inverseSurvivalProbability((1 - confidence) / 2)))
                .toArray();
    }

    private double error(LinearModel.Fit fit, int index) {
        return Math.sqrt(fit.scales()[index] * prior.posterior(fit));
    }

    private double df(LinearModel.Fit fit) {
        return Math.min(fit.df() + prior.df(), pooledDf);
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
