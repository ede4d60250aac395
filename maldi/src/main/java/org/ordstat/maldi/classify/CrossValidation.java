package org.ordstat.maldi.classify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ordstat.maldi.axis.Spans;
import org.ordstat.maldi.cohort.LabelledSpectra;
import org.ordstat.maldi.design.Folds;
import org.ordstat.maldi.design.Reach;
import org.ordstat.maldi.screen.Neighbours;
import org.ordstat.maldi.screen.PixelDependence;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.maldi.screen.Selection;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

/** Selects channels and trains a classifier without each fold, and predicts that fold. No group is split, and without groups, pixels that are alike stay together. */
public final class CrossValidation {
    private final Screening screening;
    private final Classifier classifier;
    private final int folds;

    /** 0 leaves the number of channels to the screening's multiple test. */
    private final int top;

    private final Execution execution;

    private CrossValidation(Screening screening, Classifier classifier, int folds, int top, Execution execution) {
        this.screening = screening;
        this.classifier = classifier;
        this.folds = folds;
        this.top = top;
        this.execution = execution;
    }

    /** Five folds, and a random forest on the channels that the screening selects. */
    public static CrossValidation of(Screening screening) {
        Objects.requireNonNull(screening, "screening");
        return new CrossValidation(screening, Classifier.named("forest"), 5, 0, Execution.defaults());
    }

    /** What learns from the chosen channels; a random forest by default. */
    public CrossValidation withClassifier(Classifier classifier) {
        Objects.requireNonNull(classifier, "classifier");
        return new CrossValidation(screening, classifier, folds, top, execution);
    }

    /** The number of folds, at least 2; 5 by default. */
    public CrossValidation withFolds(int folds) {
        Checks.count("The number of folds", folds, 2, Integer.MAX_VALUE);
        return new CrossValidation(screening, classifier, folds, top, execution);
    }

    /** Takes this many of the strongest channels, in place of those that the multiple test selects. */
    public CrossValidation withTop(int top) {
        Checks.count("The number of top channels", top, 1, Integer.MAX_VALUE);
        return new CrossValidation(screening, classifier, folds, top, execution);
    }

    /** It holds for the screening too. */
    public CrossValidation withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new CrossValidation(screening.withExecution(execution), classifier, folds, top, execution);
    }

    /**
     * Chooses channels and learns in each fold alone, and predicts the spectra that it left out. It needs one label of two
     * classes for each spectrum, and refuses fewer groups than folds.
     */
    public Accuracy run(Spectra spectra, Labels labels) {
        Neighbours neighbours = screening.neighbours(spectra, labels);
        if (top > 0) {
            Checks.count("The number of top channels", top, 1, spectra.channels());
        }
        Folds partition = neighbours.dependence() == PixelDependence.SPATIAL
                ? Folds.ofBlocks(labels, folds, new Reach(neighbours.gapInX(), neighbours.gapInY()))
                : Folds.stratified(labels, folds);
        double[] probabilities = new double[labels.count()];
        List<Accuracy.Fold> results = new ArrayList<>();
        List<Caveat> caveats = new ArrayList<>(neighbours.caveats());
        if (spectra.gaps().isPresent()) {
            caveats.add(Caveat.note(
                    CaveatKind.MISSING_VALUES, "The classifier takes a missing intensity for its channel's mean."));
        }
        for (int fold = 0; fold < folds; fold++) {
            int[] training = partition.outside(fold);
            Labels known = labels.subset(training);
            if (known.positives() == 0 || known.positives() == known.count()) {
                throw new InvalidInputException("Without fold " + (fold + 1) + " only one class is left to learn from. "
                        + "Each class needs spectra in at least two "
                        + (labels.groups().isEmpty() ? "folds." : "groups."));
            }
            Spectra chosen =
                    Spans.picked(spectra, choose(spectra.subset(training), known, "for fold " + (fold + 1), caveats));
            Execution own = execution.withSeed(RandomStreams.childSeed(execution.seed(), fold));
            Classifier.Model model = classifier.train(chosen.subset(training), known, own);
            results.add(predict(model, chosen, labels, partition.inside(fold), probabilities));
        }
        return new Accuracy(
                results,
                new Predictions(probabilities, labels.classes(), neighbours.assumes(), List.of()),
                neighbours.dependence(),
                neighbours.assumes(),
                caveats.stream().distinct().toList());
    }

    /** Measures the accuracy as {@link #run} does, and then selects the channels and learns from all spectra. */
    public TrainedClassifier train(LabelledSpectra study) {
        Accuracy accuracy = run(study.spectra(), study.labels());
        List<Caveat> caveats = new ArrayList<>(study.caveats());
        caveats.addAll(accuracy.caveats());
        int[] channels = IntStream.of(choose(study.spectra(), study.labels(), "from all spectra", caveats))
                .sorted()
                .toArray();
        Spectra chosen = Spans.picked(study.spectra(), channels);
        return new TrainedClassifier(
                classifier.title(),
                classifier.train(chosen, study.labels(), execution),
                study.labels().classes(),
                study.axis().keeping(channels),
                study.channelNames(),
                Envelope.of(chosen),
                accuracy.balancedAccuracy(),
                Optional.of(accuracy),
                caveats.stream().distinct().toList());
    }

    private int[] choose(Spectra spectra, Labels labels, String purpose, List<Caveat> caveats) {
        if (top > 0) {
            return Arrays.copyOf(screening.rank(spectra, labels), top);
        }
        Selection selection = screening.select(spectra, labels);
        // The folds hold whatever the p-values are worth, since those only choose the channels.
        selection.caveats().stream()
                .filter(caveat -> !caveat.kind().equals(CaveatKind.DEPENDENT_PIXELS))
                .filter(caveat -> selection.dependence() == PixelDependence.NONE
                        || !caveat.kind().equals(CaveatKind.LOW_POWER))
                .forEach(caveats::add);
        if (selection.selected().length > 0) {
            return selection.selected();
        }
        caveats.add(Caveat.note(
                CaveatKind.LOW_POWER, "No channel was selected " + purpose + ", so the strongest one was used."));
        return Arrays.copyOf(selection.ranking(), 1);
    }

    /** It puts the rows' probabilities in their places. */
    private Accuracy.Fold predict(
            Classifier.Model model, Spectra spectra, Labels labels, int[] rows, double[] probabilities) {
        double[] own = rows.length == 0
                ? new double[0]
                : Batches.probabilities(model, spectra.subset(rows), (batch, first) -> {}, execution.silent());
        int[] right = new int[2];
        for (int i = 0; i < rows.length; i++) {
            probabilities[rows[i]] = own[i];
            right[labels.classOf(rows[i])] += (own[i] > 0.5) == labels.isPositive(rows[i]) ? 1 : 0;
        }
        int positives = labels.subset(rows).positives();
        return new Accuracy.Fold(spectra.channels(), positives, right[1], rows.length - positives, right[0]);
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("screening", screening)
                .with("classifier", classifier.title())
                .with("folds", folds)
                .with("top", top == 0 ? null : top)
                .toString();
    }
}
