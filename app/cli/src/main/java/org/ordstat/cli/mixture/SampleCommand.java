package org.ordstat.cli.mixture;

import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.mixture.distribution.Draws;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.mixture.distribution.Sampler;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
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
        List<String> names = mixture.names().isEmpty()
                ? IntStream.rangeClosed(1, mixture.dimension())
                        .mapToObj(j -> "x" + j)
                        .toList()
                : mixture.names();
        ResultTable table = ResultTable.ofRows(count).shownInText();
        IntStream.range(0, names.size()).forEach(j -> table.column(names.get(j), row -> draws.get(row, j)));
        return Report.titled(Wording.count(count, "draw") + " from " + (copula ? "the copula of " : "")
                        + ModelOptions.describe(mixture))
                .field("n", count)
                .show("mean", "mean", draws.mean())
                .field("covariance", draws.covariance())
                .table(table)
                .chart(() -> names.size() == 1
                        ? Chart.titled("The draws", "draw", names.get(0))
                                .points(
                                        "draws",
                                        IntStream.rangeClosed(1, count)
                                                .asDoubleStream()
                                                .toArray(),
                                        draws.column(0))
                        : Chart.titled("The first two coordinates", names.get(0), names.get(1))
                                .points("draws", draws.column(0), draws.column(1)))
                .caveats(model.caveats())
                .qualifiedBy(mixture)
                .finding(
                        quasi
                                ? "The rows cover the law more evenly than independent draws would."
                                : "The rows are independent draws.");
    }
}
