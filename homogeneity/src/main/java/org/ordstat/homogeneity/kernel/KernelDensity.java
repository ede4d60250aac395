package org.ordstat.homogeneity.kernel;

import java.util.ArrayList;
import java.util.List;
import org.ordstat.homogeneity.sample.Masses;
import org.ordstat.homogeneity.sample.Samples;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Logs;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;

/**
 * The logarithm of a Gaussian kernel density estimate, which never underflows.
 *
 * <p>Each crowded run of values has a lattice of its own. Elsewhere, and far out in the tails, the kernels are summed
 * from the nearest value outwards. A point is given as an anchor and an offset, so that it keeps its digits next to a
 * far outlier.
 */
public final class KernelDensity {
    static final double LEAST_BANDWIDTH = 1e-290;

    /** In bandwidths. The kernel is 3e-18 there. */
    private static final int REACH = 9;

    /** A smaller sum of kernels is near enough to what the reach cuts off to need the direct sum. */
    private static final double FAINT = 1e-7;

    /** A term that is smaller than the largest by e to this power does not count. */
    private static final double NEGLIGIBLE = 37;

    /** Up to this many kernels are summed one by one. */
    private static final int FEW = 256;

    private static final int MOST_NODES = 1 << 25;

    private final Masses sample;
    private final double[] sorted;
    private final double bandwidth;
    private final double step;
    private final int reach;
    private final double logDivisor;
    private final List<Run> runs = new ArrayList<>();
    private final double[] runStarts;

    public KernelDensity(Masses sample, double bandwidth, Resolution resolution) {
        this.sample = sample;
        sorted = sample.sorted;
        this.bandwidth = bandwidth;
        step = bandwidth / resolution.nodesPerBandwidth;
        reach = REACH * resolution.nodesPerBandwidth;
        logDivisor = Math.log(sample.size * Math.sqrt(2 * Math.PI)) + Math.log(bandwidth);
        double[] taps = taps(resolution.nodesPerBandwidth);
        double total = 0;
        for (int from = 0, to; from < sorted.length; from = to) {
            to = Lattice.endOfRun(sorted, from, 2 * (reach + Lattice.OVERHANG) * step);
            double nodes = (sorted[to - 1] - sorted[from]) / step + 2 * reach;
            if (to - from > FEW || nodes < 8.0 * (to - from)) {
                total += nodes;
                if (total > MOST_NODES || bandwidth < LEAST_BANDWIDTH) {
                    throw new InvalidInputException("The bandwidth " + bandwidth + " is too small for values that span "
                            + Samples.range(sorted) + ". Give a larger one, or take logarithms of the values.");
                }
                double[] weights = Lattice.spread(sample, from, to, step, reach + 1);
                runs.add(new Run(sorted[from], weights, convolve(weights, taps)));
            }
        }
        runStarts = Vectors.ofEach(runs, Run::origin);
    }

    public double bandwidth() {
        return bandwidth;
    }

    double[] values() {
        return sorted;
    }

    /** The log density at anchor + offset. */
    public double log(double anchor, double offset) {
        int index = Samples.countUpTo(runStarts, anchor, offset + reach * step) - 1;
        if (index >= 0) {
            Run run = runs.get(index);
            double position = position(run, anchor, offset);
            if (position >= 1 && position < run.sums.length - 2) {
                double sum = Lattice.read(run.sums, position);
                if (sum > FAINT) {
                    return Math.log(sum) - logDivisor;
                }
            }
        }
        return logDirectSum(anchor, offset) - logDivisor;
    }

    /** The distance from anchor + offset to the nearest value, in bandwidths. */
    double distance(double anchor, double offset) {
        int above = Samples.countUpTo(sorted, anchor, offset);
        return Math.min(distanceTo(above - 1, anchor, offset), distanceTo(above, anchor, offset));
    }

    private double distanceTo(int index, double anchor, double offset) {
        return index < 0 || index == sorted.length
                ? Double.POSITIVE_INFINITY
                : Math.abs(sorted[index] - anchor - offset) / bandwidth;
    }

