package org.ordstat.cli.multitest;

import java.nio.file.Path;
import org.ordstat.cli.shell.ColumnOption;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.spi.columns.PValues;
import org.ordstat.tables.column.Table;
import picocli.CommandLine.Mixin;

/** The options of a command that reads a column of p-values. */
public final class PValueInput {
    @Mixin
    public ColumnOption column;

    @Mixin
    public PValueOptions written;

    @Mixin
    public TableOptions tables;

    public Table table(Invocation invocation, Path file) {
        return tables.read(invocation, file, column.names());
    }

    PValues read(Invocation invocation, Path file) {
        return written.read(table(invocation, file), column);
    }
}
