package org.ordstat.tables.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.cell.DecimalMark;
import org.ordstat.tables.layout.Layout;
import org.ordstat.tables.layout.StackedHeader;
import org.ordstat.tables.layout.Triangle;
import org.ordstat.tables.text.Limits;
import org.ordstat.tables.text.ReadAhead;
import org.ordstat.tables.text.Row;

/** Streams rows into columns. */
public final class TableBuilder {
    private final Origin origin;
    private final Layout layout;
    private final List<ColumnBuilder> columns = new ArrayList<>();
    private final List<Caveat> caveats = new ArrayList<>();

    /** Rows that are notes or totals if nothing follows them. */
    private final List<Row> trailing = new ArrayList<>();

    private final List<String> names = new ArrayList<>();
    private int rows;

    private final boolean hasJoinedNames;

    private TableBuilder(Origin origin, Layout layout, boolean hasJoinedNames) {
        this.hasJoinedNames = hasJoinedNames;
        this.origin = origin;
        this.layout = layout;
        if (layout.hasRowNames) {
            names.add("");
        }
        if (layout.header != null) {
            names.addAll(layout.header.cells());
        }
        int width = Math.max(layout.width, names.size());
        if (width > Limits.COLUMNS) {
            throw Limits.exceeded(origin.name, Limits.COLUMNS, "columns");
        }

        for (int index = 0; index < width; index++) {
            boolean leftOut = isUnnamed(index) && layout.header != null;
            boolean rowNames = index == 0 && leftOut;
            columns.add(new ColumnBuilder(
                    origin,
                    index,
                    !isUnnamed(index) ? names.get(index) : rowNames ? "" : Integer.toString(index + 1),
                    leftOut));
        }
    }

    public static List<Row> head(Iterator<Row> rows, int most) {
        List<Row> head = new ArrayList<>();
        while (head.size() <= most && rows.hasNext()) {
            head.add(rows.next());
        }
        return head;
    }

    public static Table build(Origin origin, ReadOptions reader, List<Row> first, Iterator<Row> rest, Executor helper) {
        TableBuilder builder = of(origin, reader, first, rest);
        new ReadAhead(rest, helper).forEachRemaining(builder::accept);
        return builder.finish();
    }

    /** With the rows of the head in place. Only a triangle takes rows from the rest. */
    private static TableBuilder of(Origin origin, ReadOptions reader, List<Row> first, Iterator<Row> rest) {
        List<Row> head = first;
        if (reader.purpose() == ReadOptions.Purpose.SYMMETRIC_MATRIX && Triangle.begins(first)) {
            List<Row> all = new ArrayList<>(first);
            rest.forEachRemaining(all::add);
            head = Triangle.mirrored(all);
        }
        List<Row> joined = Boolean.FALSE.equals(reader.hasHeader()) ? head : StackedHeader.joined(head);
        TableBuilder builder = new TableBuilder(
                origin,
                new Layout(origin.codes.masked(joined), reader.nameKeys(), reader.hasHeader()),
                joined.size() < head.size());
        joined.subList(builder.layout.firstDataRow, joined.size()).forEach(builder::accept);
        return builder;
    }

    private Table finish() {
        if (layout.isHeaderGuessed && layout.header != null) {
            caveats.add(Caveat.note(
                            CaveatKind.HEADER_GUESSED,
                            "Took the whole numbers on line " + layout.header.line() + " of " + origin.name
                                    + " for the header, as they are unlike the values below. If they are data, say that there is no header.")
                    .withRemedy(Remedy.of("header", "no")));
        }
        if (layout.units != null) {
            caveats.add(Caveat.note(
                    CaveatKind.ROWS_LEFT_OUT,
                    "Took line " + layout.units.line() + " of " + origin.name
                            + " for units under the header, and left it out."));
        }
        if (rows == 0) {
            throw new InvalidInputException(
                    origin.name + (layout.header == null ? " is empty." : " has a header but no data rows."));
        }
        shareDecimalMark();
        int summaryRows = settleTrailingRows();
        List<ColumnBuilder> filled = IntStream.range(0, columns.size())
                .filter(index -> columns.size() == 1
                        || !(isUnnamed(index) && columns.get(index).isBlank()))
                .mapToObj(columns::get)
                .toList();
        if (filled.size() > 1 && filled.get(0).name().matches("|#|Unnamed: 0")) {
            filled.get(0).markAsLabels();
        }
        shareDecimalMark();
        caveats.addAll(origin.codes.remove(filled));
        List<Column> kept = filled.stream().map(ColumnBuilder::build).toList();
        return Table.of(origin, kept, caveats, hasJoinedNames ? groups(kept) : Map.of(), summaryRows);
    }

