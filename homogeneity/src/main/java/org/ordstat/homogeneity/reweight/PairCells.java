package org.ordstat.homogeneity.reweight;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ordstat.homogeneity.ratio.QuadraticTerms;
import org.ordstat.homogeneity.ratio.ScoredEvents;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Normal;
import org.ordstat.numerics.Vectors;

/** Holds the reweighted sample against the observed one in a grid of each pair of variables, which shows what no quadratic can mend. */
final class PairCells {
    /** The pooled quartiles, as normal scores. */
    private static final double QUARTILE = 0.6745;

    private static final int SIDE = 4;

    /** Millions of events show any misfit. A cell whose shares differ by less is no reason for doubt. */
    private static final double HARMLESS_GAP = 0.015;

    private PairCells() {}

    /** The two variables of the cell that differs most clearly, if noise does so with a probability below the level. {@code yMasses} are the final ones. */
    static Optional<List<Integer>> worst(ScoredEvents events, double[] yMasses, double level) {
        int variables = events.scores().length;
        if (variables < 2 || variables > QuadraticTerms.MOST_WITH_PRODUCTS) {
            return Optional.empty();
        }
        double[] xMasses = Arrays.copyOf(events.masses(), events.xCount());
        double[] x = Vectors.times(1 / Dots.sum(xMasses), xMasses);
        double[] y = Vectors.times(-1 / Dots.sum(yMasses), yMasses);
        byte[][] quarters =
                Arrays.stream(events.scores()).map(PairCells::quarters).toArray(byte[][]::new);
        double worst = -Normal.quantile(level / (SIDE * SIDE * variables * (variables - 1)));
        List<Integer> pair = null;
        for (int j = 1; j < variables; j++) {
            for (int k = 0; k < j; k++) {
                double deviate = largestDeviate(quarters[j], quarters[k], x, y);
                if (deviate > worst) {
                    worst = deviate;
                    pair = List.of(k, j);
                }
            }
        }
        return Optional.ofNullable(pair);
    }

    private static byte[] quarters(double[] scores) {
        byte[] quarters = new byte[scores.length];
        for (int event = 0; event < scores.length; event++) {
            double score = scores[event];
            quarters[event] = (byte) ((score > -QUARTILE ? 1 : 0) + (score > 0 ? 1 : 0) + (score > QUARTILE ? 1 : 0));
        }
        return quarters;
    }

    /** The shares of x sum to 1, and those of y to −1. */
    private static double largestDeviate(byte[] rows, byte[] columns, double[] x, double[] y) {
        double[] gaps = new double[SIDE * SIDE];
        double[] shares = new double[SIDE * SIDE];
        double[] variances = new double[SIDE * SIDE];
        for (int event = 0; event < rows.length; event++) {
            double share = event < x.length ? x[event] : y[event - x.length];
            int cell = SIDE * rows[event] + columns[event];
            gaps[cell] += share;
            shares[cell] += Math.abs(share) / 2;
            variances[cell] += share * share;
        }
        // A cell that missed the heavy weights by accident has the variance of one that got its part of them.
        double total = Dots.sum(variances);
        return Vectors.max(Vectors.of(
                gaps.length,
                cell -> Math.abs(gaps[cell]) > HARMLESS_GAP
                        ? Math.abs(gaps[cell]) / Math.sqrt(Math.max(variances[cell], shares[cell] * total))
                        : 0));
    }
}
