package org.ordstat.report.writers;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.description.Positions;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Truths;

/** One JSON object. Doubles read back to the same bits, and one that is not finite is null. */
final class JsonFormat {
    private JsonFormat() {}

    static void write(Report report, Writer out) throws IOException {

        try (JsonGenerator json = generator(out)) {
            value(json, report.allFields());
        }
        out.write('\n');
    }

    static JsonGenerator generator(Writer out) throws IOException {
        return JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build()
                .createGenerator(out);
    }

    static void value(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof Positions positions) {
            value(json, positions.countedFrom(1));
        } else if (value instanceof Double number) {
            number(json, number);
        } else if (value instanceof Integer || value instanceof Long) {
            json.writeNumber(((Number) value).longValue());
        } else if (value instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else if (value instanceof String text) {
            json.writeString(text);
        } else if (value instanceof int[] integers) {
            json.writeArray(integers, 0, integers.length);
        } else if (value instanceof double[] numbers) {
            json.writeStartArray();
            for (double number : numbers) {
                number(json, number);
            }
            json.writeEndArray();
        } else if (value instanceof Truths truths) {
            json.writeStartArray();
            for (int row = 0; row < truths.size(); row++) {
                value(json, truths.cell().apply(row));
            }
            json.writeEndArray();
        } else if (value instanceof Object[] items) {
            value(json, Arrays.asList(items));
        } else if (value instanceof Iterable<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                value(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof Map<?, ?> members) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : members.entrySet()) {
                json.writeFieldName(String.valueOf(member.getKey()));
                value(json, member.getValue());
            }
            json.writeEndObject();
        } else {
            throw new IllegalStateException(
                    "A report cannot hold a " + value.getClass().getName());
        }
    }

    private static void number(JsonGenerator json, double number) throws IOException {
        if (Double.isFinite(number)) {
            json.writeNumber(number);
        } else {
            json.writeNull();
        }
    }
}
