package org.ordstat.numerics.kernel;

import java.util.Arrays;

/**
 * The JIT vectorises a loop only if all its arrays share one index. So a few shifted copies of the signal are laid
 * beside the sums, and then the sums move along them. Tiles keep all that in the first-level cache.
 */
final class PlainConvolver implements Convolver {
    /** Plain doubles take this many weights in one pass. */
    private static final int WEIGHTS_PER_PASS = 4;

    /** Up to this many doubles are quicker in registers than in a vector loop with its copies and its scalar ends. */
    private static final int SHORT = 128;

    private static final int REGISTERS = 8;

    /** Pairs take one weight in a pass, and the sums move after this many. */
    private static final int WEIGHTS_PER_MOVE = 2;
    /** How far the sums move along one set of copies. */
    private static final int TRAVEL = 128;

    private final double[] sumHigh = new double[TILE + TRAVEL];
    private final double[] sumLow = new double[TILE + TRAVEL];
    private final double[][] copies = new double[WEIGHTS_PER_PASS][TILE + TRAVEL];

    @Override
    public int margin(int shift) {
        return Math.max(REGISTERS, (WEIGHTS_PER_PASS - 1) * shift);
    }

    @Override
    public void run(Convolution job, int from, int to) {
        Strip out = job.out();
        for (int start = from; start < to; start += TILE) {
            int length = Math.min(TILE, to - start);
            int first = job.firstWeight(start);
            int end = job.endWeight(start + length);
            Arrays.fill(sumHigh, 0, length, 0);
            sumDoubles(job, start, length, Math.max(first, job.endPair()), end);
            sumDoubles(job, start, length, first, Math.min(end, job.firstPair()));
            if (out.hasLow()) {
                Arrays.fill(sumLow, 0, length, 0);
                sumPairs(job, start, length, Math.max(first, job.firstPair()), Math.min(end, job.endPair()));
                scalePairs(sumHigh, sumLow, job.factorHigh(), job.factorLow(), length);
                System.arraycopy(sumLow, 0, out.low(), out.start() + start, length);
            } else {
                scaleDoubles(sumHigh, job.factorHigh(), job.factorLow(), length);
            }
            System.arraycopy(sumHigh, 0, out.high(), out.start() + start, length);
        }
    }

    private void sumDoubles(Convolution job, int start, int length, int first, int end) {
        if (first >= end) {
            return;
        }
        if (job.shift() > 1 || length > SHORT) {
            sumInPasses(job, job.skipped() + start, length, first, end);
            return;
        }
        int weights = job.weights().start();
        for (int cell = 0; cell < length; cell += REGISTERS) {
            sumInRegisters(
                    job.signal().high(),
                    job.signal().start() + job.skipped() + start + cell + weights,
                    job.weights().high(),
                    weights + Math.max(first, job.firstWeight(start + cell)),
                    weights + Math.min(end, job.endWeight(start + cell + REGISTERS)),
                    cell);
        }
    }

