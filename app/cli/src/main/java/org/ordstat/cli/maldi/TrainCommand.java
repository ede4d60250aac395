package org.ordstat.cli.maldi;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.Takes;
import org.ordstat.maldi.classify.CrossValidation;
import org.ordstat.maldi.classify.TrainedClassifier;
import org.ordstat.maldi.describe.ClassifierReports;
import org.ordstat.maldi.describe.Labelled;
import org.ordstat.spi.description.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "train",
        description = "Learn a classifier from all labelled spectra, and save it for predict.",
        footer =
                "  ordstat maldi train examples/data/tissue.imzML --labels examples/data/tissue.csv --class tissue --steps tic --top 6 --save target/classifier.json")
final class TrainCommand extends ReportingCommand {
    @Mixin
    LearningOptions options;

    @Takes(Takes.Kind.OUTPUT)
    @Option(
            names = "--save",
            paramLabel = "FILE",
            description = "Save the classifier, with its axis and steps, as JSON.")
    @Nullable
    Path target;

    @Override
    protected Report run(Invocation invocation) {
        Path file = target == null ? null : invocation.output(target);
        CrossValidation validation = options.validation(invocation);
        Labelled study = options.input.read(invocation, OptionalInt.of(options.folds));
        TrainedClassifier trained = validation.train(study.study());
        if (file != null) {
            trained.write(file);
        }
        return ClassifierReports.of(study, trained, options.title(), options.input.cohort.byGroup(), file != null);
    }
}
