package org.ordstat.cli.maldi;

import java.util.Arrays;
import java.util.OptionalInt;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.maldi.screen.Stability;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.Wording;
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
        Dataset data = study.data();
        Stability stability = screening.stability(data.spectra(), study.labels(), folds, top);
        int[] stable = stability.stable();
        double[] sizes = SpectrumCharts.counting(top);
        return Report.titled("Stability of the ranking by " + input.statistic.title())
                .show("count", "stable channels", stable.length)
                .with(report -> StatisticOptions.addDependence(
                        report, stability.dependence(), "the folds are blocks, with a gap"))
                .field("stable", Dataset.positions(stable))
                .table(data.channelTable(stable).shownInText())
                .chart(() -> Chart.titled("Agreement of the folds", "size of the top", "channels in every fold's top")
                        .steps(
                                "stable",
                                sizes,
                                Arrays.stream(stability.curve())
                                        .asDoubleStream()
                                        .toArray())
                        .dashed("full agreement", sizes, sizes))
                .chart(() -> SpectrumCharts.mean(data, data.spectra().mean(invocation.execution()), "stable", stable))
                .with(study::addTo)
                .qualifiedBy(stability)
                .finding("The " + folds + " folds agree on " + Wording.count(stable.length) + " of their top "
                        + Wording.count(top, "channel") + ".");
    }
}
