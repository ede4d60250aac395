package org.ordstat.maldi.classify;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.ordstat.maldi.axis.Spans;
import org.ordstat.maldi.imzml.FittedAxis;
import org.ordstat.maldi.imzml.ImzmlImage;
import org.ordstat.maldi.imzml.PreparedSpectra;
import org.ordstat.maldi.names.ClassNames;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.files.FileErrors;
import org.ordstat.spi.files.WholeFile;

/**
 * A classifier with all that it needs to map another section: the axis, the normalisation and the chosen channels. Immutable.
 *
 * <pre>{@code
 * CrossValidation.of(screening).withTop(20).train(study).write(file);
 * Predictions map = TrainedClassifier.read(file).predict(ImzmlImage.open(next), Execution.defaults());
 * }</pre>
 */
public final class TrainedClassifier implements Qualified {
    final String title;
    final Classifier.Model model;
    final FittedAxis axis;

    /** Those of all channels of the training, whose m/z values are then 1, 2, …; or nothing. */
    final List<String> names;

    final Envelope envelope;
    private final List<String> classes;
    private final double balancedAccuracy;
    private final Optional<Accuracy> validation;
    private final List<Caveat> caveats;

    TrainedClassifier(
            String title,
            Classifier.Model model,
            List<String> classes,
            FittedAxis axis,
            List<String> names,
            Envelope envelope,
            double balancedAccuracy,
            Optional<Accuracy> validation,
            List<Caveat> caveats) {
        this.title = title;
        this.model = model;
        this.classes = classes;
        this.axis = axis;
        this.names = names;
        this.envelope = envelope;
        this.balancedAccuracy = balancedAccuracy;
        this.validation = validation;
        this.caveats = caveats;
    }

    /** Opens a file of the format {@code ordstat-classifier/1}. One that is damaged, or of another format, is refused. */
    public static TrainedClassifier read(Path file) {
        return FileErrors.reading(file, () -> ClassifierJson.read(Files.readAllBytes(file), file.toString()));
    }

    /** Opens the text of a saved classifier. A damaged one, or a format that this release does not know, is refused. */
    public static TrainedClassifier fromJson(String json) {
        return ClassifierJson.read(json.getBytes(StandardCharsets.UTF_8), "The text");
    }

    /** Refuses a plugin's classifier that cannot be saved. */
    public String toJson() {
        return ClassifierJson.write(this);
    }

    /** Writes the file whole or not at all. */
    public void write(Path file) {
        Objects.requireNonNull(file, "file");
        String json = toJson();
        WholeFile.write(file, out -> out.write(json));
    }

    /** Every spectrum of an image, which may be larger than the heap. One that lacks the model's m/z values is refused. */
    public Predictions predict(ImzmlImage image, Execution execution) {
        requireMz();
        return predict(axis.apply(image, execution), execution);
    }

    /** Spectra as they were measured: the model normalises them itself. */
    public Predictions predict(Spectra spectra, Execution execution) {
        requireMz();
        return predict(axis.apply(spectra, execution), execution);
    }

    /** The same for channels that have names and no m/z, in any order. */
    public Predictions predict(Spectra spectra, List<String> channelNames, Execution execution) {
        Checks.count("The number of names", channelNames.size(), spectra.channels(), spectra.channels());
        if (names.isEmpty()) {
            throw new InvalidInputException("The model needs m/z values, but the channels have names.");
        }
        Map<String, Integer> places = new HashMap<>();
        IntStream.range(0, channelNames.size()).forEach(j -> places.putIfAbsent(channelNames.get(j), j));
        @SuppressWarnings("deprecation") // It is deprecated only for callers outside this module.
        double[] mz = axis.numbers().getOrDefault("axis", new double[0]);
        List<String> needed = namesOf(mz);
        List<String> lacked =
                needed.stream().filter(name -> !places.containsKey(name)).toList();
        if (!lacked.isEmpty()) {
            throw new InvalidInputException(
                    "The spectra lack channels that the model needs: " + ClassNames.listed(lacked) + ".");
        }
        Spectra ordered = Spans.picked(
                spectra,
                needed.stream().mapToInt(name -> places.getOrDefault(name, 0)).toArray());
        Spectra renamed = Spectra.of(ordered.count(), mz, ordered::read);
        return predict(axis.apply(ordered.gaps().map(renamed::withGaps).orElse(renamed), execution), execution);
    }

    private void requireMz() {
        if (!names.isEmpty()) {
            throw new InvalidInputException(
                    "The model's channels have names, such as " + names.get(0) + ", but these have m/z values.");
        }
    }

    private Predictions predict(PreparedSpectra prepared, Execution execution) {
        Spectra spectra = prepared.spectra();
        AtomicIntegerArray outside = new AtomicIntegerArray(spectra.channels());
        boolean[] far = new boolean[spectra.count()];
        double[] probabilities = Batches.probabilities(
                model,
                spectra,
                (batch, first) -> {
                    envelope.count(batch, outside);
                    for (int row = 0; row < batch.length; row++) {
                        far[first + row] = envelope.isFar(batch[row]);
                    }
                },
                execution);
        List<Caveat> found = new ArrayList<>(prepared.caveats());
        if (spectra.gaps().isPresent()) {
            found.add(Caveat.note(
                    CaveatKind.MISSING_VALUES, "The classifier takes a missing intensity for its channel's mean."));
        }
        int farCount = (int) Indices.count(far.length, row -> far[row]);
        if (farCount > 0) {
            found.add(Envelope.ofFar(farCount, far.length));
        }
        envelope.doubt(outside, spectra.count()).ifPresent(found::add);
        return new Predictions(probabilities, far, classes, List.of(Assumption.SAME_PROTOCOL), found);
    }

    /** The classifier's name for a reader. */
    public String title() {
        return title;
    }

    /** The names of class 0 and class 1. */
    public List<String> classes() {
        return classes;
    }

    /** Those of the chosen channels. */
    public double[] mz() {
        return axis.mz();
    }

    /** Those of the chosen channels, or nothing if they are m/z values. */
    public List<String> channelNames() {
        return names.isEmpty() ? names : namesOf(mz());
    }

    private List<String> namesOf(double[] mz) {
        return Arrays.stream(mz)
                .mapToObj(position -> names.get((int) position - 1))
                .toList();
    }

    /** From the cross-validation of the training. */
    public double balancedAccuracy() {
        return balancedAccuracy;
    }

    /** That cross-validation in full. A file does not keep it. */
    public Optional<Accuracy> validation() {
        return validation;
    }

    @Override
    public List<Assumption> assumes() {
        return validation.map(Accuracy::assumes).orElse(List.of());
    }

    /** Those of the training. A file does not keep them. */
    @Override
    public List<Caveat> caveats() {
        return caveats;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("classifier", title)
                .with("channels", mz().length)
                .with("balancedAccuracy", balancedAccuracy)
                .caveats(caveats)
                .toString();
    }
}
