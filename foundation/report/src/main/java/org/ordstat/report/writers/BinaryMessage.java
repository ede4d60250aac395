package org.ordstat.report.writers;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.description.Positions;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Truths;

/**
 * A report for a program: a JSON head, and the numbers in binary in the order in which the head names them.
 *
 * <p>Each JSON array of the head is a type and then its shape or its items. docs/protocol.md has the format.
 */
public final class BinaryMessage {
    /** A larger table is sent only when it is asked for. */
    private static final long CELLS_SENT_UNASKED = 1_000_000;

    private static final int MISSING_LOGICAL = Integer.MIN_VALUE;

    /** A quiet NaN in every language, whose low word R knows as NA. */
    private static final long MISSING_DOUBLE = 0x7FF8_0000_0000_07A2L;

    private static final int CHUNK_BYTES = 1 << 18;

    private final int firstPosition;
    private final Map<String, @Nullable Object> head = new LinkedHashMap<>();
    private final List<Object> arrays = new ArrayList<>();
    private long arrayBytes;

    public BinaryMessage(int firstPosition) {
        this.firstPosition = firstPosition;
    }

    public BinaryMessage with(String key, String text) {
        head.put(key, text);
        return this;
    }

    /** The fields of the JSON, the model if there is one, and the table if it costs little. */
    public BinaryMessage withResult(Report report) {
        head.put("fields", encoded(report.allFields()));
        report.model().ifPresent(model -> with("model", model));
        report.cheapTable()
                .filter(table -> (long) table.rows() * table.names().size() <= CELLS_SENT_UNASKED)
                .ifPresent(this::put);
        return this;
    }

    /** Which fields follow the rows of these tables, which the client holds. */
    public BinaryMessage withFollowing(Report report, Predicate<String> held) {
        List<Map<String, @Nullable Object>> following = new ArrayList<>();
        report.following().forEach((keys, source) -> {
            if (held.test(source.table())) {
                Map<String, @Nullable Object> parts = Report.members("argument", source.table(), "fields", keys);
                source.rows().get().ifPresent(rows -> parts.put("rows", Positions.of(rows)));
                following.add(parts);
            }
        });
        head.put("following", encoded(following));
        return this;
    }

    public BinaryMessage withFigures(Report report) {
        head.put(
                "figures",
                encoded(FigureLayout.of(report).stream().map(Figure::fields).toList()));
        return this;
    }

    /** The table that CSV would hold. */
    public BinaryMessage withTable(Report report) {
        put(report.tableOrSingleValues());
        return this;
    }

    private void put(ResultTable table) {
        Map<String, @Nullable Object> parts = new LinkedHashMap<>();
        parts.put("names", List.of("text", table.names()));
        List<Object> columns = new ArrayList<>();
        for (IntFunction<@Nullable Object> cell : table.typedColumns()) {
            columns.add(column(new Cells(table.rows(), cell)));
        }
        parts.put("columns", List.of("list", columns));
        head.put("table", parts);
    }

    private @Nullable Object encoded(@Nullable Object value) {
        if (value instanceof Positions positions) {
            return encoded(positions.countedFrom(firstPosition));
        } else if (value instanceof Double number) {
            add(new double[] {number});
            return List.of("double");
        } else if (value instanceof double[] numbers) {
            return List.of("double", add(numbers));
        } else if (value instanceof int[] integers) {
            return List.of("integer", add(integers));
        } else if (value instanceof Truths truths) {
            return List.of(
                    "logical",
                    add(IntStream.range(0, truths.size())
                            .map(row -> asLogical(truths.cell().apply(row)))
                            .toArray()));
        } else if (value instanceof Object[] items) {
            return list(Arrays.asList(items));
        } else if (value instanceof Iterable<?> iterable) {
            List<@Nullable Object> items = new ArrayList<>();
            iterable.forEach(items::add);
            return list(items);
        } else if (value instanceof Map<?, ?> members) {
            Map<Object, @Nullable Object> encoded = new LinkedHashMap<>();
            members.forEach((key, member) -> encoded.put(key, encoded(member)));
            return encoded;
        }
        return value;
    }

