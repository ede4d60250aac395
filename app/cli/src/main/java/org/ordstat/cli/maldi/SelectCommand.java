package org.ordstat.cli.maldi;

import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.maldi.describe.Labelled;
import org.ordstat.maldi.describe.SelectionReports;
import org.ordstat.maldi.screen.PValueMethod;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.spi.description.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "select",
        description = "Test every channel, and select the markers by a multiple test. As CSV: all channels.",
        footer =
                "  ordstat maldi select examples/data/tissue.imzML --labels examples/data/tissue.csv --class tissue --steps tic")
final class SelectCommand extends ReportingCommand {

    @Mixin
    StudyOptions input;

    @Mixin
    SelectionOptions options;

    @Override
    protected Report run(Invocation invocation) {
        if (input.leavesUnitOpen() && options.pValues == PValueMethod.AUTO) {
            Labelled study = input.readBySuitedUnit(invocation);
            return report(options.applyTo(input.screening(invocation)), study, invocation);
        }
        // The options are checked before the spectra are read.
        return report(options.applyTo(input.screening(invocation)), input.read(invocation), invocation);
    }

    private Report report(Screening screening, Labelled study, Invocation invocation) {
        return SelectionReports.of(
                study,
                screening.select(study.study()),
                new SelectionReports.Asked(
                        input.statistic.title(),
                        input.statistic.isModeratedT(),
                        options.title(),
                        options.level(),
                        input.cohort.byGroup(),
                        input.spectra.axis.peaks),
                invocation.execution());
    }
}
