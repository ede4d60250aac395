package org.ordstat.spi.description;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A table whose cells are made as they are written, so that a million rows take no extra memory. */
public final class ResultTable {
    private final int rows;
    private final List<String> names = new ArrayList<>();
    private final List<IntFunction<@Nullable Object>> columns = new ArrayList<>();
    private final List<IntFunction<@Nullable Object>> typedColumns = new ArrayList<>();
    private boolean inText;
    private boolean holdsEstimates;

    private ResultTable(int rows) {
        this.rows = rows;
    }

    public static ResultTable ofRows(int rows) {
        return new ResultTable(rows);
    }

    /** A cell is a number, a boolean or a string; null and NaN stand for a missing value. */
    public ResultTable column(String name, IntFunction<@Nullable Object> cell) {
        return column(name, cell, cell);
    }

    /** A column that is written as text, but that a client gets in its own type, which may also be a LocalDateTime. */
    public ResultTable column(String name, IntFunction<@Nullable Object> written, IntFunction<@Nullable Object> typed) {
        names.add(name);
        columns.add(written);
        typedColumns.add(typed);
        return this;
    }

    /** A column of {@link Positions}, from their indices from 0. */
    public ResultTable positions(String name, IntUnaryOperator index) {
        return column(name, row -> index.applyAsInt(row) + 1, row -> Positions.of(index.applyAsInt(row)));
    }

    public ResultTable column(String name, double[] values) {
        return column(name, row -> values[row]);
    }

    /** Shows the table in the text format too, with its middle left out if it is long. */
    public ResultTable shownInText() {
        inText = true;
        return this;
    }

    /** Says that its numbers are estimates, of which a person is shown four digits. */
    public ResultTable ofEstimates() {
        holdsEstimates = true;
        return this;
    }

    /** A cell as a person reads it. */
    public String shown(int row, int column) {
        Object cell = columns.get(column).apply(row);
        return holdsEstimates && cell instanceof Double number ? Wording.estimate(number, 4) : Wording.of(cell);
    }

    /** A row for each of these JSON objects, which have the same keys. */
    public static ResultTable ofMembers(List<Map<String, @Nullable Object>> rows) {
        ResultTable table = ofRows(rows.size());
        rows.stream()
                .limit(1)
                .flatMap(first -> first.keySet().stream())
                .forEach(key -> table.column(key, row -> rows.get(row).get(key)));
        return table;
    }

    public int rows() {
        return rows;
    }

    public List<String> names() {
        return names;
    }

    /** The cells as they are written. */
    public List<IntFunction<@Nullable Object>> columns() {
        return columns;
    }

    /** The cells as a client gets them. */
    public List<IntFunction<@Nullable Object>> typedColumns() {
        return typedColumns;
    }

    boolean isInText() {
        return inText;
    }
}
