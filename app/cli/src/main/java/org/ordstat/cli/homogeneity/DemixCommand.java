package org.ordstat.cli.homogeneity;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.homogeneity.demix.CorrectedMixture;
import org.ordstat.homogeneity.demix.DemixedVariable;
import org.ordstat.homogeneity.demix.Demixing;
import org.ordstat.homogeneity.describe.DemixReports;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.series.Observations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "demix",
        description = "Find how much of a simulated sample fits the observed one, and what it lacks.",
        footer = "  ordstat homogeneity demix examples/data/energies.csv --group source")
final class DemixCommand extends ReportingCommand {
    @Mixin
    SampleOptions samples;

    @Option(names = "--alpha", paramLabel = "A", description = "The level of the band. Default: 0.05.")
    double alpha = 0.05;

    @Option(
            names = "--critical",
            paramLabel = "NAME",
            description = "asymptotic (default), Kolmogorov's limit; or finite, the exact one-sample distribution.")
    Demixing.Critical critical = Demixing.Critical.ASYMPTOTIC;

    @Option(
            names = "--sample",
            paramLabel = "N",
            description = "Draw N values from the corrected mixture. They replace the correction as the main table.")
    @Nullable
    Integer draws;

    @Mixin
    VariablesOption many;

    @Override
    protected Report run(Invocation invocation) {
        Demixing demixing = Demixing.of(critical).withAlpha(alpha).withExecution(invocation.execution());
        if (draws != null && !many.names.isEmpty()) {
            throw Sentence.refusal("{sample} draws one variable, so it does not go with {columns}.");
        }
        SamplePair pair = samples.read(invocation, many.names, Observations::of);
        if (!many.names.isEmpty()) {
            List<DemixedVariable> results = demixing.demixEach(pair.variables);
            return DemixReports.addEach(
                    pair.samples.report(DemixReports.title(results), pair.variables.names()),
                    results,
                    pair.samples.names(),
                    Wording.percent(alpha));
        }
        CorrectedMixture mixture = demixing.demix(pair.samples.x(), pair.samples.y());
        Report report = DemixReports.addTo(
                pair.samples.report(DemixReports.TITLE), mixture, pair.samples.names(), Wording.percent(alpha));
        return draws == null ? report : DemixReports.withDraws(report, mixture.sample(draws));
    }
}
