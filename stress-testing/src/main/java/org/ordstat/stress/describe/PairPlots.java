package org.ordstat.stress.describe;

import java.util.List;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Wording;
import org.ordstat.stress.likelihood.Region;

/** Two factors against each other: the data, the tail, and the estimate in its contours. */
record PairPlots(Intervals intervals, List<double[]> rows, List<double[]> tail) {
    private static final int RAYS = 120;
    private static final int MOST_PLOTS = 4;
    private static final double INNER = 0.5;

    /** The first factor against the next few. */
    static List<int[]> leading(List<Integer> order) {
        return order.stream()
                .skip(1)
                .limit(MOST_PLOTS)
                .map(other -> new int[] {order.get(0), other})
                .toList();
    }

    static double[] column(List<double[]> rows, int index) {
        return Vectors.ofEach(rows, row -> row[index]);
    }

    /** A coordinate of some points, in the figures' unit. */
    double[] shown(List<double[]> points, int index) {
        return intervals.factors().shown(column(points, index));
    }

    Chart of(int[] pair) {
        return withContours(
                        titled(pair, "")
                                .points("all periods", shown(rows, pair[0]), shown(rows, pair[1]))
                                .highlights("tail", shown(tail, pair[0]), shown(tail, pair[1])),
                        pair)
                .caption(
                        "The dashed lines cross at the scenario. The curves are its confidence regions: they do not bound single periods. Red dots are the periods in the tail.");
    }

    /** The regions without the data, beside which they can be tiny. */
    Chart closeUp(int[] pair) {
        // The empty layer keeps the colours of the wider plots.
        return withContours(
                        titled(pair, ": the regions close up").points("all periods", new double[0], new double[0]),
                        pair)
                .caption("Any pair of moves inside the outer curve could be the most likely one.");
    }

    private Chart titled(int[] pair, String suffix) {
        Factors factors = intervals.factors();
        return Chart.titled(
                factors.name(pair[0]) + " and " + factors.name(pair[1]) + suffix,
                factors.axis(factors.name(pair[0])),
                factors.axis(factors.name(pair[1])));
    }

    private Chart withContours(Chart chart, int[] pair) {
        Region plane = intervals.region().select(pair);
        List<double[]> outer = List.of(plane.contour(intervals.confidence(), RAYS));
        List<double[]> inner = List.of(plane.contour(Math.min(INNER, intervals.confidence()), RAYS));
        List<double[]> centre = List.<double[]>of(plane.estimate());
        return chart.outline(intervals.percent() + " region", shown(outer, 0), shown(outer, 1))
                .outline(
                        Wording.percent(Math.min(INNER, intervals.confidence())) + " region",
                        shown(inner, 0),
                        shown(inner, 1))
                .verticalMarks("scenario", shown(centre, 0))
                .horizontalMarks("scenario", shown(centre, 1));
    }
}
