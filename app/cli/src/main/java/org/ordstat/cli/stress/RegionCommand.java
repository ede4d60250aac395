package org.ordstat.cli.stress;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.report.Report;
import org.ordstat.report.Wording;
import org.ordstat.spi.description.Sentence;
import org.ordstat.stress.likelihood.PointTest;
import org.ordstat.stress.reverse.History;
import org.ordstat.stress.reverse.ReverseStressTest;
import org.ordstat.stress.reverse.StressEstimate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "region",
        description = "The most likely way to lose, with its confidence intervals and regions.",
        footer = "  ordstat stress region examples/data/fund-returns.csv --weights 0.5,0.3,0.2 --quantile 0.95")
final class RegionCommand extends ReportingCommand {
    @Parameters(paramLabel = "FILE", description = LossOptions.FILE)
    Path file;

    @Option(names = "--confidence", paramLabel = "C", description = "The confidence level. Default: 0.95.")
    double confidence = 0.95;

    @Option(names = "--simultaneous", description = "Give intervals that hold for all factors at once.")
    boolean simultaneous;

    @Option(
            names = "--pair",
            split = ",",
            hideParamSyntax = true,
            paramLabel = "A,B",
            description = "Add the contour of these two factors.")
    @Nullable
    List<String> pair;

    @Option(names = "--points", paramLabel = "N", description = "The contour's number of rays. Default: 200.")
    int points = 200;

    @Option(
            names = "--test",
            paramLabel = "a,b",
            description = "Test a point of the pair's plane, or without --pair a whole scenario.")
    @Nullable
    NumberList candidate;

    @Option(
            names = "--subspace",
            paramLabel = "K",
            description = "Pick K scenarios along the line on which skewness would move the estimate.")
    @Nullable
    Integer subspace;

    @Option(
            names = "--bootstrap",
            paramLabel = "B",
            description = "The number of bootstrap samples under a model, --gamma or --surface. Default: 1000.")
    @Nullable
    Integer bootstrap;

    @Mixin
    DependenceOption dependence;

    @Mixin
    MethodOptions method;

    @Mixin
    LossOptions losses;

    @Override
    protected Report run(Invocation invocation) {
        if (!(confidence > 0 && confidence < 1)) {
            throw Sentence.refusal("{confidence} is {}, but must lie strictly between 0 and 1.", confidence);
        }
        ReverseStressTest test = method.test(invocation, losses).withDependence(dependence.kind);
        test = bootstrap == null ? test : test.withBootstrap(bootstrap);
        Book book = losses.read(invocation, file);
        Factors factors = book.factors();
        History history = book.history();
        int[] plane = pair == null ? IntStream.range(0, factors.size()).toArray() : factors.pair("pair", pair);
        double[] point = candidate == null
                ? null
                : new Factors(IntStream.of(plane).mapToObj(factors::name).toList())
                        .values("test", candidate, "the region");
        List<double[]> line =
                subspace == null ? List.of() : List.of(test.subspace(history, book.level(), confidence, subspace));

        StressEstimate estimate = test.estimate(history, book.level());
        double[] move = estimate.scenario();
        Intervals intervals = Intervals.of(factors, estimate.region(), confidence, simultaneous);
        Report report = intervals.addTo(
                method.report("Reverse stress test", book, estimate), "The most likely scenario", "move");
        dependence.addTo(report.field("simultaneous", simultaneous));
        String finding = Scenarios.finding(factors, move, history.portfolio(), book.level())
                + (estimate.scenarios().size() > 1
                        ? WaysToLose.others(factors, estimate.scenarios())
                                + " The intervals are those of the first way alone."
                        : certainty(intervals));
        if (pair != null) {
            report.caveats(intervals.region().select(plane).jointCaveats())
                    .field("pair", IntStream.of(plane).mapToObj(factors::name).toList())
                    .field("contour", intervals.region().select(plane).contour(confidence, points));
        }
        if (point != null) {
            report.caveats(intervals.region().select(plane).jointCaveats());
            finding += " The tested point lies "
                    + (addTest(report, "test", intervals.region().select(plane).test(point)) < 1 - confidence
                            ? "outside"
                            : "inside")
                    + " the " + intervals.percent() + " region.";
        }
        if (!line.isEmpty()) {
            report.field("subspace", line)
                    .line("subspace, from", amounts(factors, line.get(0)), "")
                    .line(
                            "subspace, to",
                            amounts(factors, line.get(line.size() - 1)),
                            Wording.count(line.size(), "scenario"));
        }
        PairPlots plots = new PairPlots(intervals, List.of(history.rows()), List.of(history.tail(book.level())));
        List<int[]> pairs =
                pair == null ? PairPlots.leading(Scenarios.byImportance(move, history.portfolio())) : List.of(plane);
        return report.table(Scenarios.withHoldings(
                        intervals.addTo(factors.table().column("scenario", move)), move, history.portfolio()))
                .charts(() -> pairs.stream().map(plots::of).toList())
                .charts(() -> pairs.stream()
                        .limit(1)
                        .map(two -> plots.closeUp(two)
                                .points("subspace", plots.shown(line, two[0]), plots.shown(line, two[1])))
                        .toList())
                .chart(book::lossChart)
                .finding(finding);
    }

    private static String amounts(Factors factors, double[] move) {
        return Arrays.stream(move).mapToObj(factors::amount).collect(Collectors.joining(", "));
    }

    /** Returns the p-value. */
    static double addTest(Report report, String key, PointTest test) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("statistic", test.statistic());
        fields.put("df", test.degreesOfFreedom());
        fields.put("p_value", test.pValue());
        report.field(key, fields)
                .line(
                        "p-value of the " + key,
                        test.pValue(),
                        Double.isInfinite(test.statistic())
                                ? "no weighting of the data gives this point"
                                : "statistic " + Wording.number(test.statistic(), 3));
        return test.pValue();
    }

    private static String certainty(Intervals intervals) {
        String open = intervals.namesWhere(j -> intervals.byFactor().get(j).contains(0));
        return " At " + intervals.percent()
                + (intervals.simultaneous()
                        ? " confidence for all factors at once, "
                        : " confidence for one factor at a time, ")
                + (open.isEmpty()
                        ? intervals.simultaneous() ? "every move's direction is clear." : "no interval holds 0."
                        : "the direction is in doubt for " + open + ".");
    }
}
