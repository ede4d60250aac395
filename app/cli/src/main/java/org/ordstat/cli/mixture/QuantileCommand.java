package org.ordstat.cli.mixture;

import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.mixture.describe.BoxReports;
import org.ordstat.mixture.distribution.CommonLimit;
import org.ordstat.mixture.distribution.CommonQuantile;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.spi.Tail;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "quantile",
        description = "The limit that all coordinates keep with a given probability, such as Dunnett's critical value.",
        footer =
                "  ordstat mixture quantile --mixing t:df=20 --dimension 3 --correlation equi:rho=0.5 --probability 0.95")
final class QuantileCommand extends ReportingCommand {
    @Option(
            names = "--probability",
            required = true,
            paramLabel = "P",
            description = "The probability that all keep the limit.")
    double probability;

    @Option(
            names = "--sides",
            paramLabel = "1|2",
            description = "1 (default) bounds the coordinates, and 2 their absolute values.")
    int sides = 1;

    @Option(
            names = "--abs-tol",
            paramLabel = "E",
            description = "The limit's largest error. Default: 0.002 times the largest scale.")
    @Nullable
    Double tolerance;

    @Mixin
    ModelOptions model;

    @Override
    protected Report run(Invocation invocation) {
        Mixture mixture = model.mixture(invocation, 0);
        if (sides != 1 && sides != 2) {
            throw Sentence.refusal("{sides} is {}, but must be 1 or 2.", sides);
        }
        CommonQuantile search = CommonQuantile.of(mixture)
                .withTail(sides == 2 ? Tail.BOTH : Tail.UPPER)
                .withExecution(invocation.execution());
        CommonLimit limit = (tolerance == null ? search : search.withTolerance(tolerance)).at(probability);
        return BoxReports.ofQuantile(mixture, limit, probability, sides, model.caveats());
    }
}
