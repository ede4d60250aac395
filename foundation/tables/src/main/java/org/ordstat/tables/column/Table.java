package org.ordstat.tables.column;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.ColumnView;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.TableView;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.cell.Cells;

/** A file's table: named columns of equal length. */
public final class Table implements Qualified, TableView {

    public final Origin origin;
    private final List<Column> columns;
    private final int rowCount;
    private final List<Caveat> caveats;
    private final Optional<Timeline> timeline;

    /** How many rows at the end of a table of holdings sum up those above, unless they are holdings of that name. */
    private final int summaryRows;

    /** Columns that share a part of their names, such as the closing prices of several tickers. */
    private final Map<String, List<Column>> groups;

    /** Whether its rows are periods, so that no number that tells the time is data. */
    private final boolean isSeries;

    private Table(
            Origin origin,
            List<Column> columns,
            List<Caveat> caveats,
            Map<String, List<Column>> groups,
            Optional<Timeline> timeline,
            int summaryRows,
            boolean isSeries) {
        this.origin = origin;
        this.columns = List.copyOf(columns);
        this.caveats = List.copyOf(caveats);
        this.groups = groups;
        this.timeline = timeline;
        this.summaryRows = summaryRows;
        this.isSeries = isSeries;
        rowCount = columns.isEmpty() ? 0 : columns.get(0).size();
    }

    /** Finds the columns that tell the time, which then are labels. */
    static Table of(
            Origin origin,
            List<Column> columns,
            List<Caveat> caveats,
            Map<String, List<Column>> groups,
            int summaryRows) {
        Optional<Timeline> timeline = origin.purpose.hasTimes() ? Timeline.in(columns) : Optional.empty();
        List<Column> times =
                columns.size() > 1 ? timeline.map(Timeline::columns).orElse(List.of()) : List.of();
        List<Column> labelled = columns.stream()
                .map(column -> times.contains(column) ? column.asLabels() : column)
                .toList();
        return new Table(
                origin,
                labelled,
                Stream.concat(caveats.stream(), timeline.stream().flatMap(found -> found.caveats().stream()))
                        .toList(),
                groups,
                timeline.map(found -> found.with(column -> labelled.get(columns.indexOf(column)))),
                summaryRows,
                false);
    }

    /** With other columns and rows, whose times are known. */
    Table reshaped(List<Column> others, Map<String, List<Column>> otherGroups, Optional<Timeline> times) {
        return new Table(others.get(0).origin(), others, caveats, otherGroups, times, 0, isSeries);
    }

    /** With its rows taken as periods. */
    public Table asSeries() {
        return new Table(origin, columns, caveats, groups, timeline, summaryRows, true);
    }

    @Override
    public int summaryRows() {
        return summaryRows;
    }

    @Override
    public List<String> columnNames() {
        return columns.stream().map(Column::name).toList();
    }

    @Override
    public boolean hasColumn(String column) {
        return find(column).isPresent();
    }

    @Override
    public List<String> texts(String column) {
        Column cells = column(column);
        return IntStream.range(0, rowCount)
                .mapToObj(row -> cells.isMissing(row) ? "" : cells.text(row))
                .toList();
    }

    @Override
    public double[] numbers(String column) {
        return column(column).numbers().clone();
    }

    @Override
    public InvalidInputException refusal(int row, String column, String problem) {
        return column(column).refusal(row, problem);
    }

    /** The file's name, for messages. */
    @Override
    public String name() {
        return origin.name;
    }

    /** Has the rows' numbers count from this one, where they stand in for labels. */
    public Table countingFrom(int firstPosition) {
        origin.firstPosition = firstPosition;
        return this;
    }

