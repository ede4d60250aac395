package org.ordstat.stress.likelihood;

import java.util.List;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.stress.dual.DualSolver;
import org.ordstat.stress.matrix.FewRows;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.matrix.Span;

/**
 * The profile R(x) = max Π n·wᵢ over weights with Σ wᵢzᵢ = x. At the true mean, −2 log R is asymptotically χ², with as
 * many degrees of freedom as the points span dimensions. Immutable and thread-safe.
 */
public final class EmpiricalLikelihood implements Region {

    private static final int MOST_DIMENSIONS = 2000;

    private final double[][] columns;
    private final Span span;

    private EmpiricalLikelihood(double[][] columns) {
        this.columns = columns;
        span = new Span(columns);
    }

    /** Takes one point a row. They need not span all their dimensions. */
    public static EmpiricalLikelihood of(double[][] points) {
        Checks.count("The number of columns", Rows.checked(points)[0].length, 1, MOST_DIMENSIONS);
        return new EmpiricalLikelihood(Rows.transposed(points));
    }

    /** The number of dimensions that the points span. */
    public int rank() {
        return span.rank();
    }

    /** The mean of the points. */
    @Override
    public double[] estimate() {
        return span.mean();
    }

    @Override
    public EmpiricalLikelihood select(int... coordinates) {
        Checks.count("The number of coordinates", coordinates.length, 1, MOST_DIMENSIONS);
        return new EmpiricalLikelihood(Vectors.rows(coordinates, j -> columns[Rows.factor(j, columns.length)]));
    }

    @Override
    public PointTest test(double... point) {
        if (!span.contains(Rows.oneForEach("the point to test", point, columns.length))) {
            return new PointTest(Double.POSITIVE_INFINITY, rank(), 0);
        }
        if (rank() == 0) {
            return new PointTest(0, 0, 1);
        }
        double statistic =
                new DualSolver(span.coordinates()).statistic(span.whiten(Vectors.plus(point, -1, span.mean())));
        return new PointTest(
                statistic, rank(), ChiSquaredDistribution.of(rank()).survivalProbability(statistic));
    }

    @Override
    public Interval interval(int coordinate, double confidence) {
        EmpiricalLikelihood margin = select(coordinate);
        return new Interval(margin.boundary(confidence, -1)[0], margin.boundary(confidence, 1)[0]);
    }

    /** The least statistic with one coordinate held is that of its margin, so only the critical value differs. */
    @Override
    public Interval simultaneousInterval(int coordinate, double confidence) {
        Checks.level("The confidence", confidence);
        EmpiricalLikelihood margin = select(coordinate);
        double[][] ends = margin.boundaries(confidence, rank(), new double[][] {{-1}, {1}});
        return new Interval(Math.min(ends[0][0], ends[1][0]), Math.max(ends[0][0], ends[1][0]));
    }

    /** Where a ray from the estimate leaves the region: at the estimate itself if the ray leaves the points' span. */
    public double[] boundary(double confidence, double... direction) {
        Checks.level("The confidence", confidence);
        double[] step = span.whiten(Rows.oneForEach("the direction", direction, columns.length));
        double length = Vectors.norm(step);
        if (length == 0 || !span.contains(Vectors.plus(span.mean(), 1 / length, direction))) {
            return estimate();
        }
        return boundaries(confidence, rank(), new double[][] {Vectors.times(1 / length, step)})[0];
    }

    @Override
    public double[][] contour(double confidence, int rays) {
        Checks.count("The number of coordinates of a contour", columns.length, 2, 2);
        return boundaries(Checks.level("The confidence", confidence), rank(), span.rays(rays));
    }

    private double[][] boundaries(double confidence, int dimensions, double[][] rays) {
        if (rank() == 0) {
            return Vectors.mapRows(rays, span::point);
        }
        double critical = ChiSquaredDistribution.of(dimensions).inverseCumulativeProbability(confidence);
        DualSolver solver = new DualSolver(span.coordinates());
        double[][] points = new double[rays.length][];
        for (int i = 0; i < rays.length; i++) {
            Chunks.stopIfInterrupted();
            points[i] = span.point(Vectors.times(solver.reach(rays[i], critical), rays[i]));
        }
        return points;
    }

    /** @deprecated Use {@link #caveats}, whose items have a kind and a severity. */
    @Deprecated
    @Override
    public List<String> warnings() {
        return Caveat.messages(caveats());
    }

    @Override
    public List<Caveat> caveats() {
        return FewRows.caveats(columns[0].length, 1);
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("points", columns[0].length)
                .with("rank", rank())
                .with("estimate", estimate())
                .caveats(caveats())
                .toString();
    }

    @Override
    public List<Caveat> jointCaveats() {
        return FewRows.caveats(columns[0].length, rank());
    }
}
