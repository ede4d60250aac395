package org.ordstat.homogeneity.kernel;

import java.util.HashMap;
import java.util.Map;
import org.ordstat.homogeneity.sample.Masses;
import org.ordstat.numerics.Chunks;

/**
 * Sums a derivative of the Gaussian kernel over all pairs of a sample. The pairs are counted by their lag on a lattice,
 * once for each band of bandwidths, so one more bandwidth costs only a pass over the lags. Gaps are skipped, so the
 * step does not depend on the sample's range.
 */
final class PairSums {
    /** The ratio of the widest to the narrowest bandwidth that one lattice serves. */
    private static final double BAND = 3;

    /** In bandwidths. The sixth derivative is below 1e-12 of its peak there. */
    private static final double REACH = 9;

    private final Masses sample;
    private final double unit;
    private final double widest;
    private final Resolution resolution;
    private final Map<Integer, Lags> bands = new HashMap<>();

    /** Bandwidths are in multiples of {@code unit}, and most lie a little below {@code widest}. */
    PairSums(Masses sample, double unit, double widest, Resolution resolution) {
        this.sample = sample;
        this.unit = unit;
        this.widest = widest;
        this.resolution = resolution;
    }

    /** The estimate of ∫ f″², with the diagonal and the divisor n(n − 1) of Sheather and Jones. */
    double secondRoughness(double bandwidth) {
        return sum(bandwidth, 4);
    }

    /** The estimate of ∫ f‴². */
    double thirdRoughness(double bandwidth) {
        return -sum(bandwidth, 6);
    }

    private double sum(double bandwidth, int order) {
        int band = (int) Math.floor(Math.log(widest / bandwidth) / Math.log(BAND));
        Lags lags = bands.computeIfAbsent(band, this::count);
        double width = bandwidth / lags.step;
        double variance = width * width - 2 * Lattice.VARIANCE;
        double[] heights = Lattice.gaussian(variance, Math.min(lags.pairs.length - 1, (int) (REACH * width)));
        double precision = 1 / variance;
        double sum = 0;
        for (int lag = 0; lag < heights.length; lag++) {
            double square = precision * lag * lag;
            double hermite = order == 4 ? (square - 6) * square + 3 : ((square - 15) * square + 45) * square - 15;
            sum += lags.pairs[lag] * hermite * heights[lag];
        }
        double n = sample.size;
        return sum / (n * (n - 1) * Math.sqrt(2 * Math.PI) * Math.pow(Math.sqrt(variance) * lags.step, order + 1));
    }

    private Lags count(int band) {
        double step = widest / Math.pow(BAND, band + 1) / resolution.nodesPerBandwidth;
        double[] pairs = new double[(int) (REACH * BAND * resolution.nodesPerBandwidth) + 1];
        double gap = pairs.length * step * unit;
        for (int from = 0, to; from < sample.sorted.length; from = to) {
            Chunks.stopIfInterrupted();
            to = Lattice.endOfRun(sample.sorted, from, gap);
            addPairs(Lattice.spread(sample, from, to, step * unit, 1), pairs);
        }
        for (int lag = 1; lag < pairs.length; lag++) {
            pairs[lag] *= 2;
        }
        return new Lags(step, pairs);
    }

    private static void addPairs(double[] weights, double[] pairs) {
        double[] ahead = new double[Math.min(pairs.length, weights.length)];
        for (int node = 0; node < weights.length; node++) {
            double weight = weights[node];
            if (weight != 0) {
                // The copy gives both arrays the same index, which lets the loop vectorise.
                int length = Math.min(ahead.length, weights.length - node);
                System.arraycopy(weights, node, ahead, 0, length);
                for (int lag = 0; lag < length; lag++) {
                    pairs[lag] += weight * ahead[lag];
                }
            }
        }
    }

    /** The weight of the ordered pairs at each distance in steps. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Lags(double step, double[] pairs) {}
}