    @Override
    public int rowCount() {
        return rowCount;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public List<Assumption> assumes() {
        return List.of();
    }

    /** What was guessed or left out. */
    @Override
    public List<Caveat> caveats() {
        return caveats;
    }

    /** The column of this name. An exact match wins; else case, spaces and punctuation do not count. */
    public Optional<Column> find(String name) {
        String key = Cells.nameKey(name);
        return only(name, column -> column.name().equals(name))
                .or(() -> only(name, column -> Cells.nameKey(column.name()).equals(key)));
    }

    @Override
    public Column column(String name) {
        return find(name)
                .orElseThrow(() -> new InvalidInputException(name() + " has no column " + Wording.quoted(name)
                        + ". It has: " + Wording.columns(columns) + "."));
    }

    /** The column of this name, or else all that a pivot or a header of several rows made of it. */
    public List<Column> columnsCalled(String name) {
        return find(name)
                .map(List::of)
                .or(() -> groups.entrySet().stream()
                        .filter(group -> Cells.nameKey(group.getKey()).equals(Cells.nameKey(name)))
                        .map(Map.Entry::getValue)
                        .findFirst())
                .orElseGet(() -> List.of(column(name)));
    }

    /** With a column for each name in the given one, in order of appearance, and a row for each date. */
    public Table pivoted(String name) {
        return Pivot.widened(this, column(name));
    }

    public Table withCaveat(Optional<Caveat> caveat) {
        return caveat.map(added -> new Table(
                        origin,
                        columns,
                        Stream.concat(Stream.of(added), caveats.stream()).toList(),
                        groups,
                        timeline,
                        summaryRows,
                        isSeries))
                .orElse(this);
    }

    /** Every numeric column; a refusal if there is none. */
    public List<Column> numericColumns() {
        List<Column> numeric = columns.stream().filter(Column::isNumeric).toList();
        if (numeric.isEmpty()) {
            if (columns.size() == 1) {
                // Names the first cell that is no number, if there is one.
                columns.get(0).numbers();
            }
            throw new InvalidInputException(
                    name() + " has no column of numbers. It has: " + Wording.columns(columns) + ".");
        }
        return numeric;
    }

    /** The named columns, or else the {@link #dataColumns}. */
    public List<Column> pick(List<String> names, List<Column> except) {
        List<Column> picked = names.isEmpty()
                ? dataColumns(except)
                : names.stream().flatMap(name -> columnsCalled(name).stream()).toList();
        if (Set.copyOf(picked).size() < picked.size()) {
            throw new InvalidInputException("A column is named twice: " + Wording.columns(picked) + ". Name each once.")
                    .withRemedies(Remedy.of("columns"));
        }
        return picked;
    }

    /** What a method takes if no column is named: the numeric ones, less these, and less counters and times unless nothing else is left. */
    @Override
    public List<Column> dataColumns(List<? extends ColumnView> except) {
        List<Column> numeric = numericColumns().stream()
                .filter(column -> !except.contains(column))
                .toList();
        if (numeric.isEmpty()) {
            throw new InvalidInputException(
                    name() + " has no column of numbers besides " + Wording.columns(except) + ".");
        }
        List<Column> data = numeric.size() == 1
                ? numeric
                : numeric.stream()
                        .filter(column -> !column.isCounter() && !(isSeries && TimeNumbers.tellsTime(column, timeline)))
                        .toList();
        return data.isEmpty() ? numeric : data;
    }

    public Optional<Timeline> timeline() {
        return timeline;
    }

    /** The dates, or else the first column of text. */
    public Optional<Column> labelColumn() {
        return timeline.map(found -> found.columns().get(0))
                .or(() -> columns.stream()
                        .filter(column -> !column.isNumeric() && !column.isBlank())
                        .findFirst());
    }

    private Optional<Column> only(String name, Predicate<Column> matches) {
        List<Column> found = columns.stream().filter(matches).toList();
        if (found.size() > 1) {
            throw new InvalidInputException(name() + " has " + found.size() + " columns that are called "
                    + Wording.quoted(name) + ". Rename all but one.");
        }
        return found.stream().findFirst();
    }
}
