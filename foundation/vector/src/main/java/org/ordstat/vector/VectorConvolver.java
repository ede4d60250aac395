package org.ordstat.vector;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.ordstat.vector.VectorKernel.LANES;
import static org.ordstat.vector.VectorKernel.SPECIES;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.ordstat.numerics.kernel.Convolution;
import org.ordstat.numerics.kernel.Convolver;
import org.ordstat.numerics.kernel.Strip;

/**
 * Holds a block of outputs in registers while the weights pass by. No vector passes through a method of ours: where the
 * JIT does not inline one, the vector becomes an object on the heap and the loop ten times slower.
 */
final class VectorConvolver implements Convolver {
    private static final int BLOCK = 4 * LANES;

    private final double[] sumHigh = new double[TILE];
    private final double[] sumLow = new double[TILE];

    @Override
    public int margin(int shift) {
        return BLOCK;
    }

    @Override
    public void run(Convolution job, int from, int to) {
        Strip out = job.out();
        for (int start = from; start < to; start += TILE) {
            int length = Math.min(TILE, to - start);
            Arrays.fill(sumHigh, 0, length, 0);
            sumDoubles(job, start, length, job.endPair(), job.weights().length());
            sumDoubles(job, start, length, 0, job.firstPair());
            if (out.hasLow()) {
                sumPairs(job, start, length);
                scalePairs(job.factorHigh(), job.factorLow(), length);
                System.arraycopy(sumLow, 0, out.low(), out.start() + start, length);
            } else {
                scaleDoubles(job.factorHigh(), job.factorLow(), length);
            }
            System.arraycopy(sumHigh, 0, out.high(), out.start() + start, length);
        }
    }

    private void sumDoubles(Convolution job, int start, int length, int least, int most) {
        double[] signal = job.signal().high();
        double[] weights = job.weights().high();
        int offset = job.weights().start();
        for (int cell = 0; cell < length && least < most; cell += BLOCK) {
            int first = Math.max(least, job.firstWeight(start + cell));
            int end = Math.min(most, job.endWeight(start + cell + BLOCK));
            int origin = job.signal().start() + job.skipped() + start + cell;
            DoubleVector s0 = fromArray(SPECIES, sumHigh, cell);
            DoubleVector s1 = fromArray(SPECIES, sumHigh, cell + LANES);
            DoubleVector s2 = fromArray(SPECIES, sumHigh, cell + 2 * LANES);
            DoubleVector s3 = fromArray(SPECIES, sumHigh, cell + 3 * LANES);
            for (int index = end - 1, at = origin - index * job.shift(); index >= first; index--, at += job.shift()) {
                DoubleVector weight = broadcast(SPECIES, weights[offset + index]);
                s0 = fromArray(SPECIES, signal, at).fma(weight, s0);
                s1 = fromArray(SPECIES, signal, at + LANES).fma(weight, s1);
                s2 = fromArray(SPECIES, signal, at + 2 * LANES).fma(weight, s2);
                s3 = fromArray(SPECIES, signal, at + 3 * LANES).fma(weight, s3);
            }
            s0.intoArray(sumHigh, cell);
            s1.intoArray(sumHigh, cell + LANES);
            s2.intoArray(sumHigh, cell + 2 * LANES);
            s3.intoArray(sumHigh, cell + 3 * LANES);
        }
    }

    private void sumPairs(Convolution job, int start, int length) {
        double[] high = job.signal().high();
        double[] low = job.signal().low();
        Strip weights = job.weights();
        for (int cell = 0; cell < length; cell += 2 * LANES) {
            int first = Math.max(job.firstPair(), job.firstWeight(start + cell));
            int end = Math.min(job.endPair(), job.endWeight(start + cell + 2 * LANES));
            int origin = job.signal().start() + job.skipped() + start + cell;
            DoubleVector high0 = fromArray(SPECIES, sumHigh, cell);
            DoubleVector high1 = fromArray(SPECIES, sumHigh, cell + LANES);
            DoubleVector low0 = DoubleVector.zero(SPECIES);
            DoubleVector low1 = DoubleVector.zero(SPECIES);
            for (int index = first, at = origin - first * job.shift(); index < end; index++, at -= job.shift()) {
                DoubleVector weightHigh = broadcast(SPECIES, weights.high()[weights.start() + index]);
                DoubleVector weightLow = broadcast(SPECIES, weights.low()[weights.start() + index]);

                DoubleVector term = fromArray(SPECIES, high, at);
                DoubleVector sum = term.fma(weightHigh, high0);
                DoubleVector minusAdded = high0.sub(sum);
                DoubleVector error = high0.sub(sum.add(minusAdded)).add(term.fma(weightHigh, minusAdded));
                low0 = low0.add(term.fma(weightLow, fromArray(SPECIES, low, at).fma(weightHigh, error)));
                high0 = sum;

                term = fromArray(SPECIES, high, at + LANES);
                sum = term.fma(weightHigh, high1);
                minusAdded = high1.sub(sum);
                error = high1.sub(sum.add(minusAdded)).add(term.fma(weightHigh, minusAdded));
                low1 = low1.add(
                        term.fma(weightLow, fromArray(SPECIES, low, at + LANES).fma(weightHigh, error)));
                high1 = sum;
            }
            high0.intoArray(sumHigh, cell);
            high1.intoArray(sumHigh, cell + LANES);
            low0.intoArray(sumLow, cell);
            low1.intoArray(sumLow, cell + LANES);
        }
    }

    private void scalePairs(double factorHigh, double factorLow, int length) {
        DoubleVector high = broadcast(SPECIES, factorHigh);
        DoubleVector low = broadcast(SPECIES, factorLow);
        for (int i = 0; i < length; i += LANES) {
            DoubleVector value = fromArray(SPECIES, sumHigh, i);
            DoubleVector small = value.fma(low, fromArray(SPECIES, sumLow, i).mul(high));
            DoubleVector product = value.fma(high, small);
            value.fma(high, product.neg()).add(small).intoArray(sumLow, i);
            product.intoArray(sumHigh, i);
        }
    }

    private void scaleDoubles(double factorHigh, double factorLow, int length) {
        DoubleVector high = broadcast(SPECIES, factorHigh);
        for (int i = 0; i < length; i += LANES) {
            DoubleVector value = fromArray(SPECIES, sumHigh, i);
            value.fma(high, value.mul(factorLow)).intoArray(sumHigh, i);
        }
    }
}
