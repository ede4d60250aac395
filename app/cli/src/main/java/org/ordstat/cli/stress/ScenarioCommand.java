package org.ordstat.cli.stress;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.Takes;
import org.ordstat.report.Report;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.description.Sentence;
import org.ordstat.stress.reverse.RevaluedScenario;
import org.ordstat.stress.reverse.ReverseStressTest;
import org.ordstat.stress.reverse.StressEstimate;
import org.ordstat.stress.skew.Portfolio;
import org.ordstat.stress.skew.Scenario;
import org.ordstat.stress.skew.SkewModel;
import org.ordstat.stress.skew.SkewModelFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "scenario",
        description = "Find the most likely way to lose a given amount.",
        footer = "  ordstat stress scenario examples/data/fund-returns.csv --weights 0.5,0.3,0.2 --quantile 0.95")
final class ScenarioCommand extends ReportingCommand {
    @Parameters(paramLabel = "FILE", arity = "0..1", description = LossOptions.FILE)
    @Nullable
    Path file;

    @Takes(Takes.Kind.MODEL)
    @Option(
            names = "--model",
            paramLabel = "FILE",
            description = "A model that stress fit saved, or a normal or t one of mixture fit, in place of data.")
    @Nullable
    Path modelFile;

    @Mixin
    MethodOptions method;

    @Mixin
    LossOptions losses;

    @Override
    protected Report run(Invocation invocation) {
        if (file == null && modelFile != null) {
            return fromModel(invocation, modelFile);
        }
        if (file == null || modelFile != null) {
            throw Sentence.refusal("Give either a table or {model}.");
        }
        ReverseStressTest test = method.test(invocation, losses);
        Book book = losses.read(invocation, file);
        StressEstimate estimate = test.estimate(book.history(), book.level());
        return describe(
                        method.report("The most likely loss scenario", book, estimate),
                        book.factors(),
                        estimate.scenario(),
                        book.history().portfolio(),
                        book.level(),
                        estimate.scenarios())
                .chart(book::lossChart);
    }

    private Report fromModel(Invocation invocation, Path source) {
        Double level = losses.loss;
        if (level == null || losses.weights == null || losses.quantile != null || losses.lossColumn != null) {
            throw Sentence.refusal(
                    "{model} needs {weights} and {loss}. It has no rows for {quantile} or {loss-column}.");
        }
        if (method.isGiven() || !losses.input.columns.names().isEmpty()) {
            throw Sentence.refusal(
                    "{model} holds the whole model. Leave out {method}, {df}, {uncentred}, {penalized}, {surface} and {columns}.");
        }
        if (losses.gamma != null) {
            throw Sentence.refusal("{gamma} needs the rows themselves, and not {model}.");
        }
        if (losses.input.series.isFiltered()) {
            throw Sentence.refusal("{model} has no rows for {filter}. Filter them when the model is fitted.");
        }
        SkewModel model = invocation
                .caller()
                .model(source)
                .map(SkewModelFile::fromJson)
                .orElseGet(() -> open(invocation.input(source)));
        Factors factors = new Factors(
                model.names().isEmpty()
                        ? IntStream.rangeClosed(1, model.dimension())
                                .mapToObj(j -> "x" + j)
                                .toList()
                        : model.names());
        Holdings holdings = losses.holdings(invocation)
                .among(name -> factors.names().stream().anyMatch(name::equalsIgnoreCase));
        Portfolio portfolio = holdings.portfolio(factors, source.toString());
        Report report = Report.titled("The most likely loss scenario under a " + model.family() + " model")
                .field("columns", factors.names())
                .field("method", model.family().toString())
                .show("loss_level", "loss level", level)
                .caveats(holdings.caveats());
        Scenario scenario = Scenarios.underModel(report, model, portfolio, level);
        report.qualifiedBy(scenario)
                .field("scenario", scenario.move())
                .show(
                        "scenario_loss",
                        "loss in the scenario",
                        portfolio.loss(scenario.move()),
                        scenario.binding() ? "" : "the model's mode already loses enough");
        return describe(report, factors, scenario.move(), Optional.of(portfolio), level, List.of());
    }

    private static SkewModel open(Path source) {
        try {
            return SkewModelFile.read(source);
        } catch (IOException failure) {
            throw new InvalidInputException(
                    source + (Files.exists(source) ? " is not a file that can be read." : " does not exist."), failure);
        }
    }

    private static Report describe(
            Report report,
            Factors factors,
            double[] move,
            Optional<Portfolio> portfolio,
            double level,
            List<RevaluedScenario> all) {
        return report.table(WaysToLose.withOthers(
                        Scenarios.withHoldings(factors.table().column("scenario", move), move, portfolio), all))
                .chart(() -> Scenarios.chart(factors, move))
                .finding(Scenarios.finding(factors, move, portfolio, level) + WaysToLose.others(factors, all));
    }
}
