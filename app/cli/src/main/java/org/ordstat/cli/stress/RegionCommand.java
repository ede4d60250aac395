package org.ordstat.cli.stress;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import org.ordstat.stress.describe.EstimateReports;
import org.ordstat.stress.describe.Factors;
import org.ordstat.stress.describe.LossTail;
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
        invocation.usesOnlyIf(
                method.needsBootstrap(losses), Sentence.of("on the intervals of this method"), "bootstrap");
        invocation.usesOnlyIf(pair != null, Sentence.of("without {pair}"), "points");
        if (!(confidence > 0 && confidence < 1)) {
            throw Sentence.refusal("{confidence} is {}, but must lie strictly between 0 and 1.", confidence);
        }
        ReverseStressTest test = method.test(invocation, losses).withDependence(dependence.kind);
        test = bootstrap == null ? test : test.withBootstrap(bootstrap);
        LossTail book = losses.read(invocation, file);
        Factors factors = book.factors();
        History history = book.history();
        int[] plane = pair == null ? Indices.below(factors.size()) : factors.pair("pair", pair);
        double[] point = candidate == null
                ? null
                : new Factors(Lists.at(plane, factors::name)).values("test", candidate.values(), "the region");
        List<double[]> line =
                subspace == null ? List.of() : List.of(test.subspace(history, book.level(), confidence, subspace));

        StressEstimate estimate = test.estimate(history, book.level());
        return method.reports(book, estimate, false)
                .region(new EstimateReports.Asked(
                        confidence, simultaneous, pair == null ? null : plane, points, point, line));
    }
}
