package org.ordstat.cli.shell;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;
import picocli.CommandLine.Option;

/** Picks one column. */
public final class ColumnOption {
    @Option(names = "--column", paramLabel = "NAME", description = "The column. Default: the only numeric one.")
    @Nullable
    String name;

    public List<String> names() {
        return name == null ? List.of() : List.of(name);
    }

    /** The named column, or the only numeric one apart from those that serve another purpose. */
    public Column pick(Table table, Column... except) {
        return Inputs.only(table, table.pick(names(), List.of(except)));
    }
}
