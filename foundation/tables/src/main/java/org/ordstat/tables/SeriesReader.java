package org.ordstat.tables;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ordstat.tables.series.Returns;
import org.ordstat.tables.series.Series;

/**
 * Takes a table's rows as periods: in order of time, between two dates, without those that lack a value, and then as
 * changes. No change spans a long gap. Immutable and thread-safe.
 */
public final class SeriesReader {
    private final Series series;
    private final List<String> columns;

    private SeriesReader(Series series, List<String> columns) {
        this.series = series;
        this.columns = columns;
    }

    private static SeriesReader of(@Nullable Returns returns) {
        return new SeriesReader(new Series(null, null, returns), List.of());
    }

    /** The values as they are, for a table that holds returns already. */
    public static SeriesReader values() {
        return of(null);
    }

    /** Takes xₜ/xₜ₋₁ − 1 of positive levels, so 0.02 is a rise of 2%. */
    public static SeriesReader simpleReturns() {
        return of(Returns.SIMPLE);
    }

    /** Takes log(xₜ/xₜ₋₁) of positive levels. */
    public static SeriesReader logReturns() {
        return of(Returns.LOG);
    }

    /** Takes xₜ − xₜ₋₁, as for interest rates. */
    public static SeriesReader differences() {
        return of(Returns.DIFF);
    }

    /** By default, every numeric column that is no time and no counter. */
    public SeriesReader withColumns(String... names) {
        return new SeriesReader(series, List.of(names));
    }

    /** The first date to keep, such as 2000-01-31 or 2000-01. */
    public SeriesReader withFrom(String date) {
        return new SeriesReader(
                new Series(Objects.requireNonNull(date, "date"), series.to(), series.returns(), series.spansGaps()),
                columns);
    }

    /** The last date to keep. 2019-12 covers that month. */
    public SeriesReader withTo(String date) {
        return new SeriesReader(
                new Series(series.from(), Objects.requireNonNull(date, "date"), series.returns(), series.spansGaps()),
                columns);
    }

    /** Takes a change across a long gap too. */
    public SeriesReader withGapsSpanned() {
        return new SeriesReader(new Series(series.from(), series.to(), series.returns(), true), columns);
    }

    /** Refuses a table with no usable row, an infinite value, or dates that repeat because its rows belong to several names. */
    public DatedSeries read(DataTable table) {
        return new DatedSeries(series.of(table.table, table.table.asSeries().pick(columns, List.of())));
    }

    @Override
    public String toString() {
        return "SeriesReader[returns=" + series.returns() + ", from=" + series.from() + ", to=" + series.to() + "]";
    }
}
