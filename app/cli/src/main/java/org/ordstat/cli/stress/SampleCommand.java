package org.ordstat.cli.stress;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import org.ordstat.stress.describe.DrawReports;
import org.ordstat.stress.describe.LossTail;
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
        LossTail book = losses.read(invocation, file);
        ScenarioDraws draws = (dilate ? sampler.withDilation() : sampler)
                .withExecution(invocation.execution())
                .draw(book.history(), book.level(), count);
        return DrawReports.of(book, draws)
                .finding(
                        Sentence.of(
                                dilate
                                        ? "The scenarios are spread about the tail's mean as single periods are, so some lose less than the level."
                                        : "The scenarios show how unsure the tail's mean is. Single periods spread more widely: {dilate} matches them."));
    }
}
