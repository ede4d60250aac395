package org.ordstat.tables.text;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The cells of a text table as they were written. It reads the text again, so it is quick only from top to bottom. */
public final class WrittenCells {
    private final Source source;
    private final String name;
    private final Separator separator;
    private final String head;
    private @Nullable WrittenLines lines;

    private @Nullable Reader text;
    private Iterator<Row> rows = Collections.emptyIterator();
    private Row current = Row.blank(Long.MAX_VALUE);

    public WrittenCells(Source source, String name, Separator separator, String head) {
        this.source = source;
        this.name = name;
        this.separator = separator;
        this.head = head;
    }

    /** See {@link WrittenLines#cells}. */
    @Nullable
    public String plainCells(long line, int width, int[] places, boolean isLast) {
        if (!PlainLine.mayUse(separator)) {
            return null;
        }
        try {
            WrittenLines open = lines != null ? lines : new WrittenLines(opened(), separator, width);
            String cells = open.cells(line, places);
            lines = isLast ? null : open;
            if (isLast) {
                open.close();
            }
            if (isLast && cells != null) {
                close();
                current = Row.blank(Long.MAX_VALUE);
            }
            return cells;
        } catch (IOException | UncheckedIOException failure) {
            throw Packing.unreadable(name, failure);
        }
    }

    private Reader opened() throws IOException {
        return new TextDecoder(Packing.unpacked(source.open(), name), name);
    }

    /** {@code isLast} says that the table has no later row, so that the file can be closed. */
    public String cell(long line, int index, boolean isLast) {
        try {
            if (line < current.line()) {
                close();
                text = opened();
                rows = Splitter.rows(text, separator, head, 0);
                current = Row.blank(0);
            }
            while (current.line() < line && rows.hasNext()) {
                current = rows.next();
            }
            if (current.line() != line) {
                throw new IOException("it changed while it was in use");
            }
            if (isLast) {
                close();
            }
            return current.cell(index);
        } catch (IOException | UncheckedIOException failure) {
            throw Packing.unreadable(name, failure);
        }
    }

    private void close() throws IOException {
        if (text != null) {
            text.close();
            text = null;
        }
    }
}
