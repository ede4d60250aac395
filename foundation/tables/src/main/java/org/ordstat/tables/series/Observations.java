package org.ordstat.tables.series;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.DataRows;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.cell.Period;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Dates;
import org.ordstat.tables.column.Table;

/** The finite numbers of some columns, in the rows that have them all. */
public final class Observations implements DataRows {
    private static final int NAMED_COLUMNS = 3;

    private final Table table;
    private final List<Column> source;
    private final double[][] columns;
    private final int[] tableRows;
    /** By row of the table; empty unless this is a dated series. */
    private final Period[] periods;

    private final Optional<Column> labels;
    private final List<Caveat> caveats;
    private final Making making;

    /** How the values came about: as which changes, if any, under which assumptions, and with how many missing before a row of the table, or −1 for its end. */
    private record Making(@Nullable Returns returns, List<Assumption> assumes, Map<Integer, Integer> missing) {}

    private Observations(
            Making making,
            Table table,
            List<Column> source,
            double[][] columns,
            int[] tableRows,
            Period[] periods,
            List<Caveat> caveats) {
        this.making = making;
        this.table = table;
        this.source = source;
        this.columns = columns;
        this.tableRows = tableRows;
        this.periods = periods;
        this.caveats = List.copyOf(caveats);
        labels = table.labelColumn();
    }

    /** Rows in the file's order. For rows that are periods, see {@link Series}. */
    public static Observations of(Table table, List<Column> columns) {
        return complete(
                table,
                columns,
                IntStream.range(0, table.rowCount()).toArray(),
                new Period[0],
                new ArrayList<>(table.caveats()));
    }

    /** The same for a method that looks at ranks alone, so that a value may be infinite. */
    public static Observations ranked(Table table, List<Column> columns) {
        return present(
                table,
                columns,
                IntStream.range(0, table.rowCount()).toArray(),
                new Period[0],
                new ArrayList<>(table.caveats()));
    }

    /** Those of the given rows in which no value is missing. None may be infinite. */
    static Observations complete(Table table, List<Column> source, int[] rows, Period[] periods, List<Caveat> caveats) {
        for (Column column : source) {
            double[] values = column.numbers();
            for (int row : rows) {
                if (Double.isInfinite(values[row])) {
                    throw column.refusal(row, "the value is infinite.");
                }
            }
        }
        return present(table, source, rows, periods, caveats);
    }

    private static Observations present(
            Table table, List<Column> source, int[] rows, Period[] periods, List<Caveat> caveats) {
        List<double[]> all = source.stream().map(Column::numbers).toList();
        boolean[] incomplete = new boolean[table.rowCount()];
        for (int column = 0; column < all.size(); column++) {
            double[] values = all.get(column);
            for (int row : rows) {
                incomplete[row] |= Double.isNaN(values[row]);
            }
        }
        int[] kept = without(incomplete, rows);
        if (kept.length == 0) {
            throw new InvalidInputException(
                    table.name() + " has no row with a value in " + Wording.columns(source) + ".");
        }
        int missing = rows.length - kept.length;
        if (missing > 0) {
            caveats.add(Caveat.note(
                    CaveatKind.MISSING_VALUES,
                    String.format(
                                    Locale.ROOT,
                                    source.size() == 1
                                            ? "Left out %,d missing value%s."
                                            : "Left out %,d row%s with a missing value.",
                                    missing,
                                    missing == 1 ? "" : "s")
                            + (source.size() == 1 ? "" : costliest(source, rows))));
        }
        double[][] columns = all.stream().map(values -> select(values, kept)).toArray(double[][]::new);
        return new Observations(
                new Making(null, List.of(), missing == 0 ? Map.of() : runs(incomplete, rows)),
                table,
                source,
                columns,
                kept,
                periods,
                caveats);
    }

    /** A sentence that names the columns with the most missing values. */
    private static String costliest(List<Column> source, int[] rows) {
        return source.stream()
                .map(column -> {
                    double[] values = column.numbers();
                    return Map.entry(
                            column,
                            IntStream.of(rows)
                                    .filter(row -> Double.isNaN(values[row]))
                                    .count());
                })
                .filter(gaps -> gaps.getValue() > 0)
                .sorted(Map.Entry.<Column, Long>comparingByValue().reversed())
                .limit(NAMED_COLUMNS)
                .map(gaps -> String.format(
                        Locale.ROOT, "%s (%,d)", Wording.columns(List.of(gaps.getKey())), gaps.getValue()))
                .collect(Collectors.joining(", ", " Most are missing in ", "."));
    }

    private static Map<Integer, Integer> runs(boolean[] incomplete, int[] rows) {
        Map<Integer, Integer> before = new HashMap<>();
        for (int place = rows.length - 1, next = -1; place >= 0; place--) {
            if (incomplete[rows[place]]) {
                before.merge(next, 1, Integer::sum);
            } else {
                next = rows[place];
            }
        }
        return before;
    }

    @Override
    public int missingBefore(int period) {
        return making.missing.getOrDefault(period == size() ? -1 : tableRows[period], 0);
    }

    private static int[] without(boolean[] incomplete, int[] rows) {
        int[] kept = new int[rows.length];
        int count = 0;
        for (int row : rows) {
            kept[count] = row;
            count += incomplete[row] ? 0 : 1;
        }
        return count == rows.length ? rows : Arrays.copyOf(kept, count);
    }

    /** A column that is whole and in order is shared, not copied. */
    private static double[] select(double[] values, int[] rows) {
        int inOrder = 0;
        while (inOrder < rows.length && rows[inOrder] == inOrder) {
            inOrder++;
        }
        return inOrder == values.length
                ? values
                : IntStream.of(rows).mapToDouble(row -> values[row]).toArray();
    }

