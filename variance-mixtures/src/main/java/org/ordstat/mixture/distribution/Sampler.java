package org.ordstat.mixture.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.ordstat.mixture.laws.InverseScaleTable;
import org.ordstat.mixture.laws.LogQuantile;
import org.ordstat.mixture.matrix.ScaleMatrix;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.mixture.points.Points;
import org.ordstat.mixture.points.Sobol;
import org.ordstat.mixture.radial.MarginTable;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Normal;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

/** Draws from a mixture or its copula. */
public final class Sampler {
    private static final int TILE = Points.TILE;

    /** 800 MB of doubles. */
    private static final int MOST_VALUES = 100_000_000;

    private final Mixture mixture;
    private final boolean copula;
    private final boolean quasi;
    private final Execution execution;

    private Sampler(Mixture mixture, boolean copula, boolean quasi, Execution execution) {
        this.mixture = mixture;
        this.copula = copula;
        this.quasi = quasi;
        this.execution = execution;
    }

    /** Draws from this mixture, independently unless told otherwise. */
    public static Sampler of(Mixture mixture) {
        Objects.requireNonNull(mixture, "mixture");
        return new Sampler(mixture, false, false, Execution.defaults());
    }

    /** Draws from the copula, whose margins are uniform. */
    public static Sampler ofCopula(Mixture mixture) {
        Objects.requireNonNull(mixture, "mixture");
        requireContinuousMargins(mixture);
        return new Sampler(mixture, true, false, Execution.defaults());
    }

    static void requireContinuousMargins(Mixture mixture) {
        for (int j = 0; j < mixture.dimension(); j++) {
            if (mixture.matrix().deviation(j) == 0) {
                throw new InvalidInputException("Coordinate " + (j + 1) + " has scale 0, so there is no copula.");
            }
        }
    }

    /** Uses shifted Sobol' points: the rows are not independent, but a mean over them is more accurate. */
    public Sampler withSobolPoints() {
        return new Sampler(mixture, copula, true, execution);
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public Sampler withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new Sampler(mixture, copula, quasi, execution);
    }

    /** At most 10⁸ values in all. */
    public Draws draw(int count) {
        Checks.count("The number of draws", count, 1, MOST_VALUES / mixture.dimension());
        ScaleMatrix scale = mixture.matrix();
        double[] location = mixture.location();
        Points points =
                quasi ? new Sobol(scale.rank() + 1, false).shifted(execution.seed()) : Points.random(execution.seed());
        MixingLaw law = mixture.mixing();
        DoubleUnaryOperator inverseScale = law.atoms().isEmpty()
                ? new InverseScaleTable(new LogQuantile(law), 0, 1)::at
                : u -> 1 / Math.sqrt(law.quantile(u));
        MarginTable margin = new MarginTable(law);
        List<double[][]> tiles = Chunks.on(execution).map("Drawing", (count + TILE - 1) / TILE, tile -> {
            double[] roots = new double[TILE];
            points.fill(tile, 0, roots);
            Arrays.setAll(roots, i -> 1 / inverseScale.applyAsDouble(roots[i]));
            double[][] columns = scale.correlate(normals(points, tile), Math.min(TILE, count - tile * TILE));
            for (int j = 0; j < columns.length; j++) {
                double[] column = columns[j];
                if (copula) {
                    Arrays.setAll(column, i -> margin.cdf(column[i] * roots[i]));
                } else {
                    stretch(column, roots, scale.deviation(j), location[j]);
                }
            }
            return columns;
        });
        return new Draws(tiles, count);
    }

    private double[][] normals(Points points, int tile) {
        double[][] normals = new double[mixture.rank()][TILE];
        ZigguratSampler.NormalizedGaussian gaussian =
                ZigguratSampler.NormalizedGaussian.of(RandomStreams.stream(execution.seed(), -1L - tile));
        for (int k = 0; k < normals.length; k++) {
            double[] column = normals[k];
            if (quasi) {
                points.fill(tile, k + 1, column);
                Arrays.setAll(column, i -> Normal.quantile(column[i]));
            } else {
                for (int i = 0; i < TILE; i++) {
                    column[i] = gaussian.sample();
                }
            }
        }
        return normals;
    }

    private static void stretch(double[] column, double[] roots, double deviation, double location) {
        for (int i = 0; i < column.length; i++) {
            column[i] = Math.fma(column[i] * roots[i], deviation, location);
        }
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("mixture", mixture)
                .with("copula", copula)
                .with("sobolPoints", quasi)
                .toString();
    }
}
