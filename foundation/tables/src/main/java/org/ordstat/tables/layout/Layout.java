package org.ordstat.tables.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.tables.cell.Cells;
import org.ordstat.tables.cell.WrittenNumber;
import org.ordstat.tables.text.Limits;
import org.ordstat.tables.text.Row;

/**
 * Where, in the first rows of a file, the table begins: what is title, what is header and what is data.
 *
 * <p>In doubt a row counts as data. A word in it is then an error that names it, where skipping it would lose it silently.
 */
public final class Layout {
    public static final int HEAD_ROWS = 200;

    public final int width;
    public final int firstDataRow;
    public final @Nullable Row header;
    /** Whether it is only the size of its numbers that makes the first row a header. */
    public final boolean isHeaderGuessed;

    /** A second row of the header. */
    public final @Nullable Row units;

    /** Whether the header is one cell short, as R writes it above row names. */
    public final boolean hasRowNames;

    private final List<Row> rows;
    private final Set<String> expectedNames;
    /** The columns that hold numbers or dates. */
    private final int[] valueColumns;

    /**
     * @param expectedNames the keys of names that the user asked for: a row that holds one is a header
     * @param hasHeader what the user said, if anything
     */
    public Layout(List<Row> rows, Set<String> expectedNames, @Nullable Boolean hasHeader) {
        this.rows = rows;
        this.expectedNames = expectedNames;
        List<Row> content = rows.stream()
                .filter(row -> !row.isEmpty() && !row.looksLikeComment())
                .toList();
        List<Row> body = content.subList(content.size() / 2, content.size());
        Map<Integer, Long> inBody = body.stream().collect(Collectors.groupingBy(Row::width, Collectors.counting()));
        Map<Integer, Long> inAll = content.stream().collect(Collectors.groupingBy(Row::width, Collectors.counting()));
        int bodyWidth = inBody.keySet().stream()
                .max(Comparator.<Integer, Long>comparing(each -> inBody.getOrDefault(each, 0L))
                        .thenComparing(each -> inAll.getOrDefault(each, 0L))
                        .thenComparing(Comparator.naturalOrder()))
                .orElse(0);
        width = bodyWidth;
        valueColumns = IntStream.range(0, Math.min(bodyWidth, Limits.SAMPLED_COLUMNS))
                .filter(column -> holdsValues(body, column))
                .toArray();
        int start = start(bodyWidth);
        Row first = start < rows.size() ? rows.get(start) : null;
        boolean hashed = Boolean.TRUE.equals(hasHeader)
                && first != null
                && isData(first)
                && commentedHeader(start, bodyWidth) != null;
        boolean named = first != null && !hashed && (hasHeader == null ? isHeader(first, bodyWidth) : hasHeader);
        isHeaderGuessed = first != null
                && !named
                && hasHeader == null
                && NumberedHeader.heads(first, rows.subList(start + 1, rows.size()), valueColumns);
        boolean headed = named || isHeaderGuessed;
        while (!headed && start > 0 && rows.get(start - 1).looksLikeComment() && hasShapeOfData(rows.get(start - 1))) {
            start--;
        }
        header = headed ? first : hasHeader == null || hashed ? commentedHeader(start, bodyWidth) : null;
        hasRowNames = header != null
                && header.width() == bodyWidth - 1
                && !body.stream().allMatch(row -> row.cell(bodyWidth - 1).isEmpty());
        units = headed
                        && start + 2 < rows.size()
                        && (isUnits(rows.get(start + 1)) || holdsWordsOnly(rows.get(start + 1)))
                ? rows.get(start + 1)
                : null;
        firstDataRow = start + (headed ? 1 : 0) + (units == null ? 0 : 1);
    }

    public boolean isComment(Row row) {
        return row.cell(0).startsWith("#")
                && (row.looksLikeComment() ? !hasShapeOfData(row) : row.width() != width && Cells.isWord(row.cell(0)));
    }

    /** As has "# of visits,0.8". Among spaces, the # of a comment is a cell of its own. */
    private boolean hasShapeOfData(Row row) {
        return row.width() == width
                && row.filled() > 1
                && !row.cell(0).equals("#")
                && IntStream.of(valueColumns).noneMatch(column -> Cells.isWord(row.cell(column)));
    }

