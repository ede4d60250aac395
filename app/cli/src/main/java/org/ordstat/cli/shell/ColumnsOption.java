package org.ordstat.cli.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ordstat.spi.InvalidInputException;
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
        List<Column> columns = names.isEmpty()
                ? numericExcept(table, except)
                : names.stream()
                        .flatMap(name -> table.columnsCalled(name).stream())
                        .toList();
        if (Set.copyOf(columns).size() < columns.size()) {
            throw new InvalidInputException("--columns names a column twice: " + Table.names(columns) + ".");
        }
        return columns;
    }

    static List<Column> numericExcept(Table table, Column... except) {
        List<Column> numeric = new ArrayList<>(table.numericColumns());
        numeric.removeAll(List.of(except));
        if (numeric.isEmpty()) {
            throw new InvalidInputException(
                    table.name() + " has no column of numbers besides " + Table.names(List.of(except)) + ".");
        }
        return numeric;
    }
}
