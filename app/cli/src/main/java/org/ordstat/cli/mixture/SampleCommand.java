package org.ordstat.cli.mixture;

import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.mixture.describe.Models;
import org.ordstat.mixture.describe.RowReports;
import org.ordstat.mixture.distribution.Draws;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.mixture.distribution.Sampler;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sample",
        description = "Draw from a mixture or its copula. --format csv gives the rows.",
        footer =
                "  ordstat mixture sample --mixing t:df=5 --dimension 2 --correlation equi:rho=0.6 --n 10 --format csv")
final class SampleCommand extends ReportingCommand {
    @Option(names = "--n", required = true, paramLabel = "N", description = "The number of draws.")
    int count;

    @Option(names = "--copula", description = "Make the margins uniform.")
    boolean copula;

    @Option(names = "--quasi", description = "Use shifted Sobol' points in place of independent ones.")
    boolean quasi;

    @Mixin
    ModelOptions model;

    @Override
    protected Report run(Invocation invocation) {
        Mixture mixture = model.mixture(invocation, 1);
        Sampler sampler =
                (copula ? Sampler.ofCopula(mixture) : Sampler.of(mixture)).withExecution(invocation.execution());
        Draws draws = (quasi ? sampler.withSobolPoints() : sampler).draw(count);
        return RowReports.addTo(
                        Report.titled(Wording.count(count, "draw") + " from " + (copula ? "the copula of " : "")
                                + Models.describe(mixture)),
                        draws,
                        mixture.names())
                .caveats(model.caveats())
                .qualifiedBy(mixture)
                .finding(
                        quasi
                                ? "The rows cover the distribution more evenly than independent draws would."
                                : "The rows are independent draws.");
    }
}
