package org.ordstat.maldi.classify;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ordstat.maldi.axis.Recipe;
import org.ordstat.maldi.imzml.FittedAxis;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.saved.SavedModel;
import org.ordstat.spi.InvalidInputException;

/** The format {@code ordstat-classifier/1}. It is stored data: every later release must open it. */
final class ClassifierJson {
    private ClassifierJson() {}

    static String write(TrainedClassifier trained) {
        Classifier.Saved saved = trained.model
                .saved()
                .orElseThrow(() -> new InvalidInputException("The classifier " + trained.title
                        + " cannot be saved: its plugin gives no data for its model. Take the forest."));
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build()
                .createGenerator(text)) {
            json.writeStartObject();
            json.writeStringField("format", SavedModel.CLASSIFIER);
            json.writeStringField("classifier", saved.classifier());
            words(json, "classes", trained.classes());
            json.writeNumberField("balanced_accuracy", trained.balancedAccuracy());
            json.writeNumberField("spectra", (long) trained.envelope.spectra());
            words(
                    json,
                    "steps",
                    trained.axis.normalization().steps().stream()
                            .map(ClassifierJson::word)
                            .toList());
            json.writeNumberField("window", trained.axis.normalization().window());
            words(json, "names", trained.names);
            Map<String, double[]> fields = trained.axis.numbers();
            fields.put("least", trained.envelope.least());
            fields.put("greatest", trained.envelope.greatest());
            for (Map.Entry<String, double[]> field : fields.entrySet()) {
                json.writeFieldName(field.getKey());
                numbers(json, field.getValue());
            }
            json.writeArrayFieldStart("model");
            for (double[] row : saved.numbers()) {
                Checks.count("The length of a row of the classifier's data", row.length, 1, Integer.MAX_VALUE);
                numbers(json, Checks.allFinite("the classifier's data", row));
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text + "\n";
    }

    private static void words(JsonGenerator json, String name, List<String> words) throws IOException {
        json.writeFieldName(name);
        json.writeArray(words.toArray(String[]::new), 0, words.size());
    }

    /** Most are indices, which are shorter without their ".0". */
    private static void numbers(JsonGenerator json, double[] values) throws IOException {
        json.writeStartArray();
        for (double value : values) {
            if (value == (int) value) {
                json.writeNumber((int) value);
            } else {
                json.writeNumber(value);
            }
        }
        json.writeEndArray();
    }

    static TrainedClassifier read(byte[] bytes, String source) {
        return SavedModel.read(bytes, source, "classifier", Map.of(SavedModel.CLASSIFIER, ClassifierJson::build));
    }

    private static TrainedClassifier build(SavedModel saved) {
        Function<String, double[]> field = name -> saved.has(name) ? saved.vector(name) : new double[0];
        List<String> classes = saved.names("classes");
        if (classes.size() != 2 || classes.get(0).equals(classes.get(1))) {
            throw new InvalidInputException("Its field \"classes\" must hold two different names.");
        }
        if (!saved.has("steps")) {
            throw new InvalidInputException("It has no field \"steps\".");
        }
        Normalization normalization = Normalization.of(
                        saved.names("steps").stream().map(ClassifierJson::step).toArray(Normalization.Step[]::new))
                .withWindow((int) saved.number("window"));
        FittedAxis axis = FittedAxis.of(field, normalization);
        List<String> names = saved.names("names");
        if (!names.isEmpty()
                && Stream.of("axis", "mz")
                        .map(field)
                        .flatMapToDouble(Arrays::stream)
                        .anyMatch(position -> position < 1 || position > names.size())) {
            throw new InvalidInputException("Its \"axis\" and \"mz\" must count its \"names\" from 1.");
        }
        int channels = axis.mz().length;
        Envelope envelope = new Envelope(
                Recipe.sized(field, "least", channels),
                Recipe.sized(field, "greatest", channels),
                Checks.positive("Its number of spectra", saved.number("spectra")));
        Classifier classifier = Classifier.named(saved.text("classifier"));
        return new TrainedClassifier(
                classifier.title(),
                classifier.restore(List.of(saved.matrix("model")), channels),
                classes,
                axis,
                names,
                envelope,
                Checks.probability("Its balanced accuracy", saved.number("balanced_accuracy")),
                Optional.empty(),
                List.of());
    }

    private static String word(Normalization.Step step) {
        return step.name().toLowerCase(Locale.ROOT);
    }

    private static Normalization.Step step(String word) {
        return Arrays.stream(Normalization.Step.values())
                .filter(step -> word(step).equals(word))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "It has the step \"" + word + "\", which this release does not know."));
    }
}
