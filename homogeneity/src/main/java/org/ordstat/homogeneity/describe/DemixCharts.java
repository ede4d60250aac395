package org.ordstat.homogeneity.describe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ordstat.homogeneity.demix.CorrectedMixture;
import org.ordstat.homogeneity.demix.CorrectedMixture.Point;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.description.Chart;

/** The figures of a demixing. */
final class DemixCharts {
    /** Beyond this many values, a step is far below a pixel. */
    private static final int MOST_POINTS = 100_000;

    private static final int BINS = 40;

    /** The share at each end that the densities leave out, so that an outlier does not squeeze them into one bin. */
    private static final double TRIMMED = 0.002;

    private DemixCharts() {}

    static List<Chart> of(CorrectedMixture mixture, SampleNames pair) {
        return mixture.pointCount() == 1
                ? List.of(fit(mixture, pair))
                : List.of(fit(mixture, pair), densities(mixture, pair));
    }

    private static Chart fit(CorrectedMixture mixture, SampleNames pair) {
        List<Point> points = corners(mixture);
        double[] values = column(points, Point::value);
        Chart chart = Chart.titled("Distribution functions", pair.variable(), "share at or below")
                .band("band around x", values, column(points, Point::lower), column(points, Point::upper))
                .line("x: " + pair.xName(), values, column(points, Point::observed))
                .line("y: " + pair.yName(), values, column(points, Point::simulated))
                .caption("A sample fits x if it stays within the band.");
        return mixture.rejected() ? chart.line("corrected y", values, column(points, Point::mixture)) : chart;
    }

    /** Both ends of each step, so that the band steps as the functions do. */
    private static List<Point> corners(CorrectedMixture mixture) {
        int last = mixture.pointCount() - 1;
        int stride = last / MOST_POINTS + 1;
        List<Point> corners = new ArrayList<>();
        for (int next = 0; next < last + stride; next += stride) {
            int index = Math.min(next, last);
            Point point = mixture.point(index);
            Point before =
                    index == 0 ? new Point(0, 0, 0, 0, Math.min(1, mixture.radius()), 0) : mixture.point(index - 1);
            corners.add(new Point(
                    point.value(),
                    before.observed(),
                    before.simulated(),
                    before.lower(),
                    before.upper(),
                    before.mixture()));
            corners.add(point);
        }
        return corners;
    }

    private static double[] column(List<Point> points, ToDoubleFunction<Point> part) {
        return Vectors.ofEach(points, part);
    }

    private static Chart densities(CorrectedMixture mixture, SampleNames pair) {
        int last = mixture.pointCount() - 1;
        int from = firstWhere(mixture, point -> Math.max(point.observed(), point.simulated()) > TRIMMED);
        int to = firstWhere(mixture, point -> Math.min(point.observed(), point.simulated()) >= 1 - TRIMMED);
        double least = mixture.point(from < to ? from : 0).value();
        double width = (mixture.point(from < to ? to : last).value() - least) / (BINS - 1);
        double[] edges = Vectors.of(BINS + 1, edge -> least + (edge - 0.5) * width);
        int[] below = Arrays.stream(edges)
                .mapToInt(edge -> firstWhere(mixture, point -> point.value() > edge) - 1)
                .toArray();
        Function<ToDoubleFunction<Point>, double[]> density = cdf -> {
            double[] shares = Vectors.at(below, index -> index < 0 ? 0 : cdf.applyAsDouble(mixture.point(index)));
            return IntStream.rangeClosed(0, BINS)
                    .map(bin -> Math.min(bin, BINS - 1))
                    .mapToDouble(bin -> Math.max(0, shares[bin + 1] - shares[bin]) / width)
                    .toArray();
        };
        Chart chart = Chart.titled("Densities", pair.variable(), "density")
                .steps("x: " + pair.xName(), edges, density.apply(Point::observed))
                .steps("y: " + pair.yName(), edges, density.apply(Point::simulated));
        return mixture.rejected()
                ? chart.steps("corrected y", edges, density.apply(Point::mixture))
                        .steps(
                                "correction",
                                edges,
                                density.apply(point -> point.mixture() - mixture.shrinkage() * point.simulated()))
                        .caption(
                                "The correction is drawn with its weight, so it shows where y lacks mass and how much.")
                : chart;
    }

    /** The number of points if there is none. */
    private static int firstWhere(CorrectedMixture mixture, Predicate<Point> reached) {
        return IntStream.range(0, mixture.pointCount())
                .filter(index -> reached.test(mixture.point(index)))
                .findFirst()
                .orElse(mixture.pointCount());
    }
}
