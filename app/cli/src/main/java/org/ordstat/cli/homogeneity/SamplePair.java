package org.ordstat.cli.homogeneity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.Wording;
import org.ordstat.spi.Caveat;

/** The two samples of a command, with the names that a reader knows them by. */
final class SamplePair {
    final double[] x;
    final double[] y;
    final String xName;
    final String yName;
    final String variable;

    /** The groups of x and y; empty for two files. */
    private final List<String> levels;

    private final List<Caveat> caveats;

    SamplePair(
            double[] x,
            double[] y,
            String xName,
            String yName,
            String variable,
            List<String> levels,
            List<Caveat> caveats) {
        this.levels = levels;
        this.x = x;
        this.y = y;
        this.xName = xName;
        this.yName = yName;
        this.variable = variable;
        this.caveats = caveats;
    }

    /** A report that starts by saying which sample is which. */
    Report report(String title) {
        return Report.titled(title)
                .field("n", x.length)
                .field("m", y.length)
                .field("column", variable)
                .field("levels", levels)
                .line("x", xName, Wording.count(x.length, "value"))
                .line("y", yName, Wording.count(y.length, "value"))
                .caveats(caveats);
    }

    Chart distributionFunctions() {
        Chart chart = Chart.titled("Distribution functions", variable, "share at or below");
        addSteps(chart, "x: " + xName, x);
        addSteps(chart, "y: " + yName, y);
        return chart;
    }

    private static void addSteps(Chart chart, String name, double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int[] counts = IntStream.rangeClosed(0, sorted.length)
                .filter(count -> count == 0 || count == sorted.length || sorted[count] != sorted[count - 1])
                .filter(count -> Double.isFinite(sorted[Math.max(0, count - 1)]))
                .toArray();
        chart.steps(
                name,
                IntStream.of(counts)
                        .mapToDouble(count -> sorted[Math.max(0, count - 1)])
                        .toArray(),
                IntStream.of(counts)
                        .mapToDouble(count -> (double) count / sorted.length)
                        .toArray());
    }
}
