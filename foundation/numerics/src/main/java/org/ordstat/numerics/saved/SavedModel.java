package org.ordstat.numerics.saved;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;

/** The one reader of saved models: a JSON object with a {@code format}, whose fields are asked for by name and type. */
public final class SavedModel {
    public static final String MIXTURE = "ordstat-mixture/1";
    public static final String SKEW_MODEL = "ordstat-skew-model/1";
    public static final String CLASSIFIER = "ordstat-classifier/1";

    public static final String COPULA = "copula";

    /** Stands for null, a truth value or an object, none of which a model holds. */
    private enum Other {
        NULL,
        VALUE
    }

    private final Map<String, Object> fields = new HashMap<>();

    private SavedModel(JsonParser json) throws IOException {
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

    /**
     * Reads UTF-8, UTF-16 or UTF-32. The format is judged first: a later one may give the other fields other shapes.
     *
     * @param source what to call the bytes in a refusal
     * @param kind what to call the model there, such as "mixture model"
     * @param builders by the formats that can be read
     */
    public static <T> T read(byte[] bytes, String source, String kind, Map<String, Function<SavedModel, T>> builders) {
        String refusal = source + " cannot be read as a " + kind + ". ";
        try (JsonParser json = new JsonFactory().createParser(bytes)) {
            SavedModel saved = new SavedModel(json);
            Function<SavedModel, T> build = builders.get(saved.text("format"));
            if (build == null) {
                throw new InvalidInputException("Its format is \"" + saved.text("format")
                        + "\", but this release reads " + String.join(" and ", new TreeSet<>(builders.keySet())) + ".");
            }
            return build.apply(saved);
        } catch (JsonProcessingException malformed) {
            throw new InvalidInputException(refusal + fault(malformed), malformed);
        } catch (IOException undecodable) {
            throw new InvalidInputException(refusal + "It is not text in UTF-8, UTF-16 or UTF-32.", undecodable);
        } catch (InvalidInputException refused) {
            throw new InvalidInputException(refusal + refused.getMessage(), refused);
        }
    }

    /** In our words: the parser's own advise on settings that a user cannot reach. */
    private static String fault(JsonProcessingException malformed) {
        JsonLocation at = malformed.getLocation();
        if (at == null) {
            return "It is nested too deeply, or holds a value that is too long.";
        }
        return "It is not JSON at line " + at.getLineNr() + ", column " + at.getColumnNr()
                + (malformed.getOriginalMessage().contains("end-of-input")
                        ? ": it ends too early."
                        : ". JSON has names in double quotes, commas only between values, no comments, and no NaN or Infinity.");
    }

    /** A list of numbers is held as an array, so that a large matrix takes little room. */
    private static Object value(JsonParser json, JsonToken token) throws IOException {
        if (token == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            for (JsonToken next = json.nextToken(); next != JsonToken.END_ARRAY; next = json.nextToken()) {
                items.add(value(json, next));
            }
            return !items.isEmpty() && items.stream().allMatch(Double.class::isInstance)
                    ? Vectors.ofEach(items, Double.class::cast)
                    : items;
        }
        json.skipChildren();
        if (token.isNumeric()) {
            return json.getDoubleValue();
        }
        return token == JsonToken.VALUE_STRING
                ? json.getText()
                : token == JsonToken.VALUE_NULL ? Other.NULL : Other.VALUE;
    }

    /** Whether only the dependence was fitted. A file without the field is taken for a whole model. */
    public boolean isCopula() {
        return has("fitted_to") && text("fitted_to").equals(COPULA);
    }

    public boolean has(String name) {
        return fields.getOrDefault(name, Other.NULL) != Other.NULL;
    }

    public String text(String name) {
        return as(String.class, get(name), name, "text");
    }

    public double number(String name) {
        return as(Double.class, get(name), name, "a number");
    }

    /** Empty if the field is absent. */
    public List<String> names(String name) {
        List<?> items = has(name) ? as(List.class, get(name), name, "a list of names") : List.of();
        return items.stream()
                .map(item -> as(String.class, item, name, "a list of names"))
                .toList();
    }

    public double[] vector(String name) {
        return as(double[].class, get(name), name, "a list of numbers");
    }

    public double[][] matrix(String name) {
        String kind = "a list of rows of numbers";
        List<?> rows = as(List.class, get(name), name, kind);
        return rows.stream().map(row -> as(double[].class, row, name, kind)).toArray(double[][]::new);
    }

    private Object get(String name) {
        Object value = fields.get(name);
        if (value == null) {
            throw new InvalidInputException("It has no field \"" + name + "\".");
        }
        return value;
    }

    private static <T> T as(Class<T> type, Object value, String name, String kind) {
        if (!type.isInstance(value)) {
            throw new InvalidInputException("Its field \"" + name + "\" must be " + kind + ".");
        }
        return type.cast(value);
    }
}
