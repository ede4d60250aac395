package org.ordstat.tables;

import java.util.List;
import java.util.Objects;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.ColumnView;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.TableView;
import org.ordstat.tables.column.Table;

/** A table's named columns, with what was guessed or left out in reading it. It is for one thread at a time. */
public final class DataTable implements TableView, Qualified {
    final Table table;

    DataTable(Table table) {
        this.table = table;
    }

    @Override
    public String name() {
        return table.name();
    }

    @Override
    public int rowCount() {
        return table.rowCount();
    }

    @Override
    public List<String> columnNames() {
        return table.columnNames();
    }

    @Override
    public boolean hasColumn(String column) {
        return table.hasColumn(column);
    }

    @Override
    public List<String> texts(String column) {
        return table.texts(column);
    }

    @Override
    public double[] numbers(String column) {
        return table.numbers(column);
    }

    @Override
    public InvalidInputException refusal(int row, String column, String problem) {
        return table.refusal(row, column, Objects.requireNonNull(problem, "problem"));
    }

    /** From a row for each date and name, a row for each date and a column for each name in the given column. */
    public DataTable pivoted(String column) {
        return new DataTable(table.pivoted(column));
    }

    @Override
    public List<Assumption> assumes() {
        return table.assumes();
    }

    @Override
    public List<Caveat> caveats() {
        return table.caveats();
    }

    @Override
    public String toString() {
        return "DataTable[name=" + name() + ", rows=" + rowCount() + ", columns="
                + table.columns().size() + "]";
    }

    @Override
    public List<? extends ColumnView> columns() {
        return table.columns();
    }

    @Override
    public ColumnView column(String name) {
        return table.column(name);
    }

    @Override
    public List<? extends ColumnView> dataColumns(List<? extends ColumnView> except) {
        return table.dataColumns(Objects.requireNonNull(except, "except"));
    }

    @Override
    public int summaryRows() {
        return table.summaryRows();
    }
}
