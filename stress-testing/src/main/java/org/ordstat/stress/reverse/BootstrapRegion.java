package org.ordstat.stress.reverse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.stress.fitting.Refits;
import org.ordstat.stress.likelihood.Interval;
import org.ordstat.stress.likelihood.PointTest;
import org.ordstat.stress.likelihood.Region;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.matrix.Span;
import org.ordstat.stress.skew.SkewFit;
import org.ordstat.stress.skew.SkewModel;

/**
 * Regions from bootstrap replicates: percentile intervals, and ellipsoids about the estimate that have the replicates'
 * shape and hold the stated share of them.
 */
final class BootstrapRegion implements Region {
    /** As many blocks as leave the degrees of freedom of {@link Cosines}. */
    private static final int BLOCKS = Cosines.COUNT + 1;

    /** √(13/12)·t₁₂/z at 95%: the replicates of so few blocks spread too little, and their spread is itself estimated. */
    private static final double STRETCH = 1.157;

    private static final int ENOUGH_ROWS = 100;

    private final double[] estimate;
    private final double[][] replicates;
    private final List<Caveat> caveats;
    private final Span span;
    private final double[] distances;

    private BootstrapRegion(double[] estimate, double[][] replicates, List<Caveat> caveats) {
        this.estimate = estimate;
        this.replicates = replicates;
        this.caveats = List.copyOf(caveats);
        span = new Span(Rows.transposed(replicates));
        distances = Vectors.ofEach(replicates, this::squaredDistance);
    }

    /** Draws samples of the given size from the model, and finds the scenario of the refit to each. */
    static BootstrapRegion of(
            SkewModel model,
            SkewFit fit,
            int size,
            Function<SkewModel, double[]> scenario,
            int count,
            Execution execution) {
        Refits<double[]> refits = Refits.of(
                seed -> model.draw(size, Execution.defaults().withSeed(seed)),
                (sample, alone) -> fit.withExecution(alone).refit(sample, model),
                scenario,
                count,
                execution);
        return new BootstrapRegion(scenario.apply(model), refits.results().toArray(double[][]::new), refits.caveats());
    }

    /** The same from circular blocks of the rows themselves, which keep their serial dependence. */
    static BootstrapRegion ofBlocks(
            SkewModel model,
            SkewFit fit,
            double[][] rows,
            Function<SkewModel, double[]> scenario,
            int count,
            Execution execution) {
        Cosines.requireRows(rows.length);
        double[] estimate = scenario.apply(model);
        Refits<double[]> refits = Refits.of(
                seed -> Vectors.rows(blocks(rows.length, seed), t -> rows[t]),
                (sample, alone) -> fit.withExecution(alone).refit(sample, model),
                refit -> Vectors.plus(estimate, STRETCH, Vectors.plus(scenario.apply(refit), -1, estimate)),
                count,
                execution);
        return new BootstrapRegion(
                estimate,
                refits.results().toArray(double[][]::new),
                Lists.joined(refits.caveats(), SerialRegion.caveats(rows.length)));
    }

