package org.ordstat.tables.text;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.files.FileErrors;

/** The cells of a text table as they were written. It reads the text again, so it is quick only from top to bottom. */
public final class WrittenCells {
    private final Source source;
    private final String name;
    private final Separator separator;
    private final String head;
    private final Executor helper;

    private @Nullable Reader text;
    private Iterator<Row> rows = Collections.emptyIterator();
    private Row current = Row.blank(Long.MAX_VALUE);

    public WrittenCells(Source source, String name, Separator separator, String head, Executor helper) {
        this.source = source;
        this.name = name;
        this.separator = separator;
        this.head = head;
        this.helper = helper;
    }

    /** {@code isLast} says that the table has no later row, so that the file can be closed. */
    public String cell(long line, int index, boolean isLast) {
        try {
            if (line < current.line()) {
                close();
                text = new TextDecoder(Packing.unpacked(source.open(), name), name);
                rows = new ReadAhead(Splitter.rows(text, separator, head), helper);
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
            throw FileErrors.unreadable(name, failure);
        }
    }

    private void close() throws IOException {
        if (text != null) {
            text.close();
            text = null;
        }
    }
}
