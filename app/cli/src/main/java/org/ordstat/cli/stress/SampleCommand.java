package org.ordstat.cli.stress;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
import org.ordstat.spi.description.Sentence;
import org.ordstat.stress.reverse.ScenarioDraws;
import org.ordstat.stress.reverse.ScenarioSampler;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sample",
        description = "Draw new extreme scenarios from the observed ones. --format csv gives the rows.",
        footer =
                "  ordstat stress sample examples/data/fund-returns.csv --weights 0.5,0.3,0.2 --quantile 0.95 --n 500 --dilate")
final class SampleCommand extends ReportingCommand {
    enum Kind {
        DIRICHLET,
        REJECTION
    }

    @Parameters(paramLabel = "FILE", description = LossOptions.FILE)
    Path file;

    @Option(names = "--n", required = true, paramLabel = "N", description = "The number of scenarios.")
    int count;

    @Option(names = "--sampler", paramLabel = "S", description = "dirichlet (default) or rejection.")
    Kind kind = Kind.DIRICHLET;

    @Option(names = "--concentration", paramLabel = "A", description = "Of the Dirichlet weights. Default: 1.")
    @Nullable
    Double concentration;

    @Option(names = "--dilate", description = "Spread the scenarios as widely as the tail's rows.")
    boolean dilate;

    @Mixin
    LossOptions losses;

    @Override
    protected Report run(Invocation invocation) {
        if (kind == Kind.REJECTION && concentration != null) {
            throw Sentence.refusal("{concentration} belongs to {sampler dirichlet}.");
        }
        ScenarioSampler sampler = kind == Kind.REJECTION
                ? ScenarioSampler.rejection()
                : ScenarioSampler.dirichlet(concentration == null ? 1 : concentration);
        Book book = losses.read(invocation, file);
        ScenarioDraws draws = (dilate ? sampler.withDilation() : sampler)
                .withExecution(invocation.execution())
                .draw(book.history(), book.level(), count);
        ResultTable rows = ResultTable.ofRows(count).shownInText();
        IntStream.range(0, book.factors().size())
                .forEach(j -> rows.column(book.factors().name(j), row -> draws.get(row, j)));
        return book.report(Wording.count(count, "extreme scenario"))
                .qualifiedBy(draws)
                .field("draws", count)
                .show("mean", "mean", draws.mean())
                .field("covariance", draws.covariance())
                .table(rows)
                .chart(() -> chart(book, draws))
                .finding(
                        Sentence.of(
                                dilate
                                        ? "The scenarios are spread about the tail's mean as single periods are, so some lose less than the level."
                                        : "The scenarios show how unsure the tail's mean is. Single periods spread more widely: {dilate} matches them."));
    }

    private static Chart chart(Book book, ScenarioDraws draws) {
        Factors factors = book.factors();
        int second = Math.min(1, factors.size() - 1);
        List<double[]> rows = List.of(draws.rows());
        List<double[]> tail = List.of(book.history().tail(book.level()));
        return Chart.titled("The scenarios and the observed tail", factors.name(0), factors.name(second))
                .points("scenarios", PairPlots.column(rows, 0), PairPlots.column(rows, second))
                .highlights("tail", PairPlots.column(tail, 0), PairPlots.column(tail, second));
    }
}
