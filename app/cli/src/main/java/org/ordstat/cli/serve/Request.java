package org.ordstat.cli.serve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.tables.column.SentColumn;

/** A client's message: a call, or the wish for more of the last call's result. docs/clients.md has the format. */
final class Request {
    private static final int CHUNK = 1 << 15;
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private final Map<?, ?> head;
    private final Map<String, Value> arguments = new LinkedHashMap<>();
    private long bytesLeft;

    /** Reads the numbers that the head announces, which must be {@code arrayBytes} long. */
    Request(byte[] json, InputStream arrays, long arrayBytes) throws IOException {
        bytesLeft = arrayBytes;
        try (JsonParser parser = JSON.createParser(json)) {
            parser.nextToken();
            head = object(tree(parser));
        }
        if (head.get("arguments") instanceof Map<?, ?> given) {
            for (Map.Entry<?, ?> argument : given.entrySet()) {
                arguments.put(argument.getKey().toString(), value(object(argument.getValue()), arrays));
            }
        }
        require(bytesLeft == 0, "it has more numbers than its head announces");
    }

    /** Empty if the head has no such member. */
    String text(String key) {
        return text(head, key);
    }

    Language language() {
        return text("language").equals("python") ? Language.PYTHON : Language.R;
    }

    Map<String, Value> arguments() {
        return arguments;
    }

    private Value value(Map<?, ?> parts, InputStream arrays) throws IOException {
        List<String> types = texts(parts, "types");
        List<String> names = texts(parts, "names");
        List<String> texts = texts(parts, "texts");
        int rows = Integer.parseInt(text(parts, "rows"));
        Value.Shape shape = Value.Shape.valueOf(text(parts, "shape").toUpperCase(Locale.ROOT));
        require(names.size() == types.size() && rows >= 0, "an argument needs its rows, and a name for each type");
        require(shape == Value.Shape.TABLE || !types.isEmpty(), "an argument has no column");
        List<SentColumn> columns = new ArrayList<>();
        int textsUsed = 0;
        for (int index = 0; index < types.size(); index++) {
            SentColumn.Type type = SentColumn.Type.named(types.get(index));
            if (type == SentColumn.Type.TEXT) {
                require(texts.size() - textsUsed >= rows, "it has fewer texts than its head announces");
                columns.add(SentColumn.ofTexts(names.get(index), texts.subList(textsUsed, textsUsed + rows)));
                textsUsed += rows;
            } else {
                columns.add(SentColumn.of(names.get(index), type, doubles(arrays, rows)));
            }
        }
        return new Value(shape, columns, text(parts, "index").equals("true"));
    }

    private double[] doubles(InputStream arrays, int count) throws IOException {
        bytesLeft -= (long) Double.BYTES * count;
        require(bytesLeft >= 0, "it has fewer numbers than its head announces");
        double[] numbers = new double[count];
        byte[] chunk = new byte[Double.BYTES * Math.min(count, CHUNK)];
        for (int done = 0; done < count; ) {
            int length = Math.min(CHUNK, count - done);
            if (arrays.readNBytes(chunk, 0, Double.BYTES * length) < Double.BYTES * length) {
                throw new EOFException("the request is cut off");
            }
            ByteBuffer.wrap(chunk)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asDoubleBuffer()
                    .get(numbers, done, length);
            done += length;
        }
        return numbers;
    }

    /** The list under this key of a JSON object. */
    static List<String> textsIn(String json, String key) {
        try (JsonParser parser = JSON.createParser(json)) {
            parser.nextToken();
            return texts(object(tree(parser)), key);
        } catch (IOException malformed) {
            throw new UncheckedIOException(malformed);
        }
    }

    /** Maps, lists and strings. Null is the empty string. */
    private static Object tree(JsonParser parser) throws IOException {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Object> members = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                parser.nextToken();
                members.put(key, tree(parser));
            }
            return members;
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(tree(parser));
            }
            return items;
        }
        return parser.getValueAsString("");
    }

    private static Map<?, ?> object(Object value) {
        require(value instanceof Map, "a JSON object is missing");
        return (Map<?, ?>) value;
    }

    private static String text(Map<?, ?> members, String key) {
        return members.get(key) instanceof String text ? text : "";
    }

    /** A list of one may come without its brackets. */
    private static List<String> texts(Map<?, ?> members, String key) {
        if (members.get(key) instanceof List<?> items) {
            return items.stream().map(String::valueOf).toList();
        }
        return members.containsKey(key) ? List.of(text(members, key)) : List.of();
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new InvalidInputException("The request is malformed: " + fault + ".");
        }
    }
}
