package org.ordstat.cli.homogeneity;

import java.util.List;
import java.util.function.Supplier;
import org.ordstat.homogeneity.describe.SampleNames;
import org.ordstat.homogeneity.describe.TwoSamples;
import org.ordstat.homogeneity.events.Variables;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.column.Table;
import org.ordstat.tables.series.Observations;

/** The two samples of a command, in one variable or many, with the names that a reader knows them by. */
final class SamplePair {
    /** In the first variable. */
    final TwoSamples samples;

    final Variables variables;
    final Table yTable;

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
        variables = Variables.of(
                xData.stream().map(data -> data.names().get(0)).toList(),
                index -> first.sample(xData.get(index)),
                index -> second.sample(yData.get(index)));
        samples = new TwoSamples(
                new SampleNames(first.name, second.name, variables.names().get(0)),
                first.sample(xData.get(0)),
                second.sample(yData.get(0)),
                levels,
                caveats);
        yRows = () -> second.tableRows(yData.get(0));
    }

    /** The table's row of each value of y. */
    int[] yRows() {
        return yRows.get();
    }
}
