package org.ordstat.cli.homogeneity;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ordstat.cli.shell.OwnTable;
import org.ordstat.homogeneity.describe.SampleNames;
import org.ordstat.homogeneity.describe.TwoSamples;
import org.ordstat.homogeneity.events.Variables;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.description.InputRows;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.column.Table;
import org.ordstat.tables.series.Observations;

/** The two samples of a command, in one variable or many, with the names that a reader knows them by. */
final class SamplePair {
    /** In the first variable. */
    final TwoSamples samples;

    final Variables variables;
    private final Table yTable;

    private final Supplier<int[]> yRows;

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

        yTable = second.table;
        // The variables come each with its own rows, or all in one table of complete rows.
        boolean joint = xData.size() == 1;
        variables = Variables.of(
                xData.stream().flatMap(data -> data.names().stream()).toList(),
                index -> first.sample(xData.get(joint ? 0 : index), joint ? index : 0),
                index -> second.sample(yData.get(joint ? 0 : index), joint ? index : 0));
        samples = new TwoSamples(
                new SampleNames(first.name, second.name, variables.names().get(0)),
                first.sample(xData.get(0), 0),
                second.sample(yData.get(0), 0),
                levels,
                caveats);
        yRows = () -> second.tableRows(yData.get(0));
    }

    /** Ties the weights to the rows of y, and makes its table with them the report's. */
    Report withWeights(Report report, double[] weights, double[] finalWeights) {
        return report.following(InputRows.some(yTable.name(), yRows), "weights", "final_weights")
                .following(InputRows.all(yTable.name()), "table")
                .table(() -> OwnTable.copy(yTable)
                        .column(OwnTable.freeName(yTable, "weights"), byRow(weights))
                        .column(OwnTable.freeName(yTable, "final_weights"), byRow(finalWeights)));
    }

    private double[] byRow(double[] values) {
        double[] byRow = Vectors.filled(yTable.rowCount(), Double.NaN);
        int[] rows = yRows.get();
        IntStream.range(0, rows.length).forEach(index -> byRow[rows[index]] = values[index]);
        return byRow;
    }
}
