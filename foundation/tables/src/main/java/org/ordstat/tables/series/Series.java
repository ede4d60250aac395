package org.ordstat.tables.series;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.tables.cell.Period;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Dates;
import org.ordstat.tables.column.Pivot;
import org.ordstat.tables.column.Table;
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
        Period[] periods = table.dateColumn()
                .filter(column -> !columns.contains(column))
                .map(column -> Dates.of(column, table.origin.dateOrder))
                .orElse(new Period[0]);
        if (periods.length == 0 && (from != null || to != null)) {
            throw new InvalidInputException(table.name() + " has no column of dates, which --from and --to need.");
        }
        if (periods.length > 0) {
            Pivot.refuseIfLong(table, columns, periods);
        } else {
            UnreadDates.caveat(table, columns).ifPresent(caveats::add);
        }
        int[] rows = periods.length == 0
                ? IntStream.range(0, table.rowCount()).toArray()
                : within(table, periods, inOrder(periods, caveats));
        Observations levels = Observations.complete(table, columns, rows, periods, caveats);
        return returns == null
                ? levels.withCaveat(PriceLevels.caveat(columns, levels))
                : levels.changes(returns, spansGaps);
    }

    private static int[] inOrder(Period[] periods, List<Caveat> caveats) {
        int last = periods.length - 1;
        boolean rises =
                IntStream.range(0, last).anyMatch(row -> periods[row].start().isBefore(periods[row + 1].start()));
        boolean falls =
                IntStream.range(0, last).anyMatch(row -> periods[row].start().isAfter(periods[row + 1].start()));
        IntStream rows = IntStream.rangeClosed(0, last);
        if (falls) {
            caveats.add(Caveat.note(
                    CaveatKind.DATES_SORTED,
                    rises
                            ? "The dates were out of order, and the rows have been sorted by date."
                            : "The dates were in descending order, and the rows have been reversed."));
            rows = rises
                    ? rows.boxed()
                            .sorted(Comparator.comparing(row -> periods[row].start()))
                            .mapToInt(row -> row)
                    : rows.map(row -> last - row);
        }
        int[] ordered = rows.toArray();
        IntStream.range(0, last)
                .filter(i -> periods[ordered[i]].start().equals(periods[ordered[i + 1]].start()))
                .findFirst()
                .ifPresent(i -> caveats.add(Caveat.doubt(
                        CaveatKind.REPEATED_DATES,
                        "Some dates occur more than once, the first being " + periods[ordered[i]].label()
                                + ". Each row counts as a period.")));
        return ordered;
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
            throw new InvalidInputException(table.name() + " has no row between --from and --to. Its dates run from "
                    + periods[ordered[0]].label() + " to " + periods[ordered[ordered.length - 1]].label() + ".");
        }
        return kept;
    }
}
