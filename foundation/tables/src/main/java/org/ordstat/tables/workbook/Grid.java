package org.ordstat.tables.workbook;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.tables.text.Row;

/** A sheet's rows as a text file would have them: equally wide, with no empty margin, and with the empty rows shown. */
public final class Grid implements Iterator<Row> {
    private final List<Row> head;
    private final Iterator<Row> rest;
    private final int margin;
    private final int width;

    Grid(List<Row> head, Iterator<Row> rest) {
        this.head = head;
        this.rest = rest;
        width = head.stream().mapToInt(Row::width).max().orElse(0);
        margin = IntStream.range(0, width)
                .filter(column ->
                        head.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .findFirst()
                .orElse(0);
    }

    List<Row> head() {
        List<Row> rows = new ArrayList<>();
        for (Row row : head) {
            if (!rows.isEmpty() && row.line() > rows.get(rows.size() - 1).line() + 1) {
                rows.add(Row.blank(row.line() - 1));
            }
            rows.add(aligned(row));
        }
        return rows;
    }

    @Override
    public boolean hasNext() {
        return rest.hasNext();
    }

    @Override
    public Row next() {
        return aligned(rest.next());
    }

    private Row aligned(Row row) {
        return row.width() == 0
                ? row
                : new Row(
                        row.line(),
                        IntStream.range(margin, Math.max(width, row.width()))
                                .mapToObj(row::cell)
                                .toList(),
                        row.stored().get(margin, Math.max(margin, row.width())));
    }
}
