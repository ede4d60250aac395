package org.ordstat.cli.mixture;

import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.mixture.describe.TailReports;
import org.ordstat.mixture.distribution.DistanceLaw;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "distance",
        description = "The distribution of the squared Mahalanobis distance.",
        footer = "  ordstat mixture distance --mixing pareto:alpha=2.5 --dimension 10 --at 20,100 --probabilities 0.99")
final class DistanceCommand extends ReportingCommand {
    @Option(names = "--at", paramLabel = "X,X", description = "Where to give the distribution function and density.")
    @Nullable
    NumberList at;

    @Option(names = "--probabilities", paramLabel = "P,P", description = "The quantiles to give.")
    @Nullable
    NumberList probabilities;

    @Mixin
    ModelOptions model;

    @Override
    protected Report run(Invocation invocation) {
        invocation.usesOnlyIf(false, Sentence.of("on the distances"), "location");
        if (at == null && probabilities == null) {
            throw Sentence.refusal("Give {at}, {probabilities} or both.");
        }
        DistanceLaw law = model.distanceLaw(invocation);
        return TailReports.ofDistance(
                law,
                at == null ? new double[0] : at.values(),
                probabilities == null ? new double[0] : probabilities.values(),
                model.caveats());
    }
}
