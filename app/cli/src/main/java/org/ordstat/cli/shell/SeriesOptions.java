package org.ordstat.cli.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.description.DataRows;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;
import org.ordstat.tables.series.Observations;
import org.ordstat.tables.series.Returns;
import org.ordstat.tables.series.Series;
import org.ordstat.timeseries.describe.Filtering;
import picocli.CommandLine.Option;

/** The options of a command whose rows are periods. */
public final class SeriesOptions {
    public static final String MODELS = "garch, gjr or arma-garch, each also with -t, as in gjr-t; or a plugin's.";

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

    @Option(
            names = "--filter",
            order = ORDER,
            paramLabel = "MODEL",
            description = "Rescale each column's history to its next period's volatility, by " + MODELS)
    @Nullable
    String filter;

    public boolean isFiltered() {
        return filter != null;
    }

    public Optional<String> filter() {
        return Optional.ofNullable(filter);
    }

    /** For a column that holds changes already, unfiltered. */
    public SeriesOptions withoutReturns() {
        SeriesOptions plain = unfiltered();
        plain.returns = null;
        return plain;
    }

    /** For a command that runs the filter itself. */
    public SeriesOptions unfiltered() {
        SeriesOptions plain = new SeriesOptions();
        plain.from = from;
        plain.to = to;
        plain.returns = returns;
        plain.spansGaps = spansGaps;
        return plain;
    }

    public Optional<Returns> returns() {
        return Optional.ofNullable(returns);
    }

    public Observations observe(Table table, List<Column> columns) {
        Observations data = new Series(from, to, returns, spansGaps).of(table, columns);
        if (filter == null) {
            return data;
        }
        List<Caveat> caveats = new ArrayList<>();
        double[][] filtered = Filtering.filtered(filter, data, caveats);
        caveats.add(
                0,
                Caveat.note(
                        CaveatKind.TRANSFORMED,
                        "The history is filtered by "
                                + filter.strip().toUpperCase(Locale.ROOT).replace("-T", "-t")
                                + " to today's volatility, so the result holds for the next period, the one after "
                                + data.label(data.size() - 1) + "."));
        return data.withValues(filtered, List.of(Assumption.STATED_MODEL), caveats);
    }

    /** A further series of the same periods, filtered if the columns are. */
    public double[] alike(DataRows one, List<Caveat> caveats) {
        return filter == null ? one.column(0) : Filtering.filtered(filter, one, caveats)[0];
    }

    /** What the values of a column are, for an axis. */
    public String valuesOf(String column) {
        return returns == null ? column : (returns == Returns.DIFF ? "change of " : "return of ") + column;
    }
}
