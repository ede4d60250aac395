package org.ordstat.tables.file;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.ReadOptions;
import org.ordstat.tables.column.Table;
import org.ordstat.tables.text.Separator;

/** Of the readings that a file allows, the one in which its numbers are a square. */
public final class SquareReading {
    private static final List<Separator> SEPARATORS =
            List.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA, Separator.SPACE);

    private SquareReading() {}

    /** If none is square, the first reading or its refusal. */
    static Table of(ReadOptions reader, Function<ReadOptions, Table> read) {
        Table first;
        try {
            first = withHeader(reader, read);
        } catch (InvalidInputException refusal) {
            return bySeparator(reader, read).orElseThrow(() -> refusal);
        }
        // One number may be all that a wrong reading left.
        return isSquare(first) && first.rowCount() > 1
                ? first
                : bySeparator(reader, read).orElse(first);
    }

    private static Table withHeader(ReadOptions reader, Function<ReadOptions, Table> read) {
        Table table = read.apply(reader);
        return reader.hasHeader() == null && beginsWithColumnNumbers(table)
                ? read.apply(reader.with(reader.separator(), true))
                : table;
    }

    private static Optional<Table> bySeparator(ReadOptions reader, Function<ReadOptions, Table> read) {
        for (Separator separator : reader.separator() == null ? SEPARATORS : List.<Separator>of()) {
            try {
                Table table = withHeader(reader.with(separator, reader.hasHeader()), read);
                if (isSquare(table) && table.rowCount() > 1) {
                    return Optional.of(table);
                }
            } catch (InvalidInputException notThisOne) {
                // The first reading's refusal is the one to show.
            }
        }
        return Optional.empty();
    }

    private static boolean isSquare(Table table) {
        List<Column> numeric =
                table.columns().stream().filter(Column::isNumeric).toList();
        return numeric.size() == table.rowCount() && numeric.stream().noneMatch(Column::hasWords);
    }

    /** As pandas names columns. */
    private static boolean beginsWithColumnNumbers(Table table) {
        List<Column> columns = table.columns();
        return columns.size() > 1
                && table.rowCount() == columns.size() + 1
                && IntStream.of(0, 1)
                        .anyMatch(from -> IntStream.range(0, columns.size())
                                .allMatch(index -> columns.get(index).text(0).equals(Integer.toString(from + index))));
    }
}