    private Object list(List<@Nullable Object> items) {
        if (!items.isEmpty()
                && items.get(0) instanceof double[] first
                && items.stream().allMatch(item -> item instanceof double[] row && row.length == first.length)) {
            items.forEach(this::encoded);
            return List.of("double", items.size(), first.length);
        }
        if (items.stream()
                .allMatch(item ->
                        item == null || item instanceof Number || item instanceof Boolean || item instanceof String)) {
            return column(items);
        }
        List<@Nullable Object> encoded = new ArrayList<>();
        items.forEach(item -> encoded.add(encoded(item)));
        return List.of("list", encoded);
    }

    /** In the narrowest type that holds every cell. */
    private Object column(List<@Nullable Object> cells) {
        if (cells.isEmpty()) {
            return List.of("text", cells);
        } else if (cells.stream().allMatch(cell -> cell instanceof Integer)) {
            return List.of(
                    "integer",
                    add(cells.stream()
                            .mapToInt(cell -> cell instanceof Integer whole ? whole : 0)
                            .toArray()));
        } else if (holdsOnly(cells, Number.class)) {
            return List.of("double", add(doubles(cells)));
        } else if (holdsOnly(cells, LocalDateTime.class)) {
            return List.of("date", add(doubles(cells)));
        } else if (holdsOnly(cells, Boolean.class)) {
            return List.of(
                    "logical",
                    add(cells.stream().mapToInt(BinaryMessage::asLogical).toArray()));
        }
        List<@Nullable String> texts = new ArrayList<>();
        cells.forEach(cell -> texts.add(cell == null ? null : cell.toString()));
        return List.of("text", texts);
    }

    private static boolean holdsOnly(List<@Nullable Object> cells, Class<?> type) {
        return cells.stream().allMatch(cell -> cell == null || type.isInstance(cell));
    }

    private static double[] doubles(List<@Nullable Object> cells) {
        return IntStream.range(0, cells.size())
                .mapToDouble(row -> asDouble(cells.get(row)))
                .toArray();
    }

    private static int asLogical(@Nullable Object cell) {
        return cell instanceof Boolean truth ? (truth ? 1 : 0) : MISSING_LOGICAL;
    }

    private static double asDouble(@Nullable Object cell) {
        if (cell instanceof LocalDateTime time) {
            return time.toEpochSecond(ZoneOffset.UTC) + time.get(ChronoField.NANO_OF_SECOND) / 1e9;
        }
        return cell instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    private int add(double[] numbers) {
        arrays.add(numbers);
        arrayBytes += (long) Double.BYTES * numbers.length;
        return numbers.length;
    }

    private int add(int[] integers) {
        arrays.add(integers);
        arrayBytes += (long) Integer.BYTES * integers.length;
        return integers.length;
    }

    /** JSON in UTF-8. */
    public byte[] head() throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JsonFormat.generator(text)) {
            JsonFormat.value(json, head);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    public long arrayBytes() {
        return arrayBytes;
    }

    /** Little-endian. */
    public void writeArrays(OutputStream out) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate((int) Math.min(CHUNK_BYTES, arrayBytes) + Double.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);
        for (Object array : arrays) {
            if (array instanceof double[] numbers) {
                for (double number : numbers) {
                    withRoom(chunk, out)
                            .putLong(Double.isNaN(number) ? MISSING_DOUBLE : Double.doubleToRawLongBits(number));
                }
            } else {
                for (int integer : (int[]) array) {
                    withRoom(chunk, out).putInt(integer);
                }
            }
        }
        out.write(chunk.array(), chunk.arrayOffset(), chunk.position());
    }

    private static ByteBuffer withRoom(ByteBuffer chunk, OutputStream out) throws IOException {
        if (chunk.remaining() < Double.BYTES) {
            out.write(chunk.array(), chunk.arrayOffset(), chunk.position());
            chunk.clear();
        }
        return chunk;
    }

    /** A column's cells, made as they are read. */
    private final class Cells extends AbstractList<@Nullable Object> {
        private final int rows;
        private final IntFunction<@Nullable Object> cell;

        Cells(int rows, IntFunction<@Nullable Object> cell) {
            this.rows = rows;
            this.cell = cell;
        }

        @Override
        public @Nullable Object get(int row) {
            Object value = cell.apply(row);
            return value instanceof Positions position ? position.countedFrom(firstPosition) : value;
        }

        @Override
        public int size() {
            return rows;
        }
    }
}
