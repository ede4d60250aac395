package org.ordstat.cli.shell;

import java.nio.file.Path;
import org.ordstat.tables.column.Table;
import org.ordstat.tables.series.Observations;
import picocli.CommandLine.Mixin;

/** The options of a command that takes several columns of a table as a series. */
public final class SeriesInput {
    @Mixin
    public ColumnsOption columns;

    @Mixin
    public SeriesOptions series;

    @Mixin
    public TableOptions tables;

    public Observations read(Invocation invocation, Path file) {
        Table table = tables.read(invocation, file, columns.names()).asSeries();
        return series.observe(table, columns.pick(table));
    }
}
