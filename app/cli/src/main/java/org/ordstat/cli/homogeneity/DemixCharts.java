package org.ordstat.cli.homogeneity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ordstat.homogeneity.demix.CorrectedMixture;
import org.ordstat.homogeneity.demix.CorrectedMixture.Point;
import org.ordstat.homogeneity.demix.Correction;
import org.ordstat.report.Chart;

/** The figures of a demixing. */
final class DemixCharts {
    /** Beyond this many values, a step is far below a pixel. */
    private static final int MOST_POINTS = 100_000;

    private static final int BINS = 60;

    private DemixCharts() {}

    static List<Chart> of(CorrectedMixture mixture, SamplePair pair) {
        List<Chart> charts = new ArrayList<>(List.of(fit(mixture, pair)));
        mixture.correction().ifPresent(correction -> charts.add(lack(mixture, correction, pair)));
        return charts;
    }

    private static Chart fit(CorrectedMixture mixture, SamplePair pair) {
        List<Point> points = corners(mixture);
        double[] values = column(points, Point::value);
        Chart chart = Chart.titled("Distribution functions", pair.variable, "share at or below")
                .band("band around x", values, column(points, Point::lower), column(points, Point::upper))
                .line("x: " + pair.xName, values, column(points, Point::observed))
                .line("y: " + pair.yName, values, column(points, Point::simulated))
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
        return points.stream().mapToDouble(part).toArray();
    }

    private static Chart lack(CorrectedMixture mixture, Correction correction, SamplePair pair) {
        double least = mixture.point(0).value();
        double width = (mixture.point(mixture.pointCount() - 1).value() - least) / (BINS - 1);
        double[] support = correction.support();
        double[] mass = correction.mass();
        double[] shares = new double[BINS];
        for (int i = 0; i < support.length; i++) {
            shares[(int) Math.round((support[i] - least) / width)] += mass[i];
        }
        double[] centres =
                IntStream.range(0, BINS).mapToDouble(bin -> least + bin * width).toArray();
        return Chart.titled("Where y lacks mass", pair.variable, "share of the correction")
                .bars("correction", centres, shares)
                .caption("The correction distribution, in " + BINS + " bins of equal width.");
    }
}
