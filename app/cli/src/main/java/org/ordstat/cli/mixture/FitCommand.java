package org.ordstat.cli.mixture;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.SeriesInput;
import org.ordstat.cli.shell.Takes;
import org.ordstat.mixture.describe.FitReports;
import org.ordstat.mixture.distribution.FittedMixture;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.mixture.distribution.MixtureFile;
import org.ordstat.mixture.distribution.MixtureFit;
import org.ordstat.spi.description.Report;
import org.ordstat.tables.series.Observations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fit",
        description = "Fit a mixture by maximum likelihood.",
        footer = "  ordstat mixture fit examples/data/fund-returns.csv --mixing t")
final class FitCommand extends ReportingCommand {

    @Parameters(paramLabel = "FILE", description = "A table with one observation a row.")
    Path file;

    @Option(
            names = "--mixing",
            required = true,
            paramLabel = "NAME",
            description = ModelOptions.LAWS + " Parameters left out are estimated.")
    String mixing;

    @Takes(Takes.Kind.OUTPUT)
    @Option(names = "--save", paramLabel = "FILE", description = "Write the model there, for --model.")
    @Nullable
    Path save;

    @Option(names = "--copula", description = "Fit the dependence alone, to each column's ranks.")
    boolean copula;

    @Mixin
    SeriesInput input;

    @Override
    protected Report run(Invocation invocation) {
        if (save != null) {
            invocation.output(save);
        }
        MixtureFit procedure = MixtureFit.of(mixing).withExecution(invocation.execution());
        Observations data = input.read(invocation, file);
        double[][] rows = data.rows();
        FittedMixture fit = copula ? procedure.fitCopula(data) : procedure.fit(data);
        Mixture mixture = fit.mixture();
        if (save != null) {
            MixtureFile.save(mixture, save);
        }
        Report report = FitReports.of(fit, copula ? "the " + mixing + " copula" : mixing + " mixing");
        return copula ? report : FitReports.withCheck(report, mixture, rows);
    }
}
