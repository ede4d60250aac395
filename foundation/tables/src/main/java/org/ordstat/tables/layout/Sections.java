package org.ordstat.tables.layout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Remedy;
import org.ordstat.tables.cell.Cells;
import org.ordstat.tables.text.Limits;
import org.ordstat.tables.text.Row;

/**
 * The rows of one table in a text that may hold several. A table ends at an empty row if, after any titles, a header and
 * data follow.
 */
public final class Sections implements Iterator<Row> {
    private static final int LOOK_AHEAD = 12;

    /** Fewer rows than this are notes, and fewer than {@link Limits#PREAMBLE_ROWS} may be. */
    private static final int SHORTEST_TABLE = 3;

    private final Iterator<Row> source;
    private final int wanted;
    private final Deque<Row> ahead = new ArrayDeque<>();
    private int table = 1;
    private long secondLine;
    private @Nullable Row next;

    /** The last row that was not empty, and how many of its width the table has had in a run. */
    private Row last = Row.blank(0);

    private int run;

    /** {@code wanted} counts from 1. */
    public Sections(Iterator<Row> source, int wanted) {
        this.source = source;
        this.wanted = wanted;
    }

    /** How many tables there were, once every row is read. */
    public int count() {
        return table;
    }

    public Optional<Caveat> caveat(String name) {
        return table == 1
                ? Optional.empty()
                : Optional.of(Caveat.note(
                                CaveatKind.ROWS_LEFT_OUT,
                                name + " holds " + table + " tables, the second from line " + secondLine
                                        + " on. Took the first. For the next, pick it by its number.")
                        .withRemedy(Remedy.of("sheet")));
    }

    @Override
    public boolean hasNext() {
        while (next == null && (!ahead.isEmpty() || source.hasNext())) {
            Row row = ahead.isEmpty() ? source.next() : ahead.remove();
            if (!row.isEmpty()) {
                run = row.width() == last.width() ? run + 1 : 1;
                last = row;
            } else if (run >= SHORTEST_TABLE && last.width() > 1 && skipsToHeader()) {
                secondLine = table++ == 1 ? ahead.element().line() : secondLine;
                run = 0;
                continue;
            }
            next = table == wanted ? row : null;
        }
        return next != null;
    }

    @Override
    public Row next() {
        Row row = hasNext() ? next : null;
        if (row == null) {
            throw new NoSuchElementException();
        }
        next = null;
        return row;
    }

    private boolean skipsToHeader() {
        while (ahead.size() < LOOK_AHEAD && source.hasNext()) {
            ahead.add(source.next());
        }
        List<Row> rows = List.copyOf(ahead);
        for (int index = 0; index + 1 < rows.size(); index++) {
            Row row = rows.get(index);
            if (row.width() == last.width() && row.hasValue()) {
                return false;
            }
            if (heads(row, rows.get(index + 1)) && endsTable(rows.get(index + 1))) {
                rows.subList(0, index).forEach(title -> ahead.remove());
                return true;
            }
        }
        return false;
    }

    /** A short block of names and values, above a table of another width, is that table's notes. */
    private boolean endsTable(Row nextData) {
        return last.hasValue()
                && (run >= Limits.PREAMBLE_ROWS
                        || Cells.isValue(last.cell(0))
                        || (nextData.width() == last.width() && last.filled() >= nextData.filled()));
    }

    private static boolean heads(Row header, Row data) {
        int shift = data.width() - header.width();
        return (shift == 0 || shift == 1)
                && !header.cell(0).startsWith("#")
                && !header.hasValue()
                && header.filled() >= data.filled() - 1
                && IntStream.range(1, Math.min(data.width(), Limits.SAMPLED_COLUMNS))
                        .anyMatch(column ->
                                Cells.isValue(data.cell(column)) && Cells.isWord(header.cell(column - shift)));
    }
}
