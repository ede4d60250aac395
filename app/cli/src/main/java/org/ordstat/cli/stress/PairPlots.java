package org.ordstat.cli.stress;

import java.util.List;
import org.ordstat.report.Chart;
import org.ordstat.stress.likelihood.Region;
/** Two factors against each other: the data, the tail, and the estimate in its contours. */
record PairPlots(Margins margins, List<double[]> rows, List<double[]> tail, String estimateName) {
    private static final int RAYS = 120;
    private static final int MOST_PLOTS = 4;
    private static final double INNER = 0.5;

    /** The first factor against the next few. */
    static List<int[]> leading(List<Integer> order) {
        return order.stream().skip(1).limit(MOST_PLOTS).map(other -> new int[] {order.get(0), other}).toList();
    }

    static double[] column(List<double[]> rows, int index) {
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }

    Chart of(int[] pair) {
        String x = margins.factors().name(pair[0]);
        String y = margins.factors().name(pair[1]);
        Region plane = margins.region().select(pair);
        List<double[]> outer = List.of(plane.contour(margins.confidence(), RAYS));
        List<double[]> inner = List.of(plane.contour(INNER, RAYS));
        List<double[]> centre = List.<double[]>of(plane.estimate());
        return Chart.titled(x + " and " + y, x, y)
                .points("all periods", column(rows, pair[0]), column(rows, pair[1]))
                .highlights("tail", column(tail, pair[0]), column(tail, pair[1]))
                .outline(margins.percent() + " region", column(outer, 0), column(outer, 1))
                .outline("50% region", column(inner, 0), column(inner, 1))
                .verticalMarks(estimateName, column(centre, 0))
                .horizontalMarks(estimateName, column(centre, 1))
                .caption("The dashed lines cross at the " + estimateName + ". The curves are its confidence regions: they do not bound single periods. Red dots are the periods in the tail.");
    }
}
