package org.ordstat.core.walk;

import java.util.Arrays;
import org.ordstat.numerics.Counts;

/**
 * The chances of the arrivals that lead from each of four earlier rows to an {@link ExitRow}, by how many are of the second group.
 */
final class ReturnWeights {
    static final int ROWS = 4;

    /** By count and then by row. All others than those from the least count to the most are 0. */
    private double[] weights = {};

    private int least = Integer.MAX_VALUE;
    private int most = -1;

    int most() {
        return most;
    }

    /** Whether this count or the next has a weight. */
    boolean reaches(int count) {
        return least <= count + 1 && most >= count;
    }

    /** For a count that it reaches, or the next. */
    double at(int count, int place) {
        return weights[ROWS * count + place];
    }

    void clear() {
        if (most >= 0) {
            Arrays.fill(weights, ROWS * least, ROWS * (most + 1), 0);
        }
        least = Integer.MAX_VALUE;
        most = -1;
    }

    /**
     * Leaves out the weights whose share of the row's paths is below {@code small} at each end, and tells whether any is left.
     * Looking back from the row, each group's arrivals are binomial, and C(n, k) pᵏ qⁿ⁻ᵏ ≤ (np)ᵏ/k! · e^−p(n − k).
     */
    boolean fill(int place, Segment segment, ExitRow source, ExitRow row, double small) {
        int arrivals = row.row - source.row;
        double first = segment.roughMean(0, source.gate, row.gate);
        double second = segment.roughMean(1, source.gate, row.gate);
        if (first + second == 0) {
            return false;
        }
        double firstShare = row.share(0, first);
        double secondShare = row.share(1, second);
        double firstBound = Math.max(1, row.most(0)) * firstShare;
        double secondBound = Math.max(1, row.most(1)) * secondShare;
        double slack = first
                + second
                - firstShare * Math.max(0, row.least(0) - arrivals)
                - secondShare * Math.max(0, row.least(1) - arrivals);
        int mode = Math.min(arrivals, (int) ((arrivals + 1) * (secondBound / (firstBound + secondBound))));
        double logWeight = Counts.logPoisson(arrivals - mode, first) + Counts.logPoisson(mode, second);
        double peak = Math.exp(logWeight + slack + (arrivals - mode) * row.logExcess(0) + mode * row.logExcess(1));
        if (peak * (arrivals + 1) <= 2 * small) {
            return false;
        }
        if (weights.length < ROWS * (arrivals + 2)) {
            weights = Arrays.copyOf(weights, ROWS * (arrivals + 2));
        }
        weights[ROWS * mode + place] = Math.exp(logWeight);
        most = Math.max(most, extend(place, mode, 1, arrivals, second / first, secondBound / firstBound, small / peak));
        least = Math.min(
                least, extend(place, mode, -1, arrivals, first / second, firstBound / secondBound, small / peak));
        return true;
    }

    /** Goes outwards from the mode until a geometric series bounds the rest, and returns the last count. */
    private int extend(int place, int mode, int step, int arrivals, double odds, double oddsBound, double small) {
        int count = mode;
        double weight = at(mode, place);
        double term = 1;
        for (int left = step > 0 ? arrivals - mode : mode; left > 0; left--) {
            double ways = left / (arrivals - left + 1.0);
            term *= oddsBound * ways;
            if (term <= small * (1 - oddsBound * ways)) {
                break;
            }
            count += step;
            weight *= odds * ways;
            weights[ROWS * count + place] = weight;
        }
        return count;
    }
}
