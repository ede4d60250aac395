package org.ordstat.numerics.linear;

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
import org.ordstat.numerics.Bisection;
import org.ordstat.numerics.Vectors;

/** Smyth's moderated t and F ("Linear models and empirical Bayes methods for assessing differential expression in microarray experiments"). */
public final class ModeratedT {
    /** As in limma, a variance counts in the prior as at least this share of the median one. */
    private static final double LEAST_SHARE = 1e-5;

    private final List<LinearModel.Fit> fits;
    private final boolean[] empty;
    private final Prior prior;

    /** Those of all features together, which no feature's can exceed. */
    private final double pooledDf;

    /** From the fit to each feature. Empty features do not shape the prior. */
    public ModeratedT(List<LinearModel.Fit> fits, IntPredicate isEmpty) {
        this(fits, isEmpty, true);
    }

    /** Without moderation they are Student's t and Fisher's F. */
    public ModeratedT(List<LinearModel.Fit> fits, IntPredicate isEmpty, boolean moderated) {
        this.fits = fits;
        List<LinearModel.Fit> informative = IntStream.range(0, fits.size())
                .filter(feature -> !isEmpty.test(feature) && fits.get(feature).df() > 0)
                .mapToObj(fits::get)
                .toList();
        empty = new boolean[fits.size()];
        for (int feature = 0; feature < empty.length; feature++) {
            empty[feature] = informative.isEmpty()
                    || isEmpty.test(feature)
                    || Double.isNaN(fits.get(feature).effects()[0]);
        }
        prior = informative.isEmpty() || !moderated ? new Prior(0, 0) : Prior.of(informative);
        pooledDf = informative.stream().mapToDouble(LinearModel.Fit::df).sum();
    }

    /** The scaled inverse χ² law of the features' variances. Its degrees of freedom may be infinite. */
    public record Prior(double df, double variance) {
        /** By the first two moments of the log variances. */
        static Prior of(List<LinearModel.Fit> fits) {
            double[] variances = Vectors.ofEach(fits, LinearModel.Fit::variance);
            double median = Vectors.median(variances);
            double[] floored =
                    Vectors.map(variances, value -> Math.max(value, LEAST_SHARE * (median > 0 ? median : 1)));
            double[] halves = Vectors.ofEach(fits, fit -> fit.df() / 2.0);
            double[] logs = Vectors.of(halves.length, i -> Math.log(floored[i] * halves[i]) - Digamma.value(halves[i]));
            double excess =
                    logs.length < 2 ? 0 : Vectors.variance(logs) - Vectors.mean(Vectors.map(halves, Trigamma::value));
            if (excess <= 0) {
                return new Prior(Double.POSITIVE_INFINITY, Vectors.mean(floored));
            }
            double half = inverseTrigamma(excess);
            return new Prior(2 * half, Math.exp(Vectors.mean(logs) + Digamma.value(half) - Math.log(half)));
        }

        double posterior(LinearModel.Fit fit) {
            return Double.isInfinite(df) || fit.df() == 0
                    ? variance
                    : (df * variance + fit.df() * fit.variance()) / (df + fit.df());
        }
    }

    public Prior prior() {
        return prior;
    }

    /** Whether the feature has no test: it is empty, or its fit determines nothing. */
    public boolean isEmpty(int feature) {
        return empty[feature];
    }

    /** The t of one tested column, or the F of more; 0 if there is no test. */
    public double statistic(int feature) {
        LinearModel.Fit fit = fits.get(feature);
        int tested = fit.effects().length;
        return empty[feature] || fit.explained() == 0
                ? 0
                : tested == 1 ? fit.effects()[0] / error(fit, 0) : fit.explained() / tested / prior.posterior(fit);
    }

    public double pValue(int feature) {
        return empty[feature] ? 1 : pValue(statistic(feature), fits.get(feature));
    }

    /** Of any t or F, in the design of this fit. */
    public double pValue(double statistic, LinearModel.Fit fit) {
        int tested = fit.effects().length;
        if (Double.isInfinite(statistic)) {
            return 0;
        }
        if (tested == 1) {
            return 2 * TDistribution.of(df(fit)).survivalProbability(Math.abs(statistic));
        }
        // Unlike its t, limma's F does not cap the degrees of freedom.
        return Double.isInfinite(prior.df())
                ? ChiSquaredDistribution.of(tested).survivalProbability(tested * statistic)
                : FDistribution.of(tested, fit.df() + prior.df()).survivalProbability(statistic);
    }

    /** For each feature, half the width of the interval for the coefficient of one tested column; NaN if it was not tested. */
    public double[] margins(int index, double confidence) {
        Map<Double, Double> quantiles = new HashMap<>();
        return Vectors.of(
                fits.size(),
                feature -> empty[feature]
                        ? Double.NaN
                        : error(fits.get(feature), index)
                                * quantiles.computeIfAbsent(
                                        df(fits.get(feature)),
                                        df -> TDistribution.of(df).inverseSurvivalProbability((1 - confidence) / 2)));
    }

    private double error(LinearModel.Fit fit, int index) {
        return Math.sqrt(fit.scales()[index] * prior.posterior(fit));
    }

    private double df(LinearModel.Fit fit) {
        return Math.min(fit.df() + prior.df(), pooledDf);
    }

    /** By bisection, from 1/x < ψ′(x) < 1/x + 1/x². */
    private static double inverseTrigamma(double value) {
        double low = 1 / value;
        double high = (1 + Math.sqrt(1 + 4 * value)) / (2 * value);
        return Bisection.last(low, high, 60, x -> Trigamma.value(x) > value);
    }
}
