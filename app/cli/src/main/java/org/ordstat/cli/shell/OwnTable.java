package org.ordstat.cli.shell;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;

/** The user's table written back, for a command that adds columns to it. */
public final class OwnTable {
    private OwnTable() {}

    public static ResultTable copy(Table table) {
        ResultTable copy = ResultTable.ofRows(table.rowCount());
        for (Column own : table.columns()) {
            copy.column(own.name(), own::cell, own::value);
        }
        return copy;
    }

    public static String freeName(Table table, String wanted) {
        List<String> taken = table.columnNames();
        String name = wanted;
        for (int suffix = 2; taken.contains(name); suffix++) {
            name = wanted + "_" + suffix;
        }
        return name;
    }

    /** The name of a row: its label, or else its number. */
    public static IntFunction<@Nullable Object> rowNames(Table table) {
        Optional<Column> labels = table.labelColumn();
        return row -> labels.isPresent() ? labels.get().text(row) : row + table.origin.firstPosition;
    }
}
