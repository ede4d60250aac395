package org.ordstat.mixture.distribution;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ordstat.numerics.TextFiles;
import org.ordstat.spi.InvalidInputException;

/**
 * A mixture as JSON: {@code format}, {@code mixing} (the law's name with its parameters), {@code names} (optional),
 * {@code location} and {@code scale}. Numbers read back to the same bits, and other fields are passed over.
 */
public final class MixtureFile {
    private static final String FORMAT = "ordstat-mixture/1";

    private MixtureFile() {}

    public static String toJson(Mixture mixture) {
        String mixing = mixture.mixingName()
                .orElseThrow(() ->
                        new InvalidInputException("A mixture can be saved only if its mixing law was given by name."));
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeStringField("format", FORMAT);
            json.writeStringField("mixing", mixing);
            json.writeFieldName("names");
            json.writeArray(
                    mixture.names().toArray(String[]::new), 0, mixture.names().size());
            json.writeFieldName("location");
            json.writeArray(mixture.location(), 0, mixture.dimension());
            json.writeArrayFieldStart("scale");
            for (double[] row : mixture.scale()) {
                json.writeArray(row, 0, row.length);
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text + "\n";
    }

    /** Writes the file whole or not at all. */
    public static void write(Mixture mixture, Path file) throws IOException {
        TextFiles.replace(file, toJson(mixture));
    }

    public static Mixture fromJson(String json) {
        return parse(json.getBytes(StandardCharsets.UTF_8), "The text");
    }

    /** Reads UTF-8, UTF-16 or UTF-32. A format that this release does not know is refused by name. */
    public static Mixture read(Path file) throws IOException {
        return parse(Files.readAllBytes(file), file.toString());
    }

    private static Mixture parse(byte[] bytes, String source) {
        try {
            // The format is judged first, wherever it stands: a later one may give the other fields other shapes.
            String format = field(bytes, "format", MixtureFile::text);
            if (!format.equals(FORMAT)) {
                throw new InvalidInputException(
                        "Its format is \"" + format + "\", but this release reads " + FORMAT + ".");
            }
            return Mixture.of(field(bytes, "mixing", MixtureFile::text), field(bytes, "scale", MixtureFile::matrix))
                    .withLocation(field(bytes, "location", MixtureFile::vector))
                    .withNames(optionalField(bytes, "names", MixtureFile::texts).orElse(List.of()));
        } catch (JsonProcessingException malformed) {
            String place = malformed.getLocation() == null
                    ? ""
                    : ", line " + malformed.getLocation().getLineNr() + ", column "
                            + malformed.getLocation().getColumnNr();
            throw new InvalidInputException(
                    source + place + " is not a saved mixture model: " + malformed.getOriginalMessage(), malformed);
        } catch (IOException | InvalidInputException refused) {
            throw new InvalidInputException(
                    source + " cannot be read as a mixture model. " + refused.getMessage(), refused);
        }
    }

    private interface Reader<T> {
        T read(JsonParser json) throws IOException;
    }

    private static <T> T field(byte[] bytes, String name, Reader<T> reader) throws IOException {
        return optionalField(bytes, name, reader)
                .orElseThrow(() -> new InvalidInputException("It has no field \"" + name + "\"."));
    }

    private static <T> Optional<T> optionalField(byte[] bytes, String name, Reader<T> reader) throws IOException {
        T value = null;
        try (JsonParser json =
                new JsonFactory().createParser(bytes).enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)) {
            expect(json.nextToken() == JsonToken.START_OBJECT, json, "a JSON object");
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                json.nextToken();
                if (key.equals(name)) {
                    value = reader.read(json);
                } else {
                    json.skipChildren();
                }
            }
            expect(json.nextToken() == null, json, "the end of the file");
        }
        return Optional.ofNullable(value);
    }

    private static List<String> texts(JsonParser json) throws IOException {
        expect(json.isExpectedStartArrayToken(), json, "a list of names");
        List<String> texts = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            texts.add(text(json));
        }
        return texts;
    }

    private static String text(JsonParser json) throws IOException {
        expect(json.hasToken(JsonToken.VALUE_STRING), json, "text");
        return json.getText();
    }

    private static double[][] matrix(JsonParser json) throws IOException {
        expect(json.isExpectedStartArrayToken(), json, "a list of rows");
        List<double[]> rows = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            rows.add(vector(json));
        }
        return rows.toArray(double[][]::new);
    }

    private static double[] vector(JsonParser json) throws IOException {
        expect(json.isExpectedStartArrayToken(), json, "a list of numbers");
        DoubleStream.Builder values = DoubleStream.builder();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            expect(json.currentToken().isNumeric(), json, "a number");
            values.add(json.getDoubleValue());
        }
        return values.build().toArray();
    }

    private static void expect(boolean holds, JsonParser json, String what) throws IOException {
        if (!holds) {
            throw new JsonParseException(json, what + " should stand here.");
        }
    }
}
