package org.ordstat.tables.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ordstat.tables.cell.Cells;
import org.ordstat.tables.cell.WrittenDate;
import org.ordstat.tables.text.Limits;
import org.ordstat.tables.text.Row;

/** A header of several rows, as pandas writes columns with levels: fields over tickers, then the name of the index. */
public final class StackedHeader {
    private static final int MOST_LEVELS = 3;

    private StackedHeader() {}

    /** The rows with such a header made one row; the same list if there is none. */
    public static List<Row> joined(List<Row> all) {
        List<Row> head = all.stream().filter(row -> !row.isEmpty()).toList();
        int data = 1;
        while (data < head.size() && !(head.get(data).width() > 1 && isBelowWords(head, data))) {
            if (++data > Limits.PREAMBLE_ROWS) {
                return all;
            }
        }
        if (data >= head.size()) {
            return all;
        }
        Row above = head.get(data - 1);
        boolean namesIndex = above.filled() == 1
                && Cells.isWord(above.cell(0))
                && isDate(head.get(data).cell(0));
        int end = data - (namesIndex ? 1 : 0);
        int start = end;
        while (start > 0 && end - start < MOST_LEVELS && isLevel(head.get(start - 1), above.width())) {
            start--;
        }
        List<Row> levels = head.subList(start, end);
        if (levels.isEmpty() || !(namesIndex || (levels.size() > 1 && isStack(levels)))) {
            return all;
        }
        List<String> names = new ArrayList<>(List.of(namesIndex ? above.cell(0) : cornerOf(levels)));
        names.addAll(names(levels));
        List<Row> rows = new ArrayList<>(all.subList(0, all.indexOf(levels.get(0))));
        rows.add(new Row(levels.get(0).line(), names));
        rows.addAll(all.subList(all.indexOf(head.get(data)), all.size()));
        return rows;
    }

    /** Whether it is the first row of data. Its own values may all be missing but the date. */
    private static boolean isBelowWords(List<Row> head, int index) {
        Row above = head.get(index - 1);
        return head.get(index).hasValue() && above.width() == head.get(index).width() && !above.hasValue();
    }

    private static boolean isDate(String cell) {
        return WrittenDate.parse(cell) != null || WrittenDate.ofDigits(cell) != null;
    }

    private static boolean isLevel(Row row, int width) {
        return row.width() == width
                && !row.looksLikeComment()
                && !row.cell(1).isEmpty()
                && row.cells().subList(1, row.cell(width - 1).isEmpty() ? width - 1 : width).stream()
                        .limit(Limits.SAMPLED_COLUMNS)
                        .allMatch(Cells::isWord);
    }

    /** Names over units are no stack: there the first row tells the columns apart. */
    private static boolean isStack(List<Row> levels) {
        long columns = levels.get(0).cells().stream()
                .skip(1)
                .filter(cell -> !cell.isEmpty())
                .count();
        return distinct(levels.get(0)) < columns
                && Set.copyOf(names(levels)).size() == levels.get(0).width() - 1;
    }

    private static String cornerOf(List<Row> levels) {
        return levels.stream()
                .map(row -> row.cell(0))
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static List<String> names(List<Row> levels) {
        List<Row> varying = levels.stream().filter(row -> distinct(row) > 1).toList();
        List<Row> parts = varying.isEmpty() ? levels.subList(0, 1) : varying;
        return IntStream.range(1, levels.get(0).width())
                .mapToObj(column -> parts.stream()
                        .map(row -> row.cell(column))
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
    }

    private static long distinct(Row level) {
        return level.cells().stream()
                .skip(1)
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .count();
    }
}
