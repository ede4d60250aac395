package org.ordstat.stress.reverse;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.FDistribution;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Lazy;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.stress.likelihood.EmpiricalLikelihood;
import org.ordstat.stress.likelihood.Interval;
import org.ordstat.stress.likelihood.PointTest;
import org.ordstat.stress.likelihood.Region;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.matrix.Span;

/** Regions for the mean of dependent points, by equal-weighted {@link Cosines} with Student's and Hotelling's laws. */
final class SerialRegion implements Region {
    private static final int DF = Cosines.COUNT;

    /** With fewer rows, dependence that matters does not fade within a twelfth of them. */
    static final int ENOUGH_ROWS = 200;

    private final double[][] points;
    private final double[] mean;

    /** Of the points mean ± Λⱼ/√n, whose covariance is the estimated one of the mean. */
    private final Span span;

    private final double[] errors;
    private final Lazy<Integer> rank;

    /** One period a row, in order of time. */
    SerialRegion(double[][] points) {
        Cosines.requireRows(points.length);
        this.points = points;
        mean = Rows.mean(points);
        double[][] transforms = Cosines.transforms(Rows.centredColumns(points), DF);
        double unit = 1 / Math.sqrt(points.length);
        errors = Vectors.ofEach(Rows.transposed(transforms), column -> unit * Vectors.norm(column) / Math.sqrt(DF));
        span = new Span(Rows.transposed(
                Vectors.rows(2 * DF, k -> Vectors.plus(mean, k < DF ? unit : -unit, transforms[k % DF]))));
        rank = new Lazy<>(() -> span.rank() < DF ? span.rank() : new Span(Rows.transposed(points)).rank());
    }

    @Override
    public double[] estimate() {
        return mean.clone();
    }

    @Override
    public Interval interval(int coordinate, double confidence) {
        return within(radius(1, confidence), coordinate);
    }

    /** Beyond the dimensions of a joint region, Bonferroni's. */
    @Override
    public Interval simultaneousInterval(int coordinate, double confidence) {
        return rank() > DF
                ? Region.super.simultaneousInterval(coordinate, confidence)
                : within(radius(jointRank(), confidence), coordinate);
    }

    private Interval within(double radius, int coordinate) {
        double half = radius * errors[Rows.factor(coordinate, mean.length)];
        return new Interval(mean[coordinate] - half, mean[coordinate] + half);
    }

    /** Hotelling's T² in p dimensions is this factor times F(p, 13 − p). */
    private static double hotelling(int rank) {
        return (double) rank * DF / (DF - rank + 1);
    }

    private static double radius(int rank, double confidence) {
        Checks.level("The confidence", confidence);
        return rank == 0
                ? 0
                : Math.sqrt(hotelling(rank)
                        * FDistribution.of(rank, DF - rank + 1).inverseCumulativeProbability(confidence));
    }

    /** That of the region of so many coordinates whose boundary has this T². */
    static double confidence(int rank, double statistic) {
        Checks.count("With serial dependence, the number of factors that are compared", rank, 1, DF);
        return FDistribution.of(rank, DF - rank + 1).cumulativeProbability(statistic / hotelling(rank));
    }

    /** The points' own, which the cosines cannot show beyond their number. */
    int rank() {
        return rank.get();
    }

    Region asIndependent() {
        return EmpiricalLikelihood.of(points);
    }

    private int jointRank() {
        int rank = rank();
        if (rank > DF) {
            throw new InvalidInputException("With serial dependence a joint region has at most " + DF
                    + " dimensions, but this one has " + rank + ". Test one pair of factors at a time.");
        }
        return span.rank();
    }

    @Override
    public Region select(int... coordinates) {
        Checks.count("The number of coordinates", coordinates.length, 1, mean.length);
        IntStream.of(coordinates).forEach(j -> Rows.factor(j, mean.length));
        return new SerialRegion(Rows.select(points, coordinates));
    }

    @Override
    public PointTest test(double... point) {
        int rank = jointRank();
        if (!span.contains(Rows.oneForEach("the point to test", point, mean.length))) {
            return new PointTest(Double.POSITIVE_INFINITY, rank, 0);
        }
        if (rank == 0) {
            return new PointTest(0, 0, 1);
        }
        double[] step = span.whiten(Vectors.plus(point, -1, mean));
        double statistic = Dots.dot(step, step);
        return new PointTest(
                statistic,
                rank,
                FDistribution.of(rank, DF - rank + 1).survivalProbability(statistic / hotelling(rank)));
    }

    /** Where a ray from the estimate leaves the region: at the estimate itself if the ray leaves the points' span. */
    double[] boundary(double confidence, double[] direction) {
        double radius = radius(jointRank(), confidence);
        double length = Vectors.norm(span.whiten(direction));
        return length == 0 || !span.contains(Vectors.plus(mean, 1 / length, direction))
                ? estimate()
                : Vectors.plus(mean, radius / length, direction);
    }

    @Override
    public double[][] contour(double confidence, int rays) {
        Checks.count("The number of coordinates of a contour", mean.length, 2, 2);
        double radius = radius(span.rank(), confidence);
        return Vectors.mapRows(span.rays(rays), ray -> span.point(Vectors.times(radius, ray)));
    }

    static List<Caveat> caveats(int rows) {
        return rows >= ENOUGH_ROWS
                ? List.of()
                : List.of(
                        Caveat.doubt(
                                CaveatKind.FEW_VALUES,
                                "Only " + rows
                                        + " rows are too few to measure their serial dependence, so the intervals may cover less often than stated."));
    }

    /** @deprecated Use {@link #caveats}, whose items have a kind and a severity. */
    @Deprecated
    @Override
    public List<String> warnings() {
        return Caveat.messages(caveats());
    }

    @Override
    public List<Caveat> caveats() {
        return caveats(points.length);
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("rows", points.length)
                .with("estimate", mean)
                .caveats(caveats())
                .toString();
    }
}
