package org.ordstat.spi;

import java.util.Arrays;
import java.util.List;

/** A column of a table that gives its cells only by name. Two of one name are equal. */
record NamedColumn(TableView table, String name, List<String> texts) implements ColumnView {
    NamedColumn(TableView table, String name) {
        this(table, name, table.texts(name));
    }

    @Override
    public boolean isNumeric() {
        try {
            return Arrays.stream(numbers()).anyMatch(value -> !Double.isNaN(value));
        } catch (InvalidInputException words) {
            return false;
        }
    }

    @Override
    public double[] numbers() {
        return table.numbers(name);
    }

    @Override
    public String text(int row) {
        return texts.get(row);
    }

    @Override
    public boolean isMissing(int row) {
        return text(row).isEmpty();
    }

    @Override
    public InvalidInputException refusal(int row, String problem) {
        return table.refusal(row, name, problem);
    }
}
