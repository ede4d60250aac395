package org.ordstat.cli.mixture;

import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.mixture.describe.TailReports;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "margin",
        description = "Quantiles and expected shortfalls of a standard coordinate, and of a saved model's own.",
        footer = "  ordstat mixture margin --mixing inverse-burr:nu1=2,nu2=2 --probabilities 0.95,0.99")
final class MarginCommand extends ReportingCommand {
    @Option(
            names = "--probabilities",
            required = true,
            paramLabel = "P,P",
            description = "The levels, strictly between 0 and 1.")
    NumberList probabilities;

    @Mixin
    ModelOptions model;

    @Override
    protected Report run(Invocation invocation) {
        invocation.usesOnlyIf(false, Sentence.of("on the standardised margin"), "location", "dimension");
        return TailReports.ofMargin(model.mixture(invocation, 2), probabilities.values(), model.saved != null);
    }
}
