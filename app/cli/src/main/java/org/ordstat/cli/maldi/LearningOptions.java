package org.ordstat.cli.maldi;

import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.maldi.classify.Classifier;
import org.ordstat.maldi.classify.CrossValidation;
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
        invocation.usesOnlyIf(
                top == null,
                Sentence.of("with {top}, which goes by the statistic alone"),
                "p-value",
                "permutations",
                "method");
        CrossValidation validation = CrossValidation.of(selection.applyTo(input.screening(invocation)))
                .withClassifier(Classifier.named(name))
                .withFolds(folds)
                .withExecution(invocation.execution());
        return top == null ? validation : validation.withTop(top);
    }

    String title() {
        return Classifier.named(name).title() + " on channels chosen by " + input.statistic.title();
    }
}
