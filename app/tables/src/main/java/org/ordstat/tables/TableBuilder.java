package org.ordstat.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;

/** Streams rows into columns. */
final class TableBuilder {
    private final Origin origin;
    private final Layout layout;
    private final List<Column> columns = new ArrayList<>();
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
        origin.width = width;
        for (int index = 0; index < width; index++) {
            boolean leftOut = isUnnamed(index) && layout.header != null;
            boolean rowNames = index == 0 && leftOut;
            columns.add(new Column(
                    origin,
                    index,
                    !isUnnamed(index) ? names.get(index) : rowNames ? "" : Integer.toString(index + 1),
                    leftOut));
        }
    }

    static List<Row> head(Iterator<Row> rows, int most) {
        List<Row> head = new ArrayList<>();
        while (head.size() <= most && rows.hasNext()) {
            head.add(rows.next());
        }
        return head;
    }

    static Table build(Origin origin, TableReader reader, List<Row> first, Iterator<Row> rest, Executor helper) {
        TableBuilder builder = of(origin, reader, first, rest);
        ReadAhead.forEach(rest, helper, builder::accept);
        return builder.finish();
    }

    /** With the rows of the head in place. Only a triangle takes rows from the rest. */
    static TableBuilder of(Origin origin, TableReader reader, List<Row> first, Iterator<Row> rest) {
        List<Row> head = first;
        if (reader.purpose() == TableReader.Purpose.SYMMETRIC_MATRIX && Triangle.begins(first)) {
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

    Table finish() {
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
        origin.commonMark = commonMark(columns);
        settleTrailingRows();
        List<Column> kept = new ArrayList<>();
        for (int index = 0; index < columns.size(); index++) {
            columns.get(index).finish();
            if (!(isUnnamed(index) && columns.get(index).isBlank()) || columns.size() == 1) {
                kept.add(columns.get(index));
            }
        }
        if (kept.size() > 1 && kept.get(0).name().matches("|#|Unnamed: 0")) {
            kept.get(0).markAsLabels();
        }
        origin.commonMark = commonMark(kept);
        caveats.addAll(origin.codes.remove(kept));
        return new Table(origin, kept, caveats, hasJoinedNames ? StackedHeader.groups(kept) : Map.of());
    }

    private void settleTrailingRows() {
        List<Row> data = trailing.stream()
                .filter(row -> SummaryRow.isNamedSo(row) && !SummaryRow.sumsUp(row, columns))
                .toList();
        for (Row row : data) {
            append(row);
            caveats.add(Caveat.note(
                    CaveatKind.INPUT_GUESSED,
                    "Kept line " + row.line() + " of " + origin.name + ", " + Cells.quoted(row.cell(0))
                            + ", as data: its numbers are not the sums or means of the rows above."));
        }
        trailing.stream()
                .filter(row -> !data.contains(row))
                .findFirst()
                .ifPresent(first -> caveats.add(Caveat.note(
                        CaveatKind.ROWS_LEFT_OUT,
                        "Left out " + origin.name + " from line " + first.line() + " on, " + Cells.quoted(first.cell(0))
                                + ", as totals or notes under the table.")));
    }

    private boolean isUnnamed(int index) {
        return index >= names.size() || names.get(index).isEmpty();
    }

    void accept(PlainRows plain, long firstLine) {
        for (int row = 0; row < plain.count; row++) {
            accept(plain, row, firstLine + row);
        }
    }

    private void accept(PlainRows plain, int row, long line) {
        int first = row * columns.size();
        if (!trailing.isEmpty() || rows == Limits.ROWS || mayBeNoData(plain, first)) {
            accept(plain.row(row, line));
            return;
        }
        origin.addRow(rows++, line);
        for (int index = 0; index < columns.size(); index++) {
            columns.get(index).add(plain, first + index);
        }
    }

    /** True for every comment, note and summary, and for few other rows. */
    private boolean mayBeNoData(PlainRows plain, int cell) {
        int start = plain.start(cell);
        int length = plain.length(cell);
        char first = plain.text[start];
        return length > 0
                && (first == '#'
                        || (first == 'C' && plain.text[start + 1] == 'o')
                        || SummaryRow.mayBeName(first, plain.text[start + length - 1])
                        || (columns.size() > 1 && plain.length(cell + 1) == 0));
    }

    void accept(Row row) {
        if (row.isEmpty() || layout.isComment(row)) {
            return;
        }
        if (rows > 0 && columns.size() > 1 && (isNote(row) || SummaryRow.isNamedSo(row))) {
            trailing.add(row);
            return;
        }
        if (!trailing.isEmpty()) {
            trailing.forEach(this::append);
            trailing.clear();
        }
        append(row);
    }

    /** A closing sentence that was cut at its commas or spaces is known by its copyright. */
    private static boolean isNote(Row row) {
        String first = row.cell(0);
        return (first.contains(" ")
                        && row.filled() == 1
                        && (row.width() == 1 || first.contains(": "))
                        && Cells.isWord(first))
                || (first.startsWith("Copyright")
                        && row.cells().stream().skip(2).noneMatch(Cells::isValue)
                        && String.join(" ", row.cells()).matches("Copyright (© ?|\\([cC]\\) ?)?\\d{4}\\b.*"));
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

    private static @Nullable DecimalMark commonMark(List<Column> columns) {
        List<DecimalMark> shown = Arrays.stream(DecimalMark.values())
                .filter(mark -> columns.stream().anyMatch(column -> column.shows(mark)))
                .toList();
        return shown.size() == 1 ? shown.get(0) : null;
    }
}
