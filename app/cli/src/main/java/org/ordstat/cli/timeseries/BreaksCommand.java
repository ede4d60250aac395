package org.ordstat.cli.timeseries;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.report.Positions;
import org.ordstat.report.Report;
import org.ordstat.report.Wording;
import org.ordstat.spi.description.Sentence;
import org.ordstat.tables.series.Observations;
import org.ordstat.timeseries.volatility.Feature;
import org.ordstat.timeseries.volatility.Locator;
import org.ordstat.timeseries.volatility.OptimalPartition;
import org.ordstat.timeseries.volatility.RecursiveSplitting;
import org.ordstat.timeseries.volatility.Regimes;
import org.ordstat.timeseries.volatility.Segment;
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

    @Option(names = "--margin", paramLabel = "N", description = "The least length of a regime. Default: 5.")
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
        if (penalty != null && method != Method.OPTIMAL) {
            throw Sentence.refusal("{penalty} is for {method optimal}. The recursive method takes {alpha}.");
        }
        if (options.allowsForClusters() && method == Method.OPTIMAL) {
            throw Sentence.refusal(
                    "{null garch} is for {method recursive}. The optimal partition makes no test, and takes the values to be independent.");
        }
        Observations data = options.input.read(invocation);
        Regimes regimes = method == Method.OPTIMAL
                ? optimal(invocation).split(data.column(0))
                : RecursiveSplitting.of(options.test(invocation, data))
                        .withAlpha(options.alpha)
                        .withLocator(locator)
                        .withMargin(margin)
                        .withMinLength(minLength)
                        .withMaxDepth(maxDepth)
                        .split(data.column(0));
        int[] breaks = regimes.breaks();
        List<String> labels = IntStream.of(breaks)
                .mapToObj(position -> data.label(position - 1))
                .toList();
        Segments segments = new Segments(data, regimes.segments(), options);
        return Report.titled("Breaks in the " + options.subject() + " of "
                        + data.names().get(0) + ", " + Wording.count(data.size(), "value"))
                .field("column", data.names().get(0))
                .field("n", data.size())
                .field("null", options.nullModel.name().toLowerCase(Locale.ROOT))
                .field(
                        "breaks",
                        Positions.of(
                                IntStream.of(breaks).map(count -> count - 1).toArray()))
                .show("labels", "breaks after", labels)
                .field(
                        "segments",
                        regimes.segments().stream().map(BreaksCommand::fields).toList())
                .show("cost", "cost", regimes.cost())
                .table(segments.table().shownInText())
                .chart(() -> segments.chart("regime"))
                .caveats(data.caveats())
                .qualifiedBy(regimes)
                .caveats(options.caveats())
                .finding(finding(regimes, data));
    }

    private OptimalPartition optimal(Invocation invocation) {
        OptimalPartition partition = OptimalPartition.of(Feature.named(options.feature))
                .withMargin(margin)
                .withExecution(invocation.execution());
        partition = options.centre ? partition.withCentring() : partition;
        return penalty == null ? partition : partition.withPenalty(penalty);
    }

    private static Map<String, Object> fields(Segment segment) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("from", Positions.of(segment.from()));
        fields.put("to", Positions.of(segment.to() - 1));
        fields.put("volatility", segment.volatility());
        fields.put("estimate", segment.estimate());
        return fields;
    }

    private String finding(Regimes regimes, Observations data) {
        if (regimes.segments().size() == 1) {
            return "No break in the " + options.subject() + " was found."
                    + (options.allowsForClusters()
                            ? " A stationary GARCH explains the series; with high persistence, a break cannot be told from a cluster."
                            : "");
        }
        Segment highest = regimes.segments().stream()
                .max(Comparator.comparingDouble(Segment::estimate))
                .orElseThrow();
        return "The series falls into " + regimes.segments().size() + " regimes. The " + options.subject()
                + " is highest from " + data.label(highest.from()) + " to " + data.label(highest.to() - 1) + ".";
    }
}