    /** The columns under each field of a stacked header, such as Adj Close. The ticker beside it is one word, the first or the last. */
    private static Map<String, List<Column>> groups(List<Column> columns) {
        Map<String, List<Column>> groups = new LinkedHashMap<>();
        for (Column column : columns) {
            String name = column.name();
            if (name.contains(" ")) {
                Stream.of(name.substring(0, name.lastIndexOf(' ')), name.substring(name.indexOf(' ') + 1))
                        .distinct()
                        .forEach(level -> groups.computeIfAbsent(level, added -> new ArrayList<>())
                                .add(column));
            }
        }
        return groups;
    }

    /** Returns how many summaries it kept, as it does for holdings. */
    private int settleTrailingRows() {
        if (origin.purpose == ReadOptions.Purpose.HOLDINGS) {
            List<Row> named =
                    trailing.stream().filter(FooterRows::isNamedSummary).toList();
            trailing.removeAll(named);
            int summaries = 0;
            for (Row row : named) {
                summaries = summaries > 0 || SummaryRow.sumsUp(row, columns) ? summaries + 1 : 0;
                append(row);
            }
            noteTrailingRows(List.of());
            return summaries;
        }
        List<Row> data = trailing.stream()
                .filter(row -> FooterRows.isNamedSummary(row) && !SummaryRow.sumsUp(row, columns))
                .toList();
        for (Row row : data) {
            append(row);
            caveats.add(Caveat.note(
                    CaveatKind.INPUT_GUESSED,
                    "Kept line " + row.line() + " of " + origin.name + ", " + Wording.quoted(row.cell(0))
                            + ", as data: its numbers are not the sums or means of the rows above."));
        }
        noteTrailingRows(data);
        return 0;
    }

    private void noteTrailingRows(List<Row> data) {
        trailing.stream()
                .filter(row -> !data.contains(row))
                .findFirst()
                .ifPresent(first -> caveats.add(Caveat.note(
                        CaveatKind.ROWS_LEFT_OUT,
                        "Left out " + origin.name + " from line " + first.line() + " on, "
                                + Wording.quoted(first.cell(0)) + ", as totals or notes under the table.")));
    }

    private boolean isUnnamed(int index) {
        return index >= names.size() || names.get(index).isEmpty();
    }

    private void accept(Row row) {
        if (row.isEmpty() || (row.cell(0).startsWith("#") && layout.isComment(row))) {
            return;
        }
        if (rows > 0 && columns.size() > 1 && FooterRows.mayBe(row)) {
            trailing.add(row);
            return;
        }
        if (!trailing.isEmpty()) {
            trailing.forEach(this::append);
            trailing.clear();
        }
        append(row);
    }

    private void append(Row row) {
        boolean overflows = false;
        for (int index = columns.size(); index < row.width(); index++) {
            overflows |= !row.cell(index).isEmpty();
        }
        if (overflows || (row.width() < layout.width && !isUnnamedFrom(row.width()))) {
            throw new InvalidInputException(origin.name + ", line " + row.line() + ": the row has " + row.width()
                    + (row.width() == 1 ? " cell" : " cells") + ", but the table has " + columns.size()
                    + (columns.size() == 1 ? " column." : " columns."));
        }
        if (rows == Limits.ROWS) {
            throw Limits.exceeded(origin.name, Limits.ROWS, "rows");
        }
        origin.addRow(rows++, row.line());
        for (int index = 0; index < columns.size(); index++) {
            columns.get(index).add(row.cell(index), row.stored().get(index));
        }
    }

    /** A row may leave out the empty cell after a trailing separator. */
    private boolean isUnnamedFrom(int index) {
        return layout.header != null && index == layout.width - 1 && isUnnamed(index);
    }

    /** A column that shows no decimal mark takes that of the others, if they agree. */
    private void shareDecimalMark() {
        List<DecimalMark> shown = Arrays.stream(DecimalMark.values())
                .filter(mark -> columns.stream().anyMatch(column -> column.shows(mark)))
                .toList();
        columns.forEach(column -> column.shareMark(shown.size() == 1 ? shown.get(0) : null));
    }
}