    /** The changes from each row to the next, labelled by the later. */
    Observations changes(Returns returns, boolean spansGaps) {
        if (size() < 2) {
            throw new InvalidInputException(table.name() + " has only one usable row, and a return takes two.");
        }
        BitSet gaps = spansGaps ? new BitSet() : Gaps.before(tableRows, periods);
        int[] ends = IntStream.range(1, size()).filter(i -> !gaps.get(i)).toArray();
        if (ends.length == 0) {
            throw new InvalidInputException(table.name() + " has no return. "
                            + Gaps.caveat(gaps, this).message())
                    .withRemedies(Remedy.of("span-gaps"));
        }
        double[][] changes = new double[columns.length][];
        for (int column = 0; column < columns.length; column++) {
            for (int i = 0; i < size(); i++) {
                if (returns != Returns.DIFF && columns[column][i] <= 0) {
                    throw source.get(column)
                            .refusal(
                                    tableRows[i],
                                    "a return needs positive levels, but this is " + columns[column][i]
                                            + ". If the column holds changes already, take no returns.")
                            .withRemedies(Remedy.of("returns"));
                }
            }
            double[] levels = columns[column];
            changes[column] = IntStream.of(ends)
                    .mapToDouble(i -> returns.between(levels[i - 1], levels[i]))
                    .toArray();
        }
        return new Observations(
                        new Making(returns, making.assumes, making.missing),
                        table,
                        source,
                        changes,
                        IntStream.of(ends).map(i -> tableRows[i]).toArray(),
                        periods,
                        caveats)
                .withCaveat(gaps.isEmpty() ? Optional.empty() : Optional.of(Gaps.caveat(gaps, this)));
    }

    Observations withCaveat(Optional<Caveat> caveat) {
        return caveat.map(added -> new Observations(
                        making,
                        table,
                        source,
                        columns,
                        tableRows,
                        periods,
                        Stream.concat(caveats.stream(), Stream.of(added)).toList()))
                .orElse(this);
    }

    @Override
    public String tableName() {
        return table.name();
    }

    @Override
    public int size() {
        return tableRows.length;
    }

    @Override
    public List<String> names() {
        return source.stream().map(Column::name).toList();
    }

    /** The values of one of the chosen columns. The array is shared: do not change it. */
    @Override
    public double[] column(int index) {
        return columns[index];
    }

    /** The row of the table that an observation comes from, for its other columns. */
    @Override
    public int tableRow(int index) {
        return tableRows[index];
    }

    /** The observation's date in ISO form, or its text label, or its row's number. */
    @Override
    public String label(int index) {
        int row = tableRows[index];
        return hasDates()
                ? periods[row].label()
                : labels.map(column -> column.text(row)).orElse(Integer.toString(row + table.origin.firstPosition));
    }

    /** The {@link #label} for a program: a LocalDateTime, the cell of the label, or the row's number. */
    @Override
    public @Nullable Object typedLabel(int index) {
        int row = tableRows[index];
        if (hasDates()) {
            return periods[row].start();
        }
        if (labels.isEmpty()) {
            return row + table.origin.firstPosition;
        }
        return table.origin.isInMemory ? labels.get().value(row) : label(index);
    }

    String rowName(int index) {
        return "row " + (tableRows[index] + table.origin.firstPosition);
    }

    @Override
    public boolean hasDates() {
        return periods.length > 0;
    }

    /** Whether the rows are dated, and mostly a day or less apart. */
    @Override
    public boolean isDaily() {
        return hasDates()
                && 2
                                * IntStream.range(1, size())
                                        .filter(i -> !periods[tableRows[i]]
                                                .start()
                                                .isAfter(periods[tableRows[i - 1]]
                                                        .start()
                                                        .plusDays(1)))
                                        .count()
                        > size();
    }

    /** The start of each observation's period, on the local clock; empty without dates. */
    @Override
    public List<LocalDateTime> times() {
        return hasDates()
                ? IntStream.of(tableRows).mapToObj(row -> periods[row].start()).toList()
                : List.of();
    }

    /** How many observations there are up to the end of a date that the user typed. */
    public int countThrough(String date) {
        if (!hasDates()) {
            throw new InvalidInputException(
                    table.name() + " has no column of dates in which to find " + Wording.quoted(date) + ".");
        }
        Period last = Dates.typed(date, table.origin.dateOrder);
        return (int) IntStream.of(tableRows)
                .filter(row -> periods[row].start().isBefore(last.end()))
                .count();
    }

    @Override
    public List<Assumption> assumes() {
        return making.assumes;
    }

    @Override
    public boolean holdsSimpleReturns() {
        return making.returns == Returns.SIMPLE;
    }

    @Override
    public boolean holdsLogReturns() {
        return making.returns == Returns.LOG;
    }

    /** Notes on what was left out or put right, the table's own included. */
    @Override
    public List<Caveat> caveats() {
        return caveats;
    }

    /** The same rows and labels with other numbers, one array for each column, which rest on these assumptions. */
    public Observations withValues(double[][] columns, List<Assumption> assumes, List<Caveat> moreCaveats) {
        if (columns.length != source.size() || Arrays.stream(columns).anyMatch(column -> column.length != size())) {
            throw new IllegalArgumentException("There must be " + source.size() + " columns of " + size() + " values.");
        }
        List<Caveat> all = new ArrayList<>(caveats);
        all.addAll(moreCaveats);
        return new Observations(
                new Making(making.returns, assumes, making.missing), table, source, columns, tableRows, periods, all);
    }
}
