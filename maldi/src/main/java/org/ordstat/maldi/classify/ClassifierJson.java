package org.ordstat.maldi.classify;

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
import org.ordstat.numerics.saved.ModelWriter;
import org.ordstat.numerics.saved.SavedModel;
import org.ordstat.spi.InvalidInputException;

/** The format {@code ordstat-classifier/1}. It is stored data: every later release must open it. */
@SuppressWarnings("deprecation") // The axis gives its numbers for this format alone.
final class ClassifierJson {
    private ClassifierJson() {}

    static String write(TrainedClassifier trained) {
        Classifier.Saved saved = trained.model
                .saved()
                .orElseThrow(() -> new InvalidInputException("The classifier " + trained.title
                        + " cannot be saved: its plugin gives no data for its model. Take the forest."));
        for (double[] row : saved.numbers()) {
            Checks.count("The length of a row of the classifier's data", row.length, 1, Integer.MAX_VALUE);
            Checks.allFinite("the classifier's data", row);
        }
        ModelWriter json = new ModelWriter(SavedModel.CLASSIFIER)
                .with("classifier", saved.classifier())
                .with("classes", trained.classes())
                .with("balanced_accuracy", trained.balancedAccuracy())
                .with("spectra", (long) trained.envelope.spectra())
                .with(
                        "steps",
                        trained.axis.normalization().steps().stream()
                                .map(ClassifierJson::word)
                                .toList())
                .with("window", trained.axis.normalization().window())
                .with("names", trained.names);
        trained.axis.numbers().forEach(json::with);
        return json.with("least", trained.envelope.least())
                .with("greatest", trained.envelope.greatest())
                .with("model", saved.numbers())
                .compact();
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
