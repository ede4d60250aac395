package org.ordstat.homogeneity.kernel;

import org.ordstat.homogeneity.sample.Masses;

/**
 * Spreads values over equally spaced nodes with cubic B-spline weights, and reads between nodes the same way.
 *
 * <p>Wherever a value lies, its four weights have its position as mean, the variance ⅓ and no skew. So a Gaussian kernel
 * that is narrower by this variance gives the true sum, up to a relative error of order (step/bandwidth)⁴.
 */
final class Lattice {
    /** In squared steps, for each spreading or reading. */
    static final double VARIANCE = 1.0 / 3;

    /** A position has weight on the node before its own, and on the two after. */
    static final int OVERHANG = 3;

    private static final double SIXTH = 1.0 / 6;

    private Lattice() {}

    /** The end of the run of values from {@code from} on that has no gap wider than {@code gap}. */
    static int endOfRun(double[] sorted, int from, double gap) {
        int end = from + 1;
        while (end < sorted.length && sorted[end] - sorted[end - 1] <= gap) {
            end++;
        }
        return end;
    }

    /** The weights of a run whose first value sits on the node {@code margin}, with as many nodes after its last. */
    static double[] spread(Masses sample, int from, int to, double step, int margin) {
        double[] sorted = sample.sorted;
        double density = 1 / step;
        double origin = sorted[from];
        double[] weights = new double[(int) ((sorted[to - 1] - origin) * density) + 2 * margin + OVERHANG];
        for (int i = from; i < to; i++) {
            double position = (sorted[i] - origin) * density;
            double whole = Math.floor(position);
            int node = (int) whole + margin;
            double after = position - whole;
            double before = 1 - after;
            double mass = sample.at(i);
            weights[node - 1] += mass * outer(before);
            weights[node] += mass * inner(after);
            weights[node + 1] += mass * inner(before);
            weights[node + 2] += mass * outer(after);
        }
        return weights;
    }

    static double read(double[] values, double position) {
        int node = (int) position;
        double after = position - node;
        double before = 1 - after;
        return values[node - 1] * outer(before)
                + values[node] * inner(after)
                + values[node + 1] * inner(before)
                + values[node + 2] * outer(after);
    }

    /** exp(−k²/(2·variance)) for k from 0 to {@code reach}, by a recurrence that loses about k² roundings. */
    static double[] gaussian(double variance, int reach) {
        double[] heights = new double[reach + 1];
        double factor = Math.exp(-0.5 / variance);
        double decay = factor * factor;
        double height = 1;
        for (int k = 0; k <= reach; k++) {
            heights[k] = height;
            height *= factor;
            factor *= decay;
        }
        return heights;
    }

    private static double inner(double distance) {
        return 4 * SIXTH + distance * distance * (0.5 * distance - 1);
    }

    private static double outer(double nearness) {
        return nearness * nearness * nearness * SIXTH;
    }
}
