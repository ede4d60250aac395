package org.ordstat.tables.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Cuts the next rows out of the text on another thread, while the caller works on the last ones. */
public final class ReadAhead implements Iterator<Row> {
    private static final int BATCH_CELLS = 1 << 14;

    /** A failure comes after the rows before it, so the first fault in the file is the one that is reported. */
    private record Batch(
            List<Row> rows, boolean isLast, @Nullable RuntimeException failure) {}

    private final Iterator<Row> source;
    private final Executor executor;
    private Batch batch = new Batch(List.of(), false, null);
    private CompletableFuture<Batch> coming;
    private int place;

    public ReadAhead(Iterator<Row> source, Executor executor) {
        this.source = source;
        this.executor = executor;
        coming = CompletableFuture.completedFuture(take());
    }

    @Override
    public boolean hasNext() {
        while (place == batch.rows.size() && !batch.isLast) {
            batch = await(coming);
            place = 0;
            if (!batch.isLast) {
                coming = CompletableFuture.supplyAsync(this::take, executor);
            }
        }
        if (place == batch.rows.size() && batch.failure != null) {
            throw batch.failure;
        }
        return place < batch.rows.size();
    }

    @Override
    public Row next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return batch.rows.get(place++);
    }

    private Batch take() {
        List<Row> rows = new ArrayList<>();
        int cells = 0;
        try {
            while (cells < BATCH_CELLS && source.hasNext()) {
                Row row = source.next();
                rows.add(row);
                cells += 1 + row.width();
            }
        } catch (RuntimeException failure) {
            return new Batch(rows, true, failure);
        }
        return new Batch(rows, cells < BATCH_CELLS, null);
    }

    private static <T> T await(CompletableFuture<T> batch) {
        try {
            return batch.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped;
        }
    }
}