    private static boolean holdsValues(List<Row> body, int column) {
        List<String> cells = body.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !Cells.isMissing(cell))
                .limit(20)
                .toList();
        return !cells.isEmpty() && 2 * cells.stream().filter(Cells::isValue).count() >= cells.size();
    }

    /** The index of the header or, if there is none, of the first row of data. */
    private int start(int bodyWidth) {
        int start = nextCandidate(0, bodyWidth);
        // A block of notes may be as wide as the table. It is one if an empty row and then a header follow it.
        for (int index = start; index < Math.min(rows.size(), Limits.PREAMBLE_ROWS); index++) {
            Row row = rows.get(index);
            if (row.isEmpty()) {
                int next = nextCandidate(index, bodyWidth);
                if (next < rows.size() - 1
                        && valueColumns.length > 0
                        && isHeader(rows.get(next), bodyWidth)
                        && !holdsExpectedName(rows.get(start))
                        && !(rows.get(next).hasValue() && hasDataAbove(index))) {
                    start = next;
                }
            } else if (index > start
                    && isData(row)
                    && (bodyWidth == 1 || (index > start + 1 && isData(rows.get(index - 1))))) {
                break;
            }
        }
        return start;
    }

    private boolean hasDataAbove(int index) {
        return rows.subList(0, index).stream().anyMatch(row -> row.width() == width && row.hasValue());
    }

    private int nextCandidate(int from, int bodyWidth) {
        int index = from;
        while (index < rows.size() && isPreamble(index, bodyWidth)) {
            index++;
        }
        return index;
    }

    private boolean isPreamble(int index, int bodyWidth) {
        Row row = rows.get(index);
        if (row.isEmpty() || row.looksLikeComment() || row.cell(0).startsWith("sep=")) {
            return true;
        }
        if (holdsExpectedName(row) || index == rows.size() - 1) {
            return false;
        }
        Row next = rows.get(index + 1);
        boolean headerFollows =
                next.width() >= bodyWidth && valueColumns.length > 0 && isHeader(next, bodyWidth) && !isUnits(next);
        if (bodyWidth == 1) {
            return row.width() > 1
                    ? headerFollows || next.isEmpty()
                    : headerFollows
                            && Cells.isWord(row.cell(0))
                            && (row.cell(0).contains(" ") || holdsExpectedName(next));
        }
        if (row.cell(0).endsWith(":") || (row.width() < bodyWidth - 1 && Cells.isWord(row.cell(0)))) {
            return true;
        }
        boolean sparse = row.filled() < next.filled() - (row.cell(0).isEmpty() ? 1 : 0);
        boolean lone = row.filled() == 1 && Cells.isWord(row.cell(0));
        // A title that was cut at its spaces or commas has any width.
        boolean misfit = row.width() != bodyWidth && next.cells().stream().noneMatch(Cells::isValue);
        // One column may have a separator after each cell.
        boolean leavesColumnsBare = row.width() > 1 && (next.filled() > 1 || valueColumns.length > 1);
        return ((sparse || misfit) && headerFollows)
                || (lone && (leavesColumnsBare || !isData(next) || row.cell(0).contains(" ")));
    }

    private boolean isData(Row row) {
        return IntStream.of(valueColumns).noneMatch(column -> Cells.isWord(row.cell(column)))
                && IntStream.of(valueColumns).anyMatch(column -> Cells.isValue(row.cell(column)));
    }

    private boolean isHeader(Row row, int bodyWidth) {
        if (holdsExpectedName(row) || valueColumns.length == 0) {
            return true;
        }
        int shift = row.width() == bodyWidth - 1 ? 1 : 0;
        int[] named = IntStream.of(valueColumns)
                .filter(column -> column >= shift && !row.cell(column - shift).isEmpty())
                .toArray();
        long words = IntStream.of(named)
                .filter(column -> Cells.isWord(row.cell(column - shift)))
                .count();
        return (words > 0 && 2 * words >= named.length)
                || namesNumbersInOrder(row, words > 0 || row.cell(0).isEmpty() || shift == 1);
    }

    /** Names may be numbers, such as years or masses. They then rise, beside a corner cell that data would not have. */
    private boolean namesNumbersInOrder(Row row, boolean oddCorner) {
        List<Double> numbers = new ArrayList<>();
        for (String cell : row.cells()) {
            WrittenNumber number = WrittenNumber.parse(cell);
            if (number != null) {
                numbers.add(number.value());
            }
        }
        return oddCorner
                && numbers.size() > 1
                && IntStream.range(1, numbers.size()).allMatch(i -> numbers.get(i) > numbers.get(i - 1));
    }

    /** A number may be a value by chance, but not most of three or more names. */
    private boolean holdsExpectedName(Row row) {
        if (expectedNames.isEmpty()) {
            return false;
        }
        List<String> held = row.cells().stream()
                .filter(cell -> expectedNames.contains(Cells.nameKey(cell)))
                .distinct()
                .toList();
        return held.stream().anyMatch(Cells::isWord) || (held.size() > 2 && 2 * held.size() > expectedNames.size());
    }

    /** One word may be a slip, but several and no value are not data. */
    private boolean holdsWordsOnly(Row row) {
        return IntStream.of(valueColumns).noneMatch(column -> Cells.isValue(row.cell(column)))
                && IntStream.of(valueColumns)
                                .filter(column -> Cells.isWord(row.cell(column)))
                                .count()
                        > 1;
    }

    /** A row like "(mm), [kg], %" under the header. */
    private static boolean isUnits(Row row) {
        return row.filled() > 0
                && row.cells().stream()
                        .allMatch(cell -> cell.isEmpty() || (cell.matches("\\(.*\\)|\\[.*]|%") && Cells.isWord(cell)));
    }

    /** NumPy writes the header as a comment. A single column is left alone: any remark would fit it. */
    private @Nullable Row commentedHeader(int start, int bodyWidth) {
        if (start == 0 || start == rows.size() || !rows.get(start - 1).looksLikeComment()) {
            return null;
        }
        List<String> cells = new ArrayList<>(rows.get(start - 1).cells());
        // The # of "#CHROM" or "# of visits" is part of the name.
        if (cells.get(0).matches("# +\\S+") || (cells.get(0).equals("#") && cells.size() > bodyWidth)) {
            cells.set(0, Cells.strip(cells.get(0).substring(1)));
        }
        if (cells.size() > bodyWidth && cells.get(0).isEmpty()) {
            cells.remove(0);
        }
        Row row = new Row(rows.get(start - 1).line(), cells);
        return row.width() == bodyWidth && (bodyWidth > 1 || holdsExpectedName(row)) ? row : null;
    }
}
