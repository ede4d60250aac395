package org.ordstat.cli.stress;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.Takes;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import org.ordstat.stress.book.Holdings;
import org.ordstat.stress.describe.LossTail;
import org.ordstat.stress.describe.ModelReports;
import org.ordstat.stress.reverse.ReverseStressTest;
import org.ordstat.stress.skew.FactorLimits;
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
    LimitOptions limits;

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
        FactorLimits kept = limits.read(invocation);
        ReverseStressTest test = method.test(invocation, losses).withLimits(kept);
        LossTail book = losses.read(invocation, file);
        return method.reports(book, test.estimate(book.history(), book.level()), !kept.isEmpty())
                .scenario();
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
        SkewModel model = invocation.model(source, SkewModelFile::fromJson, SkewModelFile::open);
        List<String> factors = ModelReports.names(model);
        Holdings holdings =
                NamedAmounts.parse(invocation, "weights", losses.weights).matchedTo(factors);
        return ModelReports.scenario(
                model, holdings.portfolio(factors), level, limits.read(invocation), holdings.caveats());
    }
}
