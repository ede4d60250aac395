package org.ordstat.tables.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Cuts the next rows out of the text on another thread, while the caller turns the last ones into numbers. */
public final class ReadAhead {
    private static final int BATCH_CELLS = 1 << 14;

    /** A failure comes after the rows before it, so the first fault in the file is the one that is reported. */
    private record Batch(
            List<Row> rows, boolean isLast, @Nullable RuntimeException failure) {}

    private ReadAhead() {}

    public static void forEach(Iterator<Row> rows, Executor executor, Consumer<Row> action) {
        Batch batch = take(rows);
        while (!batch.isLast) {
            CompletableFuture<Batch> next = CompletableFuture.supplyAsync(() -> take(rows), executor);
            batch.rows.forEach(action);
            batch = await(next);
        }
        batch.rows.forEach(action);
        if (batch.failure != null) {
            throw batch.failure;
        }
    }

    private static Batch take(Iterator<Row> source) {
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
