package org.ordstat.tables.column;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.cell.Period;
import org.ordstat.tables.text.Limits;

/** A long table, with one row for each date and name. */
public final class Pivot {
    /** Whole numbers from here on may be the codes of securities. Smaller ones may be hours. */
    private static final int SMALLEST_CODE = 1000;

    private Pivot() {}

    /** A row for each date, or for each label if there are no dates, and a column for each name and numeric column. */
    static Table widened(Table table, Column names) {
        Optional<Period[]> periods = table.timeline()
                .filter(times -> !times.columns().contains(names))
                .map(Timeline::periods);
        Column keys = periods.flatMap(known -> table.labelColumn())
                .or(() -> table.columns().stream()
                        .filter(column -> !column.equals(names) && !column.isNumeric())
                        .findFirst())
                .orElseThrow(() -> new InvalidInputException(
                        table.name() + " has no column of dates or labels by which a pivot could match the rows."));
        List<Column> fields = table.asSeries().dataColumns(List.of(names));
        int[] places = periods.map(Pivot::places).orElseGet(() -> places(keys));
        int rows = IntStream.of(places).max().orElseThrow() + 1;
        Map<String, int[]> rowsByName = rowsByName(table, names, keys, places, rows);

        int[] firstRows = new int[rows];
        for (int row = places.length - 1; row >= 0; row--) {
            firstRows[places[row]] = row;
        }
        List<Column> columns = new ArrayList<>(List.of(keys.labelsIn(firstRows)));
        for (Column field : fields) {
            rowsByName.forEach((name, own) -> columns.add(
                    field.numbersIn(own, firstRows, fields.size() == 1 ? name : field.name() + " " + name)));
        }
        Map<String, List<Column>> groups = new LinkedHashMap<>();
        for (int field = 0; field < fields.size(); field++) {
            groups.put(
                    fields.get(field).name(),
                    columns.subList(1 + field * rowsByName.size(), 1 + (field + 1) * rowsByName.size()));
        }
        return table.reshaped(
                columns,
                groups,
                periods.map(all -> new Timeline(
                        columns.subList(0, 1),
                        () -> IntStream.of(firstRows).mapToObj(row -> all[row]).toArray(Period[]::new),
                        List.of())));
    }

    /** For each row, the row of the wide table. */
    private static int[] places(Column keys) {
        Map<String, Integer> seen = new HashMap<>();
        return IntStream.range(0, keys.size())
                .map(row -> seen.computeIfAbsent(keys.text(row), key -> seen.size()))
                .toArray();
    }

    private static int[] places(Period[] periods) {
        LocalDateTime[] dates =
                Arrays.stream(periods).map(Period::instant).distinct().sorted().toArray(LocalDateTime[]::new);
        return Arrays.stream(periods)
                .mapToInt(period -> Arrays.binarySearch(dates, period.instant()))
                .toArray();
    }

    /** For each name, its row of the long table at each place; −1 where it has none. */
    private static Map<String, int[]> rowsByName(Table table, Column names, Column keys, int[] places, int rows) {
        Map<String, int[]> found = new LinkedHashMap<>();
        for (int row = 0; row < places.length; row++) {
            String name = names.text(row);
            if (name.isEmpty()) {
                throw names.refusal(row, "the name is missing, which a pivot needs.");
            }
            int[] own = found.computeIfAbsent(
                    name, added -> IntStream.generate(() -> -1).limit(rows).toArray());
            if ((long) found.size() * rows > Limits.ROWS) {
                throw Limits.exceeded(table.name() + ", pivoted,", Limits.ROWS, "cells for each column");
            }
            if (own[places[row]] >= 0) {
                throw names.refusal(
                        row,
                        Wording.quoted(name) + " has a second row for " + Wording.quoted(keys.text(row))
                                + ", and a pivot takes one.");
            }
            own[places[row]] = row;
        }
        return found;
    }

    /** Refuses a series whose dates repeat because its rows belong to several names. */
    public static void refuseIfLong(Table table, List<Column> used, Period[] periods) {
        long dates = Arrays.stream(periods).map(Period::instant).distinct().count();
        for (Column column : table.columns()) {
            if (used.contains(column) || 2L * periods.length < 3 * dates || !holdsNames(column)) {
                continue;
            }
            long names = IntStream.range(0, periods.length)
                    .mapToObj(column::text)
                    .distinct()
                    .count();
            long pairs = IntStream.range(0, periods.length)
                    .mapToObj(row -> Map.entry(periods[row].instant(), column.text(row)))
                    .distinct()
                    .count();
            if (2 * names <= periods.length && pairs >= 0.99 * periods.length) {
                throw new InvalidInputException(table.name() + " has a row for each date and each of the " + names
                                + " names in " + Wording.quoted(column.name())
                                + ", so its rows are not one series. Make a column of each"
                                + " name, by a pivot.")
                        .withRemedies(Remedy.of("pivot", Wording.columns(List.of(column))));
            }
        }
    }

    private static boolean holdsNames(Column column) {
        return column.isNumeric()
                ? column.presentValues().allMatch(value -> value >= SMALLEST_CODE && value == Math.rint(value))
                : !column.text(0).matches("\\d\\d?:\\d\\d.*");
    }
}