    private void sumInRegisters(double[] signal, int origin, double[] weights, int first, int end, int cell) {
        double[] sum = sumHigh;
        double s0 = sum[cell];
        double s1 = sum[cell + 1];
        double s2 = sum[cell + 2];
        double s3 = sum[cell + 3];
        double s4 = sum[cell + 4];
        double s5 = sum[cell + 5];
        double s6 = sum[cell + 6];
        double s7 = sum[cell + 7];
        for (int index = end - 1; index >= first; index--) {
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
        sum[cell] = s0;
        sum[cell + 1] = s1;
        sum[cell + 2] = s2;
        sum[cell + 3] = s3;
        sum[cell + 4] = s4;
        sum[cell + 5] = s5;
        sum[cell + 6] = s6;
        sum[cell + 7] = s7;
    }

    private void sumInPasses(Convolution job, int position, int length, int first, int end) {
        Strip signal = job.signal();
        int shift = job.shift();
        int stride = WEIGHTS_PER_PASS * shift;
        for (int weight = end - 1; weight >= first; ) {
            int travel = Math.min((weight - first) / WEIGHTS_PER_PASS, TRAVEL / stride) * stride;
            int lag = weight * shift - position;
            int from = Math.max(0, lag - (WEIGHTS_PER_PASS - 1) * shift);
            int to = Math.min(length + travel, lag + signal.length());
            for (int copy = 0; copy < WEIGHTS_PER_PASS; copy++) {
                System.arraycopy(
                        signal.high(), signal.start() + from - lag + copy * shift, copies[copy], from, to - from);
            }
            for (int at = 0; at <= travel; at += stride, weight -= WEIGHTS_PER_PASS) {
                addDoubles(
                        weightAt(job, weight, first),
                        weightAt(job, weight - 1, first),
                        weightAt(job, weight - 2, first),
                        weightAt(job, weight - 3, first),
                        Math.max(at, from),
                        Math.min(at + length, to));
                move(sumHigh, at, at < travel ? at + stride : 0, length);
            }
        }
    }

    private static void move(double[] sums, int from, int to, int length) {
        if (from != to) {
            System.arraycopy(sums, from, sums, to, length);
        }
    }

    private static double weightAt(Convolution job, int weight, int first) {
        return weight < first ? 0 : job.weights().high()[job.weights().start() + weight];
    }

    private void addDoubles(double timesA, double timesB, double timesC, double timesD, int from, int to) {
        double[] a = copies[0];
        double[] b = copies[1];
        double[] c = copies[2];
        double[] d = copies[3];
        double[] sum = sumHigh;
        for (int i = from; i < to; i++) {
            sum[i] = Math.fma(
                    d[i], timesD, Math.fma(c[i], timesC, Math.fma(b[i], timesB, Math.fma(a[i], timesA, sum[i]))));
        }
    }

    private void sumPairs(Convolution job, int start, int length, int first, int end) {
        Strip signal = job.signal();
        Strip weights = job.weights();
        int shift = job.shift();
        int stride = WEIGHTS_PER_MOVE * shift;
        for (int weight = first; weight < end; ) {
            int travel = Math.min((end - 1 - weight) / WEIGHTS_PER_MOVE, TRAVEL / stride) * stride;
            int firstLag = weight * shift + travel - job.skipped() - start;
            for (int copy = 0; copy < WEIGHTS_PER_MOVE && weight + copy < end; copy++) {
                int lag = firstLag + copy * shift;
                int from = Math.max(0, lag);
                int count = Math.min(length + travel, lag + signal.length()) - from;
                System.arraycopy(signal.high(), signal.start() + from - lag, copies[2 * copy], from, count);
                System.arraycopy(signal.low(), signal.start() + from - lag, copies[2 * copy + 1], from, count);
            }
            for (int at = travel, before = 0; at >= 0; before = at, at -= stride) {
                move(sumHigh, before, at, length);
                move(sumLow, before, at, length);
                for (int copy = 0; copy < WEIGHTS_PER_MOVE && weight < end; copy++, weight++) {
                    int lag = firstLag + copy * shift;
                    addPairs(
                            copies[2 * copy],
                            copies[2 * copy + 1],
                            weights.high()[weights.start() + weight],
                            weights.low()[weights.start() + weight],
                            Math.max(at, lag),
                            Math.min(at + length, lag + signal.length()));
                }
            }
        }
    }

    /** No term is negative, so sum ≥ old and the two differences recover what the fused multiply-add rounded away. */
    private void addPairs(double[] a, double[] b, double weightHigh, double weightLow, int from, int to) {
        double[] high = sumHigh;
        double[] low = sumLow;
        for (int i = from; i < to; i++) {
            double term = a[i];
            double old = high[i];
            double sum = Math.fma(term, weightHigh, old);
            double minusAdded = old - sum;
            double error = (old - (sum + minusAdded)) + Math.fma(term, weightHigh, minusAdded);
            low[i] += Math.fma(term, weightLow, Math.fma(b[i], weightHigh, error));
            high[i] = sum;
        }
    }

    private static void scalePairs(double[] high, double[] low, double factorHigh, double factorLow, int length) {
        for (int i = 0; i < length; i++) {
            double value = high[i];
            double small = Math.fma(value, factorLow, low[i] * factorHigh);
            double product = Math.fma(value, factorHigh, small);
            low[i] = Math.fma(value, factorHigh, -product) + small;
            high[i] = product;
        }
    }

    private static void scaleDoubles(double[] values, double factorHigh, double factorLow, int length) {
        for (int i = 0; i < length; i++) {
            values[i] = Math.fma(values[i], factorHigh, values[i] * factorLow);
        }
    }
}
