package org.ordstat.cli.maldi;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.Takes;
import org.ordstat.maldi.classify.Accuracy;
import org.ordstat.maldi.classify.CrossValidation;
import org.ordstat.maldi.classify.TrainedClassifier;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.files.WholeFile;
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
            String json = trained.toJson();
            WholeFile.write(file, out -> out.write(json));
        }
        Accuracy accuracy = trained.validation().orElseThrow();
        double[] mz = trained.mz();
        List<String> names = trained.channelNames();
        Report report = Report.titled("Trained " + options.title())
                .show("channels", "channels", mz.length)
                .field("classes", trained.classes());
        ResultTable table = ResultTable.ofRows(mz.length).shownInText();
        return LearningOptions.addAccuracy(
                        names.isEmpty() ? report.field("mz", mz) : report.field("names", names), accuracy, study)
                .table(names.isEmpty() ? table.column("mz", mz) : table.column("name", names::get))
                .qualifiedBy(trained)
                .model(trained::toJson)
                .finding(Sentence.text(options.finding(accuracy))
                        .then(options.input.cohort.byGroup() ? " To map pixels, train with {unit pixel}." : "")
                        .then(file == null ? " {save} keeps the classifier." : " The classifier is saved."));
    }
}
