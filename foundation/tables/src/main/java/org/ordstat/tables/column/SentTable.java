package org.ordstat.tables.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.tables.text.Limits;

/**
 * A table that a program hands over in memory.
 *
 * @param hasIndex whether the first column names the rows
 */
public record SentTable(String name, List<SentColumn> columns, boolean hasIndex) {
    /** Of the reader, only the declared missing codes and the order of dates in text apply. */
    public Table read(ReadOptions reader, int firstPosition) {
        int offset = hasIndex ? 1 : 0;
        if (columns.size() == offset || columns.get(0).size() == 0) {
            throw new InvalidInputException(name + " is empty.");
        }
        if (columns.size() > Limits.COLUMNS) {
            throw Limits.exceeded(name, Limits.COLUMNS, "columns");
        }
        if (columns.get(0).size() > Limits.ROWS) {
            throw Limits.exceeded(name, Limits.ROWS, "rows");
        }
        Origin origin = Origin.inMemory(name, reader);
        origin.firstPosition = firstPosition;
        boolean lone = columns.size() == offset + 1;
        List<Column> read = new ArrayList<>();
        for (SentColumn sent : columns) {
            int place = read.size();
            boolean unnamed = sent.name().isEmpty();
            String title = !unnamed || place < offset
                    ? sent.name()
                    : lone ? "value" : Integer.toString(place - offset + firstPosition);
            ColumnBuilder column = new ColumnBuilder(origin, place, title, unnamed);
            column.fill(sent);
            // Text may look like numbers, as the codes of patients do. It counts as such only alone or by its name.
            if (place < offset || !(sent.isNumeric() || lone)) {
                column.markAsLabels();
            }
            read.add(column.build());
        }
        return Table.of(origin, read, List.of(), Map.of(), 0);
    }
}