    /** From the rows themselves, or blocks of them. {@code replicate} gets their indices, and may find no scenario. */
    static BootstrapRegion ofRows(
            double[] estimate,
            int size,
            Dependence dependence,
            Function<int[], Optional<double[]>> replicate,
            int count,
            Execution execution) {
        boolean serial = dependence == Dependence.SERIAL;
        List<Caveat> caveats = new ArrayList<>();
        if (serial) {
            Cosines.requireRows(size);
            caveats.addAll(SerialRegion.caveats(size));
        } else if (size < ENOUGH_ROWS) {
            caveats.add(Caveat.doubt(
                    CaveatKind.FEW_VALUES,
                    "With under " + ENOUGH_ROWS + " rows a bootstrap of the rows covers less often than stated."));
        }
        double[][] replicates = Chunks.on(execution)
                .map("bootstrap", count, k -> {
                    long seed = RandomStreams.childSeed(execution.seed(), k);
                    return replicate.apply(
                            serial
                                    ? blocks(size, seed)
                                    : RandomStreams.stream(seed, 0)
                                            .ints(size, 0, size)
                                            .toArray());
                })
                .stream()
                .flatMap(Optional::stream)
                .map(move -> serial ? Vectors.plus(estimate, STRETCH, Vectors.plus(move, -1, estimate)) : move)
                .toArray(double[][]::new);
        int failed = count - replicates.length;
        if (2 * failed >= count) {
            throw new InvalidInputException("No scenario was found in " + failed + " of " + count
                    + " bootstrap samples, so there are no intervals.");
        }
        if (failed > 0) {
            caveats.add(Caveat.doubt(
                    CaveatKind.FEW_DRAWS,
                    "Left out " + failed + " of " + count + " bootstrap samples, in which no scenario was found."));
        }
        return new BootstrapRegion(estimate, replicates, caveats);
    }

    private static int[] blocks(int n, long seed) {
        int[] shifts = RandomStreams.stream(seed, 0).ints(BLOCKS, 0, n).toArray();
        return Indices.of(n, t -> (t + shifts[(int) ((long) t * BLOCKS / n)]) % n);
    }

    private double squaredDistance(double[] point) {
        double[] step = span.whiten(Vectors.plus(point, -1, estimate));
        return Dots.dot(step, step);
    }

    @Override
    public double[] estimate() {
        return estimate.clone();
    }

    @Override
    public Interval interval(int coordinate, double confidence) {
        double[] values = Rows.column(replicates, Rows.factor(coordinate, estimate.length));
        double outside = (1 - Checks.level("The confidence", confidence)) / 2;
        return new Interval(Vectors.quantile(values, outside), Vectors.quantile(values, 1 - outside));
    }

    @Override
    public Interval simultaneousInterval(int coordinate, double confidence) {
        int j = Rows.factor(coordinate, estimate.length);
        double half = Math.sqrt(Vectors.quantile(distances, Checks.level("The confidence", confidence)))
                * Vectors.norm(Rows.column(span.axes(), j));
        return new Interval(estimate[j] - half, estimate[j] + half);
    }

    @Override
    public Region select(int... coordinates) {
        Checks.count("The number of coordinates", coordinates.length, 1, estimate.length);
        return new BootstrapRegion(
                Vectors.at(coordinates, j -> estimate[Rows.factor(j, estimate.length)]),
                Rows.select(replicates, coordinates),
                caveats);
    }

    @Override
    public PointTest test(double... point) {
        if (!span.contains(Rows.oneForEach("the point to test", point, estimate.length))) {
            return new PointTest(Double.POSITIVE_INFINITY, span.rank(), 0);
        }
        double statistic = squaredDistance(point);
        long farther = Vectors.count(distances, distance -> distance >= statistic);
        return new PointTest(statistic, span.rank(), (farther + 1.0) / (distances.length + 1));
    }

    @Override
    public double[][] contour(double confidence, int rays) {
        Checks.count("The number of coordinates of a contour", estimate.length, 2, 2);
        double radius = Math.sqrt(Vectors.quantile(distances, Checks.level("The confidence", confidence)));
        double[] offset = Vectors.plus(estimate, -1, span.mean());
        return Vectors.mapRows(span.rays(rays), ray -> Vectors.plus(span.point(Vectors.times(radius, ray)), 1, offset));
    }

    /** @deprecated Use {@link #caveats}, whose items have a kind and a severity. */
    @Deprecated
    @Override
    public List<String> warnings() {
        return Caveat.messages(caveats());
    }

    @Override
    public List<Assumption> assumes() {
        return List.of(Assumption.STATED_MODEL);
    }

    @Override
    public List<Caveat> caveats() {
        return caveats;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("replicates", replicates.length)
                .with("estimate", estimate)
                .caveats(caveats)
                .toString();
    }
}
