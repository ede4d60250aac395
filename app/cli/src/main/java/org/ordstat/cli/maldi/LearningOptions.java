package org.ordstat.cli.maldi;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.maldi.classify.Accuracy;
import org.ordstat.maldi.classify.Classifier;
import org.ordstat.maldi.classify.CrossValidation;
import org.ordstat.report.Report;
import org.ordstat.report.Wording;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that choose channels and learn a classifier, and what both report. */
final class LearningOptions {
    @Mixin
    StudyOptions input;

    @Mixin
    SelectionOptions selection;

    @Option(names = "--folds", paramLabel = "K", description = "The number of folds. Default: 5.")
    int folds = 5;

    @Option(names = "--top", paramLabel = "S", description = "Take the S strongest channels, in place of --alpha.")
    @Nullable
    Integer top;

    @Option(
            names = "--classifier",
            paramLabel = "NAME",
            description = "Default: forest, or as in forest:trees=500,mtry=10.")
    String name = "forest";

    CrossValidation validation(Invocation invocation) {
        if (top != null && selection.alpha != null) {
            throw Sentence.refusal("Give either {alpha} or {top}, not both.");
        }
        CrossValidation validation = CrossValidation.of(selection.applyTo(input.screening(invocation)))
                .withClassifier(Classifier.named(name))
                .withFolds(folds)
                .withExecution(invocation.execution());
        return top == null ? validation : validation.withTop(top);
    }

    String title() {
        return Classifier.named(name).title() + " on channels chosen by " + input.statistic.title();
    }

    static Report addAccuracy(Report report, Accuracy accuracy, Labelled study) {
        List<String> truth = study.truth();
        return report.show("balanced_accuracy", "balanced accuracy", accuracy.balancedAccuracy())
                .show("sensitivity", "sensitivity", accuracy.sensitivity(), study.positive())
                .show("specificity", "specificity", accuracy.specificity())
                .field("positive", study.positive())
                .with(own -> PredictionReports.addRoc(own, accuracy.outOfFold(), truth))
                .with(own ->
                        StatisticOptions.addDependence(own, accuracy.dependence(), "the folds are blocks, with a gap"))
                .chart(() ->
                        PredictionReports.map("Predictions out of fold", study.data(), accuracy.outOfFold(), truth))
                .with(study::addTo)
                .qualifiedBy(accuracy);
    }

    String finding(Accuracy accuracy) {
        return "On average over both classes, " + Wording.percent(accuracy.balancedAccuracy()) + " of unseen "
                + (input.cohort.byGroup() ? "groups' means" : "spectra") + " get the right class. Guessing gives 50%.";
    }
}
