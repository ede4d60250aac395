package org.ordstat.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** The main table, with every digit. */
final class CsvFormat {
    private static final int BATCH_CELLS = 1 << 14;
    private static final int BATCHES_AHEAD = 4;

    private CsvFormat() {}

    static void write(Report report, Writer out, Executor helper) throws IOException {
        ResultTable table = report.tableOrSingleValues();
        StringBuilder header = new StringBuilder();
        for (int column = 0; column < table.names.size(); column++) {
            CsvRows.appendCell(column == 0 ? header : header.append(','), table.names.get(column), column == 0);
        }
        out.append(header).append('\n');
        int batch = 1 + BATCH_CELLS / Math.max(1, table.names.size());
        Deque<CompletableFuture<String>> ahead = new ArrayDeque<>();
        int from = 0;
        for (; table.rows - from > batch; from += batch) {
            ahead.add(CompletableFuture.supplyAsync(new CsvRows(table, from, from + batch)::text, helper));
            if (ahead.size() > BATCHES_AHEAD) {
                out.write(ahead.remove().join());
            }
        }
        String last = new CsvRows(table, from, table.rows).text();
        for (CompletableFuture<String> text : ahead) {
            out.write(text.join());
        }
        out.write(last);
    }
}
