package org.ordstat.cli.timeseries;

import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import org.ordstat.tables.series.Observations;
import org.ordstat.timeseries.describe.BreakReports;
import org.ordstat.timeseries.volatility.Feature;
import org.ordstat.timeseries.volatility.Locator;
import org.ordstat.timeseries.volatility.OptimalPartition;
import org.ordstat.timeseries.volatility.RecursiveSplitting;
import org.ordstat.timeseries.volatility.Regimes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "breaks",
        description = "Find the dates at which the volatility of a series changes.",
        footer = "  ordstat timeseries breaks examples/data/prices.csv --returns log")
final class BreaksCommand extends ReportingCommand {
    enum Method {
        RECURSIVE,
        OPTIMAL
    }

    @Option(
            names = "--method",
            paramLabel = "M",
            description = "recursive (default): test, cut and go on; or optimal: the best of all partitions.")
    Method method = Method.RECURSIVE;

    @Option(names = "--margin", paramLabel = "N", description = "The smallest length of a regime. Default: 5.")
    int margin = 5;

    @Option(
            names = "--locate",
            paramLabel = "L",
            description = "recursive: cut by likelihood (default), contrast or block.")
    Locator locator = Locator.LIKELIHOOD;

    @Option(
            names = "--min-length",
            paramLabel = "N",
            description = "recursive: the shortest part that is tested again. Default: 50.")
    int minLength = 50;

    @Option(names = "--max-depth", paramLabel = "N", description = "recursive: the most levels of cuts.")
    int maxDepth = Integer.MAX_VALUE;

    @Option(names = "--penalty", paramLabel = "P", description = "optimal: the price of a break. Default: 3 ln n.")
    @Nullable
    Double penalty;

    @Mixin
    ConstancyOptions options;

    @Override
    protected Report run(Invocation invocation) {
        invocation.usesOnlyIf(
                method == Method.RECURSIVE,
                Sentence.of("on the optimal partition, which makes no test"),
                "locate",
                "min-length",
                "max-depth",
                "alpha",
                "statistic",
                "weight",
                "blocks",
                "block-ends",
                "permutations");
        if (penalty != null && method != Method.OPTIMAL) {
            throw Sentence.refusal("{penalty} is for {method optimal}. The recursive method takes {alpha}.");
        }
        if (options.allowsForClusters() && method == Method.OPTIMAL) {
            throw Sentence.refusal(
                    "{null garch} is for {method recursive}. The optimal partition makes no test, and takes the values to be independent.");
        }
        Observations data = options.input.read(invocation);
        Regimes regimes = method == Method.OPTIMAL
                ? optimal(invocation).split(data)
                : RecursiveSplitting.of(options.test(invocation, data))
                        .withAlpha(options.alpha)
                        .withLocator(locator)
                        .withMargin(margin)
                        .withMinLength(minLength)
                        .withMaxDepth(maxDepth)
                        .split(data);
        return BreakReports.of(regimes, options.subject(data));
    }

    private OptimalPartition optimal(Invocation invocation) {
        OptimalPartition partition = OptimalPartition.of(Feature.named(options.feature))
                .withMargin(margin)
                .withExecution(invocation.execution());
        partition = options.centre ? partition.withCentring() : partition;
        return penalty == null ? partition : partition.withPenalty(penalty);
    }
}
