package org.ordstat.cli.timeseries;

import java.nio.file.Path;
import java.util.List;
import org.ordstat.cli.shell.ColumnOption;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.SeriesOptions;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.tables.column.Table;
import org.ordstat.tables.series.Observations;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The file and the options of a command that takes one series. */
final class OneSeries {
    @Parameters(paramLabel = "FILE", description = "A table with the series in one column.")
    Path file;

    @Mixin
    ColumnOption column;

    @Mixin
    SeriesOptions series;

    @Mixin
    TableOptions tables;

    Observations read(Invocation invocation) {
        Table table = tables.read(invocation, file, column.names()).asSeries();
        return series.observe(table, List.of(column.pick(table)));
    }
}
