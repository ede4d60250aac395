package org.ordstat.homogeneity.describe;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.homogeneity.events.WeightedSample;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Wording;

/** Two samples in one variable. {@code levels} are their groups, if they are of one table, and {@code caveats} those of reading them. */
public record TwoSamples(
        SampleNames names, WeightedSample x, WeightedSample y, List<String> levels, List<Caveat> caveats) {
    /** A report that starts by saying which sample is which. */
    public Report report(String title) {
        Report report = Report.titled(title)
                .field("n", count(x))
                .field("m", count(y))
                .field("column", names.variable())
                .field("levels", levels)
                .line("x", names.xName(), size(x))
                .line("y", names.yName(), size(y))
                .caveats(caveats);
        return x.hasWeights() || y.hasWeights() ? report.field("effective_sizes", List.of(x.size(), y.size())) : report;
    }

    private static long count(WeightedSample sample) {
        return sample.hasWeights() ? sample.values().length : Math.round(sample.size());
    }

    private static String size(WeightedSample sample) {
        return Wording.count(count(sample), "value")
                + (sample.hasWeights() ? ", weighted, and worth " + Wording.count(Math.round(sample.size())) : "");
    }

    public Chart distributionFunctions() {
        Chart chart = Chart.titled("Distribution functions", names.variable(), "share at or below");
        addSteps(chart, "x: " + names.xName(), x);
        addSteps(chart, "y: " + names.yName(), y);
        return chart;
    }

    static Chart addSteps(Chart chart, String name, WeightedSample sample) {
        double[] values = sample.values();
        double[] weights = sample.weights();
        int[] order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> values[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] reached = new double[order.length + 1];
        Arrays.setAll(reached, count -> count == 0 ? 0 : reached[count - 1] + weights[order[count - 1]]);
        int[] counts = IntStream.rangeClosed(0, order.length)
                .filter(count ->
                        count == 0 || count == order.length || values[order[count]] != values[order[count - 1]])
                .filter(count -> Double.isFinite(values[order[Math.max(0, count - 1)]]))
                .toArray();
        return chart.steps(
                name,
                Vectors.at(counts, count -> values[order[Math.max(0, count - 1)]]),
                Vectors.at(counts, count -> reached[count] / reached[order.length]));
    }

    /** The opening of a report on many variables. */
    public Report report(String title, List<String> variables) {
        return Report.titled(title)
                .field("columns", variables)
                .field("levels", levels)
                .line("x", names.xName(), "")
                .line("y", names.yName(), "")
                .caveats(caveats);
    }
}
