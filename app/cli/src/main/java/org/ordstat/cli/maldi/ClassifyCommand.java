package org.ordstat.cli.maldi;

import java.util.OptionalInt;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.maldi.classify.Accuracy;
import org.ordstat.maldi.classify.CrossValidation;
import org.ordstat.maldi.describe.ClassifierReports;
import org.ordstat.maldi.describe.Labelled;
import org.ordstat.spi.description.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "classify",
        description = "Cross-validate the selection of channels together with a classifier.",
        footer =
                "  ordstat maldi classify examples/data/tissue.imzML --labels examples/data/tissue.csv --class tissue --group core --folds 4 --top 6")
final class ClassifyCommand extends ReportingCommand {
    @Mixin
    LearningOptions options;

    @Override
    protected Report run(Invocation invocation) {
        CrossValidation validation = options.validation(invocation);
        Labelled study = options.input.read(invocation, OptionalInt.of(options.folds));
        Accuracy accuracy = validation.run(study.data().spectra(), study.labels());
        return ClassifierReports.of(study, accuracy, options.title(), options.input.cohort.byGroup());
    }
}
