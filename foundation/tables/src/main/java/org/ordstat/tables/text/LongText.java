package org.ordstat.tables.text;

import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** The rows of a long text. Once its start is read, the plain lines that follow can be taken in bulk, on two threads. */
public final class LongText implements Iterator<Row> {
    /** The start ends in so many plain lines, after which no guess about the layout is open. */
    public static final int SETTLING_LINES = Limits.PREAMBLE_ROWS + 2;

    private static final int BLOCKS_AHEAD = 4;

    private final Deque<Row> start;
    private final LineBlocks rest;
    private final Separator separator;
    private final String head;
    private final int width;
    private long lines;
    private @Nullable Iterator<Row> tail;

    private LongText(List<Row> start, Reader rest, Separator separator, String head) {
        this.start = new ArrayDeque<>(start);
        this.rest = new LineBlocks(rest);
        this.separator = separator;
        this.head = head;
        width = this.start.getLast().width();
        lines = this.start.getLast().line();
    }

    /** {@code settling} are the lines between the head and the rest. Empty unless they are all plain rows. */
    public static Optional<LongText> of(String head, String settling, Reader rest, Separator separator) {
        if (!PlainLine.mayUse(separator) || !settling.endsWith("\n")) {
            return Optional.empty();
        }
        long lines = (head + settling).lines().count();
        List<Row> start = new ArrayList<>();
        try {
            Iterator<Row> rows = Splitter.rows(new StringReader(head + settling), separator, head, 0);
            rows.forEachRemaining(start::add);
        } catch (RuntimeException faultOrCutInAQuote) {
            return Optional.empty();
        }
        start.removeIf(row -> row.line() > lines);
        int first = start.size() - SETTLING_LINES;
        int width = start.get(start.size() - 1).width();
        boolean settled = first > 0
                && start.get(first).line() == lines - SETTLING_LINES + 1
                && start.subList(first, start.size()).stream().allMatch(row -> row.width() == width && !row.isEmpty());
        return settled ? Optional.of(new LongText(start, rest, separator, head)) : Optional.empty();
    }

    public boolean isWithinStart() {
        return !start.isEmpty();
    }

    /** Gives the plain rows right after the start, if they have this width, each time with the line of the first. */
    public void takePlainRows(int tableWidth, Executor helper, ObjLongConsumer<PlainRows> action) {
        if (isWithinStart() || tail != null || width != tableWidth) {
            return;
        }
        Deque<LineBlocks.Block> blocks = new ArrayDeque<>();
        Deque<CompletableFuture<PlainRows>> ahead = new ArrayDeque<>();
        while (true) {
            for (LineBlocks.Block next; ahead.size() < BLOCKS_AHEAD && (next = rest.next()) != null; ) {
                LineBlocks.Block block = next;
                blocks.add(block);
                ahead.add(
                        CompletableFuture.supplyAsync(() -> new PlainRows(block, separator.character, width), helper));
            }
            if (ahead.isEmpty()) {
                return;
            }
            PlainRows rows = ReadAhead.await(ahead.remove());
            action.accept(rows, lines + 1);
            lines += rows.count;
            if (rows.end < rows.block.length()) {
                rest.unread(List.copyOf(blocks), rows.end);
                return;
            }
            blocks.remove();
        }
    }

    private Iterator<Row> tail() {
        if (tail == null) {
            tail = Splitter.rows(rest, separator, head, lines);
        }
        return tail;
    }

    @Override
    public boolean hasNext() {
        return isWithinStart() || tail().hasNext();
    }

    @Override
    public Row next() {
        return isWithinStart() ? start.remove() : tail().next();
    }
}
