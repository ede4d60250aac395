package org.ordstat.stress.skew;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ordstat.spi.InvalidInputException;

/** The fields of one JSON object, asked for by name and type. */
final class JsonFields {
    private final Map<String, Object> fields = new LinkedHashMap<>();

    JsonFields(byte[] bytes) throws IOException {
        try (JsonParser json = new JsonFactory().createParser(bytes)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw new InvalidInputException("It is not a JSON object.");
            }
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                if (fields.put(name, value(json, json.nextToken())) != null) {
                    throw new InvalidInputException("It has the field \"" + name + "\" twice.");
                }
            }
            if (json.nextToken() != null) {
                throw new InvalidInputException("There is more after the end of its JSON object.");
            }
        }
    }

    /** A number, a string or a list of values. Anything else stands as its token. */
    private static Object value(JsonParser json, JsonToken token) throws IOException {
        if (token == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            for (JsonToken next = json.nextToken(); next != JsonToken.END_ARRAY; next = json.nextToken()) {
                items.add(value(json, next));
            }
            return items;
        }
        json.skipChildren();
        return token.isNumeric()
                ? (Object) json.getDoubleValue()
                : token == JsonToken.VALUE_STRING ? json.getText() : token;
    }

    boolean has(String name) {
        return fields.getOrDefault(name, JsonToken.VALUE_NULL) != JsonToken.VALUE_NULL;
    }

    String text(String name) {
        return as(String.class, get(name), name, "text");
    }

    double number(String name) {
        return as(Double.class, get(name), name, "a number");
    }

    List<String> texts(String name) {
        return items(String.class, get(name), name, "a list of names");
    }

    double[] vector(String name) {
        return numbers(get(name), name, "a list of numbers");
    }

    double[][] matrix(String name) {
        String kind = "a list of rows of numbers";
        return items(Object.class, get(name), name, kind).stream()
                .map(row -> numbers(row, name, kind))
                .toArray(double[][]::new);
    }

    private Object get(String name) {
        Object value = fields.get(name);
        if (value == null) {
            throw new InvalidInputException("It has no field \"" + name + "\".");
        }
        return value;
    }

    private static double[] numbers(Object value, String name, String kind) {
        return items(Double.class, value, name, kind).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private static <T> List<T> items(Class<T> type, Object value, String name, String kind) {
        List<?> items = as(List.class, value, name, kind);
        return items.stream().map(item -> as(type, item, name, kind)).toList();
    }

    private static <T> T as(Class<T> type, Object value, String name, String kind) {
        if (!type.isInstance(value)) {
            throw new InvalidInputException("Its field \"" + name + "\" must be " + kind + ".");
        }
        return type.cast(value);
    }
}
