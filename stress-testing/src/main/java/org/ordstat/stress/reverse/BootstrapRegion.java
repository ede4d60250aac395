package org.ordstat.stress.reverse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Logging;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.lookup.LookupException;
import org.ordstat.stress.likelihood.Interval;
import org.ordstat.stress.likelihood.PointTest;
import org.ordstat.stress.likelihood.Region;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.matrix.Span;
import org.ordstat.stress.matrix.Vectors;
import org.ordstat.stress.skew.FittedModel;
import org.ordstat.stress.skew.Scenario;
import org.ordstat.stress.skew.SkewFit;
import org.ordstat.stress.skew.SkewModel;
import org.slf4j.Logger;

/**
 * Regions from bootstrap replicates: percentile intervals, and ellipsoids about the estimate that have the replicates'
 * shape and hold the stated share of them.
 */
final class BootstrapRegion implements Region {
    private static final Logger LOG = Logging.of(BootstrapRegion.class);

    private final double[] estimate;
    private final double[][] replicates;
    private final List<String> warnings;
    private final Span span;
    private final double[] distances;

    private BootstrapRegion(double[] estimate, double[][] replicates, List<String> warnings) {
        this.estimate = estimate;
        this.replicates = replicates;
        this.warnings = List.copyOf(warnings);
        span = new Span(Rows.transposed(replicates));
        distances = Arrays.stream(replicates).mapToDouble(this::squaredDistance).toArray();
    }

    private record Replicate(Scenario scenario, boolean converged) {}

    /** Draws samples of the given size from the model, and finds the scenario of the refit to each. */
    static BootstrapRegion of(
            SkewModel model,
            SkewFit fit,
            int size,
            Function<SkewModel, Scenario> scenario,
            int count,
            Execution execution) {
        SkewFit inner = fit.withExecution(execution.silent().withThreads(1));
        List<Replicate> replicates = Chunks.on(execution)
                .<Optional<Replicate>>map("bootstrap", count, k -> {
                    double[][] rows = model.draw(size, RandomStreams.childSeed(execution.seed(), k));
                    return refit(inner, rows, model)
                            .map(refit -> new Replicate(scenario.apply(refit.model()), refit.converged()));
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
        int failed = count - replicates.size();
        if (2 * failed >= count) {
            throw new InvalidInputException("The likelihood has no maximum in " + failed + " of " + count
                    + " bootstrap samples. There are too few rows for this family.");
        }
        List<String> warnings = new ArrayList<>();
        if (failed > 0) {
            warnings.add(
                    "Left out " + failed + " of " + count + " bootstrap samples, whose likelihood has no maximum.");
        }
        long unsettled =
                replicates.stream().filter(replicate -> !replicate.converged()).count();
        if (unsettled > 0) {
            warnings.add("The fit did not converge in " + unsettled + " of " + count
                    + " bootstrap samples, which are kept. If the skewness diverges, the penalized fit helps.");
        }
        if (count < 200) {
            warnings.add("With only " + count + " bootstrap samples the ends of the intervals are rough.");
        }
        return new BootstrapRegion(
                scenario.apply(model).move(),
                replicates.stream()
                        .map(replicate -> replicate.scenario().move())
                        .toArray(double[][]::new),
                warnings);
    }

    /** Empty if the likelihood of these rows has no maximum. */
    private static Optional<FittedModel> refit(SkewFit fit, double[][] rows, SkewModel model) {
        try {
            return Optional.of(fit.refit(rows, model));
        } catch (LookupException notTheData) {
            throw notTheData;
        } catch (InvalidInputException collapsed) {
            LOG.debug("A bootstrap sample has no fit: {}", collapsed.getMessage());
            return Optional.empty();
        }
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
    public Region select(int... coordinates) {
        Checks.count("The number of coordinates", coordinates.length, 1, estimate.length);
        return new BootstrapRegion(
                IntStream.of(coordinates)
                        .mapToDouble(j -> estimate[Rows.factor(j, estimate.length)])
                        .toArray(),
                Rows.select(replicates, coordinates),
                warnings);
    }

    @Override
    public PointTest test(double... point) {
        if (!span.contains(Rows.oneForEach("the point to test", point, estimate.length))) {
            return new PointTest(Double.POSITIVE_INFINITY, span.rank(), 0);
        }
        double statistic = squaredDistance(point);
        long farther = Arrays.stream(distances)
                .filter(distance -> distance >= statistic)
                .count();
        return new PointTest(statistic, span.rank(), (farther + 1.0) / (distances.length + 1));
    }

    @Override
    public double[][] contour(double confidence, int rays) {
        Checks.count("The number of coordinates of a contour", estimate.length, 2, 2);
        double radius = Math.sqrt(Vectors.quantile(distances, Checks.level("The confidence", confidence)));
        double[] offset = Vectors.plus(estimate, -1, span.mean());
        return Arrays.stream(span.rays(rays))
                .map(ray -> Vectors.plus(span.point(Vectors.times(radius, ray)), 1, offset))
                .toArray(double[][]::new);
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("replicates", replicates.length)
                .with("estimate", estimate)
                .warnings(warnings)
                .toString();
    }
}
