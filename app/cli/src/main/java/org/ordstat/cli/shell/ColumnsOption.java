package org.ordstat.cli.shell;

import java.util.ArrayList;
import java.util.List;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;
import picocli.CommandLine.Option;

/** Picks several columns. */
public final class ColumnsOption {
    @Option(
            names = {"--columns", "--column"},
            split = ",",
            paramLabel = "A,B",
            hideParamSyntax = true,
            description = "The columns. Default: every numeric one.")
    List<String> names = new ArrayList<>();

    public List<String> names() {
        return names;
    }

    /** The named columns, or all numeric ones apart from those that serve another purpose. */
    public List<Column> pick(Table table, Column... except) {
        return table.pick(names, List.of(except));
    }
}
