package org.ordstat.numerics.saved;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The one writer of saved models. A value is text, a number, or an array or a list of values. Numbers read back to the same bits. */
public final class ModelWriter {
    private final Map<String, Object> fields = new LinkedHashMap<>();

    public ModelWriter(String format) {
        fields.put("format", format);
    }

    public ModelWriter with(String name, Object value) {
        fields.put(name, value);
        return this;
    }

    /** With a field on each line. */
    public String readable() {
        return written(false);
    }

    /** On one line, and with whole numbers in arrays short of their ".0": those of a forest are mostly indices. */
    public String compact() {
        return written(true);
    }

    private String written(boolean compact) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JsonFactory.builder()
                .configure(StreamWriteFeature.USE_FAST_DOUBLE_WRITER, compact)
                .build()
                .createGenerator(text)) {
            (compact ? json : json.useDefaultPrettyPrinter()).writeStartObject();
            for (Map.Entry<String, Object> field : fields.entrySet()) {
                json.writeFieldName(field.getKey());
                write(json, field.getValue(), compact);
            }
            json.writeEndObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text + "\n";
    }

    private static void write(JsonGenerator json, Object value, boolean compact) throws IOException {
        if (value instanceof double[] numbers) {
            json.writeStartArray();
            for (double number : numbers) {
                if (compact && number == (int) number) {
                    json.writeNumber((int) number);
                } else {
                    json.writeNumber(number);
                }
            }
            json.writeEndArray();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item, compact);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }
}
