package org.ordstat.stress.dual;

import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;

/**
 * Draws exactly from the density proportional to the empirical likelihood ratio R of whitened points.
 *
 * <p>The envelope is a stack of boxes. Box m bounds the region R ≥ e^−(m+1), and the last bounds the hull. So a point
 * whose smallest box is m has R ≤ e^−m.
 */
public final class RejectionSampler {
    /** The region's share of its box falls faster than exponentially with the dimension. */
    private static final int MOST_DIMENSIONS = 10;

    private static final int MOST_TRIES = 200_000;
    private static final int BOXES = 40;

    private final double[][] axes;
    private final double[][] lower;
    private final double[][] upper;
    private final double[] masses = new double[BOXES];

    public RejectionSampler(double[][] axes) {
        if (axes.length > MOST_DIMENSIONS) {
            throw new InvalidInputException(
                    "The tail spans " + axes.length + " dimensions, but rejection sampling takes at most "
                            + MOST_DIMENSIONS + ". Use the Dirichlet sampler.");
        }
        this.axes = axes;
        lower = new double[BOXES][axes.length];
        upper = new double[BOXES][axes.length];
        Arrays.setAll(masses, m -> Math.exp(-m) - (m == BOXES - 1 ? 0 : Math.exp(-m - 1.0)));
        for (int k = 0; k < axes.length; k++) {
            DualSolver margin = new DualSolver(new double[][] {axes[k]});
            for (int m = 0; m < BOXES; m++) {
                boolean hull = m == BOXES - 1;
                lower[m][k] = hull ? Vectors.min(axes[k]) : -margin.reach(new double[] {-1}, 2.0 * (m + 1));
                upper[m][k] = hull ? Vectors.max(axes[k]) : margin.reach(new double[] {1}, 2.0 * (m + 1));
                masses[m] *= upper[m][k] - lower[m][k];
            }
        }
    }

    /** A source of draws for one thread. */
    public Supplier<double[]> on(UniformRandomProvider random) {
        DualSolver solver = new DualSolver(axes);
        DiscreteSampler boxes = GuideTableDiscreteSampler.of(random, masses);
        return () -> {
            double[] point = new double[axes.length];
            for (int tries = 0; tries < MOST_TRIES; tries++) {
                Chunks.stopIfInterrupted();
                int box = boxes.sample();
                Arrays.setAll(point, k -> lower[box][k] + random.nextDouble() * (upper[box][k] - lower[box][k]));
                int smallest = box;
                while (smallest > 0 && holds(smallest - 1, point)) {
                    smallest--;
                }
                if (random.nextDouble() < Math.exp(smallest - solver.statistic(point) / 2)) {
                    return point;
                }
            }
            throw new InvalidInputException(
                    "Rejection sampling accepts almost no point, as the tail has too few rows for its " + axes.length
                            + " dimensions. Use the Dirichlet sampler.");
        };
    }

    private boolean holds(int box, double[] point) {
        return Indices.all(point.length, k -> lower[box][k] <= point[k] && point[k] <= upper[box][k]);
    }
}
