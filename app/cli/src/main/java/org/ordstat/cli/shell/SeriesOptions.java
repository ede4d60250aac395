package org.ordstat.cli.shell;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordstat.tables.Column;
import org.ordstat.tables.Observations;
import org.ordstat.tables.Returns;
import org.ordstat.tables.Series;
import org.ordstat.tables.Table;
import picocli.CommandLine.Option;

/** The options of a command whose rows are periods. */
public final class SeriesOptions {
    private static final int ORDER = 800;

    @Option(
            names = "--from",
            order = ORDER,
            paramLabel = "DATE",
            description = "The first date to keep, such as 2000-01-31 or 2000-01.")
    @Nullable
    String from;

    @Option(
            names = "--to",
            order = ORDER,
            paramLabel = "DATE",
            description = "The last date to keep. 2019-12 covers that month.")
    @Nullable
    String to;

    @Option(
            names = "--returns",
            order = ORDER,
            paramLabel = "KIND",
            description = "simple, log or diff: turn levels into changes.")
    @Nullable
    Returns returns;

    @Option(names = "--span-gaps", order = ORDER, description = "Take a return across a long gap too.")
    boolean spansGaps;

    public Observations observe(Table table, List<Column> columns) {
        return new Series(from, to, returns, spansGaps).of(table, columns);
    }
}
