package org.ordstat.cli.shell;

import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.report.InputRows;
import org.ordstat.report.ResultTable;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;
import org.ordstat.tables.series.Observations;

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

    /** The rows that the observations come from, in their order. */
    public static InputRows rowsOf(Observations data) {
        return InputRows.some(
                data.tableName(),
                () -> IntStream.range(0, data.size()).map(data::tableRow).toArray());
    }
}
