package org.ordstat.stress.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Logging;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.stress.matrix.Root;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.skew.SkewModel;
import org.slf4j.Logger;

/** Finds the highest maximum of a skew likelihood, on data that an elliptical model has whitened. */
public final class SkewSearch {
    private static final Logger LOG = Logging.of(SkewSearch.class);

    /** Gradients at which starts are compared, and at which the best one ends. */
    private static final double ROUGH = 1e-4;

    private static final double FINE = 1e-7;
    /** Small samples have the most maxima and cost the least, so the number of starts is this over a start's cost. */
    private static final double BUDGET = 8e6;

    private static final int MOST_DIRECTIONS = 16;
    private static final double MILD = 1.5;
    private static final double STRONG = 6;
    /** Near the normal the likelihood is too flat in ν to start from. */
    private static final double MOST_STARTING_DF = 30;

    private final double[] centre;
    private final Root root;
    private final double[][] columns;
    private final Layout layout;
    private final OptionalDouble fixedDf;
    private final boolean penalized;

    /**
     * The end of a search.
     *
     * @param objective the log-likelihood less any penalty
     * @param diverged whether λ ran towards infinity
     */
    public record Maximum(
            SkewModel model, double logLikelihood, double objective, boolean converged, boolean diverged) {}

    /** A fixed df that is infinite gives the skew-normal. */
    public SkewSearch(double[][] rows, SkewModel elliptical, OptionalDouble fixedDf, boolean penalized) {
        this.fixedDf = fixedDf;
        this.penalized = penalized;
        centre = elliptical.location();
        root = Root.of(elliptical.dispersion()).orElseThrow();
        columns = Rows.transposed(Vectors.mapRows(rows, this::whiten));
        layout = new Layout(centre.length);
    }

    private double[] whiten(double[] row) {
        return root.solve(Vectors.plus(row, -1, centre));
    }

    /** From many starts. {@code df} is that of the elliptical model. */
    public Maximum global(double df, Execution execution) {
        double cost = columns[0].length * (100.0 + centre.length * centre.length);
        // The skew-normal has a maximum for almost every outlier.
        int least = fixedDf.equals(OptionalDouble.of(Double.POSITIVE_INFINITY)) ? 10 : 3;
        int count = (int) Math.max(least, Math.min(MOST_DIRECTIONS, BUDGET / cost));
        List<double[]> starts = new ArrayList<>();
        for (double[] direction : new SkewDirections(columns, df).best(count)) {
            starts.add(start(direction, MILD, df));
            if (count == MOST_DIRECTIONS) {
                starts.add(start(direction, STRONG, df));
            }
        }
        // The elliptical model itself, so that the result is never below it.
        starts.add(start(layout.unit(0), 0, df));
        return best(starts, FINE, execution);
    }

    /** From a model that is known to be near, and from so many of the data's own most skewed directions. */
    public Maximum near(SkewModel model, int directions, Execution execution) {
        double[][] half = Vectors.mapRows(model.dispersion(), root::solve);
        double[][] dispersion = Vectors.mapRows(Rows.transposed(half), root::solve);
        double df = model.degreesOfFreedom();
        List<double[]> starts = new ArrayList<>();
        starts.add(layout.pack(
                whiten(model.location()),
                dispersion,
                root.transposeTimes(model.skewness()),
                fixedDf.orElse(Math.min(df, MOST_STARTING_DF))));
        if (directions > 0) {
            new SkewDirections(columns, df)
                    .best(directions)
                    .forEach(direction -> starts.add(start(direction, MILD, df)));
        }
        return best(starts, ROUGH, execution);
    }

    /** The model with √(λᵀΣλ) = length that has about the data's mean and covariance. */
    private double[] start(double[] direction, double length, double df) {
        double shift = Layout.MEAN_SHIFT * length / Math.hypot(1, length);
        double variance = 1 / (1 - shift * shift);
        double[][] dispersion = Vectors.rows(
                direction.length, j -> Vectors.plus(layout.unit(j), (variance - 1) * direction[j], direction));
        return layout.pack(
                Vectors.times(-shift * Math.sqrt(variance), direction),
                dispersion,
                Vectors.times(length / Math.sqrt(variance), direction),
                fixedDf.orElse(length == 0 && Double.isFinite(df) ? df : Math.min(df, MOST_STARTING_DF)));
    }

    private Maximum best(List<double[]> starts, double tolerance, Execution execution) {
        Chunks chunks = Chunks.on(execution);
        BlockedLikelihood likelihood = new BlockedLikelihood(columns, fixedDf, penalized, chunks);
        double[] point = starts.get(0);
        if (starts.size() > 1) {
            point = chunks
                    .map("fit", starts.size(), k -> {
                        QuasiNewton search = new QuasiNewton(
                                new BlockedLikelihood(columns, fixedDf, penalized, chunks), starts.get(k));
                        search.climb(ROUGH);
                        return Map.entry(search.value, search.point);
                    })
                    .stream()
                    .max(Map.Entry.comparingByKey())
                    .orElseThrow()
                    .getValue();
        }
        QuasiNewton search = new QuasiNewton(likelihood, point);
        boolean converged = search.climb(tolerance);
        LOG.debug("The best of {} starts {}", starts.size(), converged ? "converged" : "did not converge");
        double length = likelihood.skewnessLength(search.point);
        double df = likelihood.df(search.point);
        double objective = columns[0].length * (search.value - root.logDeterminant());
        // On the way to infinity the gradient may vanish, or rounding may stop the search, short of the limit.
        boolean diverged = !penalized && length > SkewLikelihood.MOST_SKEWNESS * (converged ? 0.5 : 0.1);
        return new Maximum(
                model(search.point, df),
                objective + (penalized ? SkewLikelihood.penalty(length * length, df) : 0),
                objective,
                converged && !diverged,
                diverged);
    }

    private SkewModel model(double[] point, double df) {
        DMatrixRMaj whitener = layout.whitener(point);
        double[][] factor = new double[centre.length][];
        for (int j = 0; j < factor.length; j++) {
            double[] column = layout.unit(j);
            TriangularSolver_DDRM.solveL(whitener.data, column, column.length);
            factor[j] = root.times(column);
        }
        double[][] rows = Rows.transposed(factor);
        double[][] dispersion = Vectors.mapRows(rows, row -> Rows.times(rows, row));
        if (Root.of(dispersion).isEmpty()) {
            throw new InvalidInputException(
                    "The likelihood has no maximum: the fit collapses onto a few rows. Give more rows, or fix df.");
        }
        return SkewModel.of(Vectors.plus(centre, 1, root.times(layout.location(point))), dispersion)
                .withSkewness(root.transposeSolve(layout.skewness(point)))
                .withDegreesOfFreedom(df);
    }
}
