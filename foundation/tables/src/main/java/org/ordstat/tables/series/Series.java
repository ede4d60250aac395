package org.ordstat.tables.series;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.tables.cell.Period;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Dates;
import org.ordstat.tables.column.Pivot;
import org.ordstat.tables.column.Table;
import org.ordstat.tables.column.Timeline;
import org.ordstat.tables.column.UnreadDates;

/**
 * Takes rows that are periods: in order of time, from and to the given dates, without the missing ones, and then as
 * changes. Each of the first three parts may be null.
 *
 * @param spansGaps whether a change is taken across a long gap too
 */
public record Series(
        @Nullable String from,
        @Nullable String to,
        @Nullable Returns returns,
        boolean spansGaps) {
    public Series(@Nullable String from, @Nullable String to, @Nullable Returns returns) {
        this(from, to, returns, false);
    }

    public Observations of(Table table, List<Column> columns) {
        List<Caveat> caveats = new ArrayList<>(table.caveats());
        Period[] periods = table.timeline()
                .filter(times -> !columns.contains(times.columns().get(0)))
                .map(Timeline::periods)
                .orElse(new Period[0]);
        if (periods.length == 0 && (from != null || to != null)) {
            throw new InvalidInputException(table.name() + " has no column of dates, which a first or last date needs.")
                    .withRemedies(Remedy.of("from"), Remedy.of("to"));
        }
        if (periods.length > 0) {
            Pivot.refuseIfLong(table, columns, periods);
        } else {
            UnreadDates.caveat(table, columns).ifPresent(caveats::add);
        }
        int[] rows = periods.length == 0
                ? IntStream.range(0, table.rowCount()).toArray()
                : within(table, periods, Chronology.of(periods, caveats));
        Observations levels = Observations.complete(table, columns, rows, periods, caveats);
        return returns == null
                ? levels.withCaveat(PriceLevels.caveat(columns, levels))
                : levels.changes(returns, spansGaps);
    }

    private int[] within(Table table, Period[] periods, int[] ordered) {
        LocalDateTime start = from == null
                ? LocalDateTime.MIN
                : Dates.typed(from, table.origin.dateOrder).start();
        LocalDateTime end = to == null
                ? LocalDateTime.MAX
                : Dates.typed(to, table.origin.dateOrder).end();
        int[] kept = IntStream.of(ordered)
                .filter(row -> !periods[row].start().isBefore(start)
                        && periods[row].start().isBefore(end))
                .toArray();
        if (kept.length == 0) {
            throw new InvalidInputException(
                            table.name() + " has no row between the dates that were given. Its dates run from "
                                    + periods[ordered[0]].label() + " to "
                                    + periods[ordered[ordered.length - 1]].label() + ". Give others.")
                    .withRemedies(Remedy.of("from"), Remedy.of("to"));
        }
        return kept;
    }
}
