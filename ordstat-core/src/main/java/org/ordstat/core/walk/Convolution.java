package org.ordstat.core.walk;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/**
 * The hot loop: out[i] = normaliser · Σ weight[d] · signal[i − d · shift], on flat arrays.
 *
 * <p>The JIT vectorises a loop only if all its arrays share one index. So each shifted piece of the signal is first
 * copied beside the sums, in tiles that stay in the first-level cache. An instance holds one thread's tiles.
 */
final class Convolution {
    /** Plain doubles take this many weights in one pass. */
    private static final int WEIGHTS_PER_PASS = 4;

    /** Up to this many doubles are quicker in registers than in a vector loop with its copies and its scalar ends. */
    private static final int SHORT = 128;

    private static final int REGISTERS = 8;

    static final int TILE = 512;

    private final double[] sumHigh = new double[TILE];
    private final double[] sumLow = new double[TILE];
    private final double[] a = new double[TILE];
    private final double[] b = new double[TILE];
    private final double[] c = new double[TILE];
    private final double[] d = new double[TILE];

    /** The entries {@code start} to {@code start + length − 1} of two arrays. */
    @SuppressWarnings("ArrayRecordComponent") // A view that is never compared.
    record Strip(double[] high, double[] low, int start, int length) {}

    /** One convolution. Entry 0 of {@code out} is entry {@code skipped} of the full result. */
    record Job(Strip signal, Strip weights, int shift, DD normaliser, int skipped, Mass out) {}

    /** How many zeros a signal in doubles needs at both ends. */
    static int margin(int shift) {
        return Math.max(REGISTERS, (WEIGHTS_PER_PASS - 1) * shift);
    }

    /** Computes the entries {@code from} to {@code to} − 1 of the job's output. */
    void run(Job job, int from, int to) {
        if (job.shift == 1 && job.out.high.length <= SHORT && !job.out.hasLow()) {
            sumInRegisters(job);
            return;
        }
        for (int start = from; start < to; start += TILE) {
            int length = Math.min(TILE, to - start);
            int position = job.skipped + start;
            int firstWeight = Math.max(0, Math.floorDiv(position - job.signal.length, job.shift) + 1);
            int endWeight = Math.min(job.weights.length, (position + length - 1) / job.shift + 1);
            Arrays.fill(sumHigh, 0, length, 0);
            if (job.out.hasLow()) {
                Arrays.fill(sumLow, 0, length, 0);
                sumPairs(job, position, length, firstWeight, endWeight);
                normalisePairs(sumHigh, sumLow, job.normaliser.hi(), job.normaliser.lo(), length);
                System.arraycopy(sumLow, 0, job.out.low, start, length);
            } else {
                sumDoubles(job, position, length, firstWeight, endWeight);
                normaliseDoubles(sumHigh, job.normaliser.hi(), length);
            }
            System.arraycopy(sumHigh, 0, job.out.high, start, length);
        }
    }

    private void sumInRegisters(Job job) {
        double[] signal = job.signal.high;
        double[] weights = job.weights.high;
        double normaliser = job.normaliser.hi();
        int length = job.out.high.length;
        for (int start = 0; start < length; start += REGISTERS) {
            int position = job.skipped + start;
            int firstWeight = job.weights.start + Math.max(0, position - job.signal.length + 1);
            int lastWeight = job.weights.start + Math.min(job.weights.length - 1, position + REGISTERS - 1);
            int origin = job.signal.start + position + job.weights.start;
            double s0 = 0;
            double s1 = 0;
            double s2 = 0;
            double s3 = 0;
            double s4 = 0;
            double s5 = 0;
            double s6 = 0;
            double s7 = 0;
            for (int index = lastWeight; index >= firstWeight; index--) {
                double weight = weights[index];
                int at = origin - index;
                s0 = Math.fma(weight, signal[at], s0);
                s1 = Math.fma(weight, signal[at + 1], s1);
                s2 = Math.fma(weight, signal[at + 2], s2);
                s3 = Math.fma(weight, signal[at + 3], s3);
                s4 = Math.fma(weight, signal[at + 4], s4);
                s5 = Math.fma(weight, signal[at + 5], s5);
                s6 = Math.fma(weight, signal[at + 6], s6);
                s7 = Math.fma(weight, signal[at + 7], s7);
            }
            sumHigh[start] = s0 * normaliser;
            sumHigh[start + 1] = s1 * normaliser;
            sumHigh[start + 2] = s2 * normaliser;
            sumHigh[start + 3] = s3 * normaliser;
            sumHigh[start + 4] = s4 * normaliser;
            sumHigh[start + 5] = s5 * normaliser;
            sumHigh[start + 6] = s6 * normaliser;
            sumHigh[start + 7] = s7 * normaliser;
        }
        System.arraycopy(sumHigh, 0, job.out.high, 0, length);
    }

