package org.ordstat.cli.maldi;

import java.util.OptionalInt;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.maldi.describe.Labelled;
import org.ordstat.maldi.describe.SelectionReports;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.spi.description.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "stability",
        description = "Find the channels that rank at the top in every one of some disjoint folds.",
        footer =
                "  ordstat maldi stability examples/data/tissue.imzML --labels examples/data/tissue.csv --class tissue --folds 2 --top 10")
final class StabilityCommand extends ReportingCommand {
    @Mixin
    StudyOptions input;

    @Option(names = "--folds", paramLabel = "K", description = "The number of folds. Default: 2.")
    int folds = 2;

    @Option(
            names = "--top",
            required = true,
            paramLabel = "S",
            description = "The number of channels that each fold picks.")
    int top;

    @Override
    protected Report run(Invocation invocation) {
        Screening screening = input.screening(invocation);
        Labelled study = input.read(invocation, OptionalInt.of(folds));
        return SelectionReports.of(
                study,
                screening.stability(study.data().spectra(), study.labels(), folds, top),
                input.statistic.title(),
                folds,
                invocation.execution());
    }
}
