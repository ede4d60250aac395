package org.ordstat.tables;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The cells of a text table as they were written. It reads the text again, so it is quick only from top to bottom. */
final class WrittenCells {
    private final Source source;
    private final String name;
    private final Function<Reader, Iterator<Row>> splitter;

    private @Nullable Reader text;
    private Iterator<Row> rows = Collections.emptyIterator();
    private Row current = Row.blank(Long.MAX_VALUE);

    WrittenCells(Source source, String name, Function<Reader, Iterator<Row>> splitter) {
        this.source = source;
        this.name = name;
        this.splitter = splitter;
    }

    /** {@code isLast} says that the table has no later row, so that the file can be closed. */
    String cell(long line, int index, boolean isLast) {
        try {
            if (line < current.line()) {
                close();
                text = new TextDecoder(TableReader.unpacked(source.open(), name), name);
                rows = splitter.apply(text);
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
            throw TableReader.unreadable(name, failure);
        }
    }

    private void close() throws IOException {
        if (text != null) {
            text.close();
            text = null;
        }
    }
}