    private void sumPairs(Job job, int position, int length, int firstWeight, int endWeight) {
        Strip signal = job.signal;
        Strip weights = job.weights;
        for (int weight = firstWeight; weight < endWeight; weight++) {
            int lag = weight * job.shift - position;
            int from = Math.max(0, lag);
            int to = Math.min(length, lag + signal.length);
            System.arraycopy(signal.high, signal.start + from - lag, a, from, to - from);
            System.arraycopy(signal.low, signal.start + from - lag, b, from, to - from);
            addPairs(
                    sumHigh,
                    sumLow,
                    a,
                    b,
                    weights.high[weights.start + weight],
                    weights.low[weights.start + weight],
                    from,
                    to);
        }
    }

    /** Goes from the last weight to the first, so that the long thin tail is summed before the large terms. */
    private void sumDoubles(Job job, int position, int length, int firstWeight, int endWeight) {
        Strip signal = job.signal;
        int shift = job.shift;
        for (int weight = endWeight - 1; weight >= firstWeight; weight -= WEIGHTS_PER_PASS) {
            int lag = weight * shift - position;
            int from = Math.max(0, lag - (WEIGHTS_PER_PASS - 1) * shift);
            int to = Math.min(length, lag + signal.length);
            int source = signal.start + from - lag;
            System.arraycopy(signal.high, source, a, from, to - from);
            System.arraycopy(signal.high, source + shift, b, from, to - from);
            System.arraycopy(signal.high, source + 2 * shift, c, from, to - from);
            System.arraycopy(signal.high, source + 3 * shift, d, from, to - from);
            addDoubles(
                    weightAt(job, weight),
                    weightAt(job, weight - 1),
                    weightAt(job, weight - 2),
                    weightAt(job, weight - 3),
                    from,
                    to);
        }
    }

    private static double weightAt(Job job, int weight) {
        return weight < 0 ? 0 : job.weights.high[job.weights.start + weight];
    }

    private void addDoubles(double timesA, double timesB, double timesC, double timesD, int from, int to) {
        double[] sum = sumHigh;
        for (int i = from; i < to; i++) {
            sum[i] = Math.fma(
                    d[i], timesD, Math.fma(c[i], timesC, Math.fma(b[i], timesB, Math.fma(a[i], timesA, sum[i]))));
        }
    }

    /** No term is negative, so sum ≥ old and the two differences recover what the fused multiply-add rounded away. */
    private static void addPairs(
            double[] high,
            double[] low,
            double[] termHigh,
            double[] termLow,
            double weightHigh,
            double weightLow,
            int from,
            int to) {
        for (int i = from; i < to; i++) {
            double term = termHigh[i];
            double old = high[i];
            double sum = Math.fma(term, weightHigh, old);
            double minusAdded = old - sum;
            double error = (old - (sum + minusAdded)) + Math.fma(term, weightHigh, minusAdded);
            low[i] = Math.fma(term, weightLow, Math.fma(termLow[i], weightHigh, low[i] + error));
            high[i] = sum;
        }
    }

    private static void normalisePairs(double[] high, double[] low, double factorHigh, double factorLow, int length) {
        for (int i = 0; i < length; i++) {
            double value = high[i];
            double small = Math.fma(value, factorLow, low[i] * factorHigh);
            double product = Math.fma(value, factorHigh, small);
            low[i] = Math.fma(value, factorHigh, -product) + small;
            high[i] = product;
        }
    }

    private static void normaliseDoubles(double[] values, double factor, int length) {
        for (int i = 0; i < length; i++) {
            values[i] *= factor;
        }
    }
}
