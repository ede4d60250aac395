package org.ordstat.core.walk;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/**
 * The law of the arrivals in one step, cut where its tails are negligible. One instance is filled again for every step.
 *
 * <p>The weights are relative to the mode, and {@link #normaliser} divides by their sum: so there is no exponential to
 * round. A tail whose rounding in doubles stays below the cutoff needs no pair arithmetic.
 */
final class PoissonKernel {
    private final boolean pairs;

    /** The number of arrivals that the first weight stands for. */
    int first;

    int length;
    /** The weights from {@code firstPair} to {@code endPair} − 1 need pair arithmetic. */
    int firstPair;

    int endPair;
    double[] high = new double[0];
    double[] low = high;
    DD normaliser = DD.ONE;

    PoissonKernel(Arithmetic arithmetic) {
        pairs = arithmetic == Arithmetic.PAIRS;
    }

    void fill(Segment segment, int group, int from, int to, Cutoff cutoff) {
        double mean = segment.roughMean(group, from, to);
        first = cutoff.fewestArrivals(mean);
        int room = cutoff.mostArrivals(mean) - first + 1;
        if (high.length < room) {
            high = new double[2 * room];
            low = new double[2 * room];
        }
        int mode = (int) mean - first;
        high[mode] = Cutoff.LIFT;
        if (!pairs) {
            normaliser = fillTails(mean, mode, mode + 1, room, cutoff.lifted, Cutoff.LIFT)
                    .reciprocal();
            return;
        }
        DD exactMean = segment.mean(group, from, to);
        // In doubles, a term among k is off by less than 8(k + 2) units of 2^−53, the weight's own rounding included.
        fillPairs(exactMean, mode, room, cutoff.lifted * 0x1p50 / (room + 2));
        DD tails = fillTails(exactMean.hi(), firstPair, endPair, room, cutoff.lifted, 0);
        Arrays.fill(low, 0, firstPair, 0);
        Arrays.fill(low, endPair, length, 0);
        normaliser = sumOfPairs(mode).add(tails).reciprocal();
    }

    int last() {
        return first + length - 1;
    }

    /**
     * Continues the weights before {@code start} and from {@code end} on, in doubles, and adds them to {@code middle}. The sum keeps
     * its rounding errors if that is no less than any of them: steps are often alike, and would all err to the same side.
     */
    private DD fillTails(double mean, int start, int end, int room, double negligible, double middle) {
        double sum = middle;
        double error = 0;
        for (int i = start; i > 0; i--) {
            high[i - 1] = high[i] * ((first + i) / mean);
            double next = sum + high[i - 1];
            error += high[i - 1] - (next - sum);
            sum = next;
        }
        double weight = high[end - 1];
        int i = end;
        for (; i < room && !isUpperTailBelow(negligible, weight, mean, i); i++) {
            weight *= mean / (first + i);
            high[i] = weight;
            double next = sum + weight;
            error += weight - (next - sum);
            sum = next;
        }
        length = i;
        return DD.ofSum(sum, error);
    }

    /** Goes outwards from the mode until each tail sums to less than {@code rough}. */
    private void fillPairs(DD mean, int mode, int room, double rough) {
        low[mode] = 0;
        int i = mode;
        if (mode > 0) {
            DD inverse = mean.reciprocal();
            for (; i > 0 && high[i] * (first + i) > rough * (mean.hi() - (first + i)); i--) {
                double ratio = inverse.hi() * (first + i);
                step(i, i - 1, ratio, Math.fma(inverse.lo(), first + i, Math.fma(inverse.hi(), first + i, -ratio)));
            }
        }
        firstPair = i;
        for (i = mode + 1; i < room && !isUpperTailBelow(rough, high[i - 1], mean.hi(), i); i++) {
            double inverse = 1.0 / (first + i);
            double ratio = mean.hi() * inverse;
            step(i - 1, i, ratio, (Math.fma(-ratio, first + i, mean.hi()) + mean.lo()) * inverse);
        }
        endPair = i;
    }

    /** The weights from index i on fall faster than a geometric series. */
    private boolean isUpperTailBelow(double bound, double weightBefore, double mean, int i) {
        return weightBefore * mean <= bound * (first + i - mean);
    }

    private void step(int from, int to, double ratioHigh, double ratioLow) {
        double product = high[from] * ratioHigh;
        low[to] = Math.fma(
                low[from], ratioHigh, Math.fma(high[from], ratioLow, Math.fma(high[from], ratioHigh, -product)));
        high[to] = product;
    }

    /** Begins with the largest weight, so that each rounding error takes two subtractions. */
    private DD sumOfPairs(int mode) {
        double sum = high[mode];
        double error = 0;
        for (int i = firstPair; i < endPair; i++) {
            if (i != mode) {
                double next = sum + high[i];
                error += (high[i] - (next - sum)) + low[i];
                sum = next;
            }
        }
        return DD.ofSum(sum, error);
    }
}
