package org.ordstat.core.walk;

import org.apache.commons.numbers.core.DD;

/**
 * The law of the arrivals in one step, cut where its tails are negligible. One instance is filled again for every step.
 *
 * <p>The weights are relative to the mode, and {@link #normaliser} divides by their sum: so there is no exponential to
 * round.
 */
final class PoissonKernel {
    private final Cutoff cutoff;
    private final boolean pairs;

    /** The number of arrivals that the first weight stands for. */
    int first;

    int length;
    double[] high = new double[0];
    double[] low = high;
    DD normaliser = DD.ONE;

    PoissonKernel(Cutoff cutoff, Arithmetic arithmetic) {
        this.cutoff = cutoff;
        pairs = arithmetic == Arithmetic.PAIRS;
    }

    void fill(Leg leg, int group, int from, int to) {
        double mean = leg.roughMean(group, from, to);
        first = cutoff.fewestArrivals(mean);
        int room = cutoff.mostArrivals(mean) - first + 1;
        if (high.length < room) {
            high = new double[2 * room];
            low = new double[2 * room];
        }
        int mode = (int) mean - first;
        high[mode] = Cutoff.LIFT;
        low[mode] = 0;
        if (pairs) {
            fillPairs(leg.mean(group, from, to), mode, room);
        } else {
            fillDoubles(mean, mode, room);
        }
    }

    int last() {
        return first + length - 1;
    }

    private void fillDoubles(double mean, int mode, int room) {
        double sum = 0;
        for (int i = mode; i > 0; i--) {
            high[i - 1] = high[i] * ((first + i) / mean);
            sum += high[i - 1];
        }
        double weight = high[mode];
        int i = mode + 1;
        for (; i < room && !isTailNegligible(weight, mean, i); i++) {
            weight *= mean / (first + i);
            high[i] = weight;
            sum += weight;
        }
        length = i;
        normaliser = DD.of(1 / (sum + high[mode]));
    }

    private void fillPairs(DD mean, int mode, int room) {
        if (mode > 0) {
            DD inverse = mean.reciprocal();
            for (int i = mode; i > 0; i--) {
                double ratio = inverse.hi() * (first + i);
                step(i, i - 1, ratio, Math.fma(inverse.lo(), first + i, Math.fma(inverse.hi(), first + i, -ratio)));
            }
        }
        int i = mode + 1;
        for (; i < room && !isTailNegligible(high[i - 1], mean.hi(), i); i++) {
            double inverse = 1.0 / (first + i);
            double ratio = mean.hi() * inverse;
            step(i - 1, i, ratio, (Math.fma(-ratio, first + i, mean.hi()) + mean.lo()) * inverse);
        }
        length = i;
        normaliser = sum(mode).reciprocal();
    }

    /** Whether the weights from index i on, which fall faster than a geometric series, sum to less than the cutoff. */
    private boolean isTailNegligible(double weightBefore, double mean, int i) {
        return weightBefore * mean <= cutoff.lifted * (first + i - mean);
    }

    private void step(int from, int to, double ratioHigh, double ratioLow) {
        double product = high[from] * ratioHigh;
        low[to] = Math.fma(
                low[from], ratioHigh, Math.fma(high[from], ratioLow, Math.fma(high[from], ratioHigh, -product)));
        high[to] = product;
    }

    /** Begins with the largest weight, so that each rounding error takes two subtractions. */
    private DD sum(int mode) {
        double sum = high[mode];
        double error = 0;
        for (int i = 0; i < length; i++) {
            if (i != mode) {
                double next = sum + high[i];
                error += (high[i] - (next - sum)) + low[i];
                sum = next;
            }
        }
        return DD.ofSum(sum, error);
    }
}
