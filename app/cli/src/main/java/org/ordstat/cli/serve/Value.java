package org.ordstat.cli.serve;

import java.util.List;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Vectors;
import org.ordstat.tables.column.SentColumn;

/**
 * What a client gives for one argument.
 *
 * @param hasIndex whether the first column names the rows
 */
record Value(Shape shape, List<SentColumn> columns, boolean hasIndex) {
    enum Shape {
        SCALAR,
        VECTOR,
        TABLE,
        /** One text, which is a saved model. */
        MODEL
    }

    /** The only column of a scalar, a vector or a model. */
    SentColumn items() {
        return columns.get(columns.size() - 1);
    }

    boolean isOneText() {
        return shape == Shape.SCALAR && items().type() == SentColumn.Type.TEXT;
    }

    /** A matrix of one row or one column, which matrix algebra leaves where a vector is meant, as that vector. */
    Value flattened() {
        if (shape != Shape.TABLE
                || hasIndex
                || columns.isEmpty()
                || !columns.stream().allMatch(SentColumn::isNumeric)) {
            return this;
        }
        if (items().size() == 1
                && columns.stream().allMatch(column -> column.name().isEmpty())) {
            double[] row = Vectors.ofEach(columns, column -> column.numbers()[0]);
            return new Value(Shape.VECTOR, List.of(SentColumn.of("", SentColumn.Type.DOUBLE, row)), false);
        }
        return columns.size() == 1 && items().size() > 1 ? new Value(Shape.VECTOR, columns, false) : this;
    }

    /** The names of a vector's items, of a model's coordinates, or of a table's numeric columns. */
    List<String> names() {
        if (shape == Shape.MODEL) {
            return Request.textsIn(items().text(0), "names");
        }
        if (shape == Shape.TABLE) {
            return columns.stream()
                    .skip(hasIndex ? 1 : 0)
                    .filter(SentColumn::isNumeric)
                    .map(SentColumn::name)
                    .toList();
        }
        return hasIndex ? Lists.of(items().size(), columns.get(0)::text) : List.of();
    }

    /** A table of one column serves as a vector. */
    boolean isOneColumn() {
        return shape != Shape.MODEL && columns.size() == (hasIndex ? 2 : 1);
    }
}
