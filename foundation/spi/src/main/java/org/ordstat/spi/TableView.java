package org.ordstat.spi;

import java.util.List;

/** Named columns of equal length, for a domain that takes a table without reading files. {@code ordstat-tables} gives one. */
public interface TableView {
    /** What to call it in a message, such as its file's name. */
    String name();

    /** The number of rows below the header. */
    int rowCount();

    /** Case, spaces and punctuation need not match. */
    boolean hasColumn(String column);

    /** Of all columns. Without a header they are 1, 2, and so on. */
    List<String> columnNames();

    /** Each cell as text, which is empty where the value is missing. */
    List<String> texts(String column);

    /** With NaN where a value is missing. A cell that is no number is refused. */
    double[] numbers(String column);

    /** A refusal of one cell, which says where it stands. */
    InvalidInputException refusal(int row, String column, String problem);

    /** All columns, from the left. */
    default List<? extends ColumnView> columns() {
        return columnNames().stream().map(name -> new NamedColumn(this, name)).toList();
    }

    /** The column of this name, or a refusal that lists those that there are. */
    default ColumnView column(String name) {
        return new NamedColumn(
                this,
                columnNames().contains(name)
                        ? name
                        : columnNames().stream()
                                .filter(name::equalsIgnoreCase)
                                .findFirst()
                                .orElse(name));
    }

    /** What a method takes if no column is named: those of numbers but these. A file's times and counters are left out too. */
    default List<? extends ColumnView> dataColumns(List<? extends ColumnView> except) {
        return columns().stream()
                .filter(column -> column.isNumeric() && !except.contains(column))
                .toList();
    }

    /** How many of the last rows may be totals of those above. */
    default int summaryRows() {
        return 0;
    }
}
