package org.ordstat.cli.homogeneity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.homogeneity.events.Variables;
import org.ordstat.homogeneity.events.WeightedSample;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.description.Sentence;
import org.ordstat.tables.column.Table;
import org.ordstat.tables.series.Observations;

/** The two samples of a command, in one variable or many, with the names that a reader knows them by. */
final class SamplePair {
    final String xName;
    final String yName;

    /** The first variable, which {@link #x} and {@link #y} are of. */
    final String variable;

    final WeightedSample x;
    final WeightedSample y;
    final Variables variables;
    final Table yTable;

    private final Supplier<int[]> yRows;

    /** The groups of x and y; empty for two files. */
    private final List<String> levels;

    private final List<Caveat> caveats;

    SamplePair(
            Side first,
            List<Observations> xData,
            Side second,
            List<Observations> yData,
            List<String> levels,
            List<Caveat> caveats) {
        if (xData.size() != yData.size()) {
            throw Sentence.refusal(
                    "{columns} picks {} of {}, but {} of {}.",
                    Wording.count(xData.size(), "column"),
                    first.name,
                    Wording.count(yData.size()),
                    second.name);
        }
        this.levels = levels;
        this.caveats = caveats;
        xName = first.name;
        yName = second.name;
        yTable = second.table;
        variables = Variables.of(
                xData.stream().map(data -> data.names().get(0)).toList(),
                index -> first.sample(xData.get(index)),
                index -> second.sample(yData.get(index)));
        variable = variables.names().get(0);
        x = first.sample(xData.get(0));
        y = second.sample(yData.get(0));
        yRows = () -> second.tableRows(yData.get(0));
    }

    /** The table's row of each value of y. */
    int[] yRows() {
        return yRows.get();
    }

    /** A report that starts by saying which sample is which. */
    Report report(String title) {
        Report report = Report.titled(title)
                .field("n", count(x))
                .field("m", count(y))
                .field("column", variable)
                .field("levels", levels)
                .line("x", xName, size(x))
                .line("y", yName, size(y))
                .caveats(caveats);
        return x.hasWeights() || y.hasWeights() ? report.field("effective_sizes", List.of(x.size(), y.size())) : report;
    }

    /** The same for many variables: a table with a row for each, which JSON has as {@code by_column}. */
    Report report(String title, List<? extends Qualified> results, List<Map<String, @Nullable Object>> fields) {
        ResultTable table = ResultTable.ofRows(fields.size());
        fields.get(0)
                .keySet()
                .forEach(key -> table.column(key, row -> fields.get(row).get(key)));
        Report report = Report.titled(title)
                .field("columns", variables.names())
                .field("levels", levels)
                .line("x", xName, "")
                .line("y", yName, "")
                .field("by_column", fields)
                .table(table.shownInText())
                .caveats(caveats);
        Map<Caveat, List<String>> where = new LinkedHashMap<>();
        for (int row = 0; row < results.size(); row++) {
            report.assumes(results.get(row).assumes());
            for (Caveat caveat : results.get(row).caveats()) {
                where.computeIfAbsent(caveat, first -> new ArrayList<>())
                        .add(String.valueOf(fields.get(row).get("name")));
            }
        }
        where.forEach((caveat, names) -> report.caveat(caveat.about(String.join(", ", names))));
        return report;
    }

    private static long count(WeightedSample sample) {
        return sample.hasWeights() ? sample.values().length : Math.round(sample.size());
    }

    private static String size(WeightedSample sample) {
        return Wording.count(count(sample), "value")
                + (sample.hasWeights() ? ", weighted, and worth " + Wording.count(Math.round(sample.size())) : "");
    }

    Chart distributionFunctions() {
        Chart chart = Chart.titled("Distribution functions", variable, "share at or below");
        addSteps(chart, "x: " + xName, x);
        addSteps(chart, "y: " + yName, y);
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
                IntStream.of(counts)
                        .mapToDouble(count -> values[order[Math.max(0, count - 1)]])
                        .toArray(),
                IntStream.of(counts)
                        .mapToDouble(count -> reached[count] / reached[order.length])
                        .toArray());
    }
}
