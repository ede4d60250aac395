package org.ordstat.stress.reverse;

import org.apache.commons.statistics.distribution.GammaDistribution;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Normal;
import org.ordstat.numerics.Vectors;
import org.ordstat.stress.likelihood.Interval;
import org.ordstat.stress.matrix.Rows;

/**
 * The mean of the worst share 1 − q of the losses: the edge plus Σ (loss − edge)₊/(n(1 − q)). So rows beyond the edge
 * count in full, and those that tie at it share the rest. An error in the edge changes that only in the second order.
 */
final class WorstShare {
    /** That term over the largest seen. With 1, ten tail rows of a t₃ law were covered in only 91% of the samples. */
    private static final double UNSEEN = 1.6;

    private final double edge;

    /** Each period's part of the mean's excess over the edge. */
    private final double[] parts;

    WorstShare(double[] losses, double quantile) {
        int n = losses.length;
        edge = Vectors.sorted(losses)[Math.max(1, (int) Math.ceil(n * quantile)) - 1];
        parts = Vectors.map(losses, loss -> loss > edge ? (loss - edge) / (n * (1 - quantile)) : 0);
    }

    /** Each row's weight in the mean. They sum to 1. */
    static double[] weights(double[] losses, double quantile) {
        double edge = new WorstShare(losses, quantile).edge;
        long beyond = Vectors.count(losses, loss -> loss > edge);
        long tied = Vectors.count(losses, loss -> loss == edge);
        double full = beyond == 0 ? 0 : 1 / (losses.length * (1 - quantile));
        double shared = Math.max(0, 1 - (double) beyond * full) / (double) tied;
        return Vectors.map(losses, loss -> loss > edge ? full : loss == edge ? shared : 0);
    }

    double mean() {
        return edge + Dots.sum(parts, 0, parts.length);
    }

    /**
     * The excess is a sum of a few skewed terms, so it gets the gamma interval of Fay and Feuer, whose upper end allows
     * for one more term than was seen.
     *
     * @param ofEdge the interval of the quantile, which is all that is known if no loss lies beyond the edge
     */
    Interval interval(double confidence, Dependence dependence, Interval ofEdge) {
        double excess = Dots.sum(parts, 0, parts.length);
        if (excess == 0) {
            return ofEdge;
        }
        double outside = (1 - confidence) / 2;
        double[] shares = Vectors.times(1 / excess, parts);
        double variance = shares.length * Vectors.variance(shares);
        if (dependence == Dependence.SERIAL) {
            Interval mean = new SerialRegion(Rows.ofColumn(shares)).interval(0, confidence);
            variance = Math.max(
                    variance,
                    Math.pow(shares.length * (mean.upper() - mean.lower()) / 2 / Normal.quantile(outside), 2));
        }
        double unseen = UNSEEN * Vectors.max(shares);
        return new Interval(
                edge + excess * gamma(1, variance).inverseCumulativeProbability(outside),
                edge + excess * gamma(1 + unseen, variance + unseen * unseen).inverseSurvivalProbability(outside));
    }

    private static GammaDistribution gamma(double mean, double variance) {
        return GammaDistribution.of(mean * mean / variance, variance / mean);
    }
}