    private double position(Run run, double anchor, double offset) {
        return (anchor - run.origin + offset) / step + reach + 1;
    }

    private double logDirectSum(double anchor, double offset) {
        int above = Samples.countUpTo(sorted, anchor, offset);
        double sum = Logs.add(logSide(above - 1, -1, anchor, offset), logSide(above, 1, anchor, offset));
        return Math.max(sum, -Double.MAX_VALUE);
    }

    /** The kernels of the values from {@code first} outwards. */
    private double logSide(int first, int direction, double anchor, double offset) {
        double nearest = distanceTo(first, anchor, offset);
        double largest = -0.5 * nearest * nearest;
        if (largest == Double.NEGATIVE_INFINITY) {
            return largest;
        }
        // A value this much farther out than the nearest has a negligible kernel.
        double window = 2 * NEGLIGIBLE / (nearest + Math.sqrt(nearest * nearest + 2 * NEGLIGIBLE)) * bandwidth;
        int count = direction > 0
                ? Samples.countUpTo(sorted, sorted[first], window) - first
                : first + 1 - Samples.countUpTo(sorted, sorted[first], -Math.nextUp(window));
        if (sorted[first + direction * (count - 1)] == sorted[first]) {
            return largest
                    + Math.log(
                            direction > 0
                                    ? sample.between(first, first + count)
                                    : sample.between(first + 1 - count, first + 1));
        }
        if (count > FEW) {
            return logCrowdedSide(first, direction, anchor, offset);
        }
        double sum = 0;
        for (int i = 0; i < count; i++) {
            double beyond = Math.abs(sorted[first + direction * i] - sorted[first]) / bandwidth;
            sum += sample.at(first + direction * i) * Math.exp(-beyond * (nearest + 0.5 * beyond));
        }
        return largest + Math.log(sum);
    }

    /** The same from the nodes of a run, where too many of its values count. */
    private double logCrowdedSide(int first, int direction, double anchor, double offset) {
        Run run = runs.get(Samples.countUpTo(runStarts, sorted[first], 0) - 1);
        int node = (int) position(run, sorted[first], 0) - direction * Lattice.OVERHANG;
        while (run.weights[node] == 0) {
            node += direction;
        }
        double width = bandwidth / step;
        double variance = width * width - Lattice.VARIANCE;
        double nearest = Math.abs(node - position(run, anchor, offset));
        double sum = 0;
        double exponent = 0;
        for (int beyond = 1; exponent < 2 * NEGLIGIBLE && node >= 0 && node < run.weights.length; beyond++) {
            sum += run.weights[node] * Math.exp(-exponent);
            exponent = beyond * (nearest + 0.5 * beyond) / variance;
            node += direction;
        }
        return Math.log(sum * width / Math.sqrt(variance)) - 0.5 * nearest * nearest / variance;
    }

    /** The kernel at whole steps to both sides, narrowed for one spreading and one reading. */
    private double[] taps(double width) {
        double variance = width * width - 2 * Lattice.VARIANCE;
        double[] heights = Lattice.gaussian(variance, reach);
        double scale = width / Math.sqrt(variance);
        double[] taps = new double[2 * reach + 1];
        for (int k = 0; k <= reach; k++) {
            taps[reach - k] = scale * heights[k];
            taps[reach + k] = scale * heights[k];
        }
        return taps;
    }

    private double[] convolve(double[] weights, double[] taps) {
        Chunks.stopIfInterrupted();
        double[] sums = new double[weights.length];
        for (int node = reach; node < weights.length - reach; node++) {
            double weight = weights[node];
            if (weight != 0) {
                for (int k = 0; k < taps.length; k++) {
                    sums[node - reach + k] += weight * taps[k];
                }
            }
        }
        return sums;
    }

    /** A run of values on its lattice: their weights, and the sum of their kernels at each node. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Run(double origin, double[] weights, double[] sums) {}
}
