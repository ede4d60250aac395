package org.ordstat.tables.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.tables.cell.Cells;
import org.ordstat.tables.text.Row;

/** Half of a symmetric matrix. The other half may be empty cells, or no cells at all. */
public final class Triangle {
    private Triangle() {}

    /** Whether the first rows of a file begin a triangle. */
    public static boolean begins(List<Row> head) {
        List<Row> rows = body(head);
        if (rows.size() < 2) {
            return false;
        }
        int labels = labels(head);
        int first = values(rows.get(0), labels).size();
        return IntStream.range(0, rows.size()).allMatch(i -> {
            Row row = rows.get(i);
            int count = values(row, labels).size();
            int start = first == 1 ? labels : labels + i;
            boolean unpadded = row.width() == labels + count;
            return count == (first == 1 ? i + 1 : first - i)
                    && (unpadded
                            || IntStream.range(start, start + count)
                                    .noneMatch(column -> Cells.isMissing(row.cell(column))));
        });
    }

    /** The rows of the whole matrix, or these rows if they are not a whole triangle. */
    public static List<Row> mirrored(List<Row> all) {
        List<Row> rows = body(all);
        int labels = labels(all);
        List<List<String>> half = rows.stream().map(row -> values(row, labels)).toList();
        boolean lower = half.get(0).size() == 1;
        if (!begins(all) || !(lower || half.get(0).size() == rows.size())) {
            return all;
        }
        List<Row> whole = new ArrayList<>(all.subList(0, rowsAboveBody(all)));
        for (int row = 0; row < rows.size(); row++) {
            List<String> cells = new ArrayList<>(rows.get(row).cells().subList(0, labels));
            for (int column = 0; column < rows.size(); column++) {
                int near = Math.min(row, column);
                int far = Math.max(row, column);
                cells.add(lower ? half.get(far).get(near) : half.get(near).get(far - near));
            }
            whole.add(new Row(rows.get(row).line(), cells));
        }
        return whole;
    }

    private static List<Row> body(List<Row> rows) {
        return rows.stream()
                .filter(row -> !row.isEmpty() && !row.looksLikeComment())
                .dropWhile(row -> !row.hasValue() || isNumberedHeader(row))
                .toList();
    }

    private static int rowsAboveBody(List<Row> rows) {
        long line = body(rows).get(0).line();
        return (int) rows.stream().takeWhile(row -> row.line() != line).count();
    }

    private static boolean isNumberedHeader(Row row) {
        return row.cell(0).isEmpty() && row.filled() == row.width() - 1;
    }

    /** 1 if each row begins with its name, else 0. */
    private static int labels(List<Row> rows) {
        int index = rowsAboveBody(rows);
        return Cells.isWord(rows.get(index).cell(0)) || (index > 0 && isNumberedHeader(rows.get(index - 1))) ? 1 : 0;
    }

    private static List<String> values(Row row, int labels) {
        return row.cells().stream()
                .skip(labels)
                .filter(cell -> !Cells.isMissing(cell))
                .toList();
    }
}
