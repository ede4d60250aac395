package org.ordstat.cli.stress;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import org.ordstat.stress.describe.HorizonReport;
import org.ordstat.stress.describe.LossTail;
import org.ordstat.stress.describe.ShortfallReport;
import org.ordstat.stress.reverse.Dependence;
import org.ordstat.stress.reverse.History;
import org.ordstat.stress.reverse.Horizon;
import org.ordstat.stress.reverse.Shortfall;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "shortfall",
        description =
                "Value at risk and expected shortfall, with each holding's part, and each factor's mean fall in that tail.",
        footer =
                "  ordstat stress shortfall examples/data/fund-returns.csv --weights 0.5,0.3,0.2 --quantile 0.8 --compare value,growth")
final class ShortfallCommand extends ReportingCommand {
    @Parameters(paramLabel = "FILE", description = LossOptions.FILE)
    Path file;

    @Option(names = "--confidence", paramLabel = "C", description = "The confidence level. Default: 0.95.")
    double confidence = 0.95;

    @Option(
            names = "--compare",
            split = ",",
            hideParamSyntax = true,
            paramLabel = "A,B,C",
            description = "Test the order of two factors' falls, or this order of more.")
    @Nullable
    List<String> compare;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "normal, laplace or t: add that distribution's values for large losses.")
    Shortfall.@Nullable Law law;

    @Option(names = "--df", paramLabel = "NU", description = "The degrees of freedom of --method t. Default: fitted.")
    @Nullable
    Double df;

    @Option(
            names = "--horizon",
            paramLabel = "H",
            description = "Simulate sums of H periods, with --filter from today's volatility. Default: 1.")
    int horizon = 1;

    @Mixin
    DependenceOption dependence;

    @Mixin
    LossOptions losses;

    @Override
    protected Report run(Invocation invocation) {
        invocation.usesOnlyIf(horizon == 1, Sentence.of("with {horizon}, which gives no intervals"), "confidence");
        if (!(confidence > 0 && confidence < 1)) {
            throw Sentence.refusal("{confidence} is {}, but must lie strictly between 0 and 1.", confidence);
        }
        if (df != null && law != Shortfall.Law.T) {
            throw Sentence.refusal("{df} belongs to {method t}.");
        }
        if (horizon != 1) {
            if (compare != null || law != null || dependence.kind == Dependence.SERIAL) {
                throw Sentence.refusal(
                        "{horizon} simulates, and has no intervals. Leave out {compare}, {method} and {dependence}; for periods that cluster, give {filter}.");
            }
            return overHorizon(invocation);
        }
        LossTail book = losses.read(invocation, file);

        Shortfall shortfall = (losses.quantile == null
                        ? Shortfall.atLoss(book.history(), book.level())
                        : Shortfall.atQuantile(book.history(), losses.quantile))
                .withDependence(dependence.kind)
                .withExecution(invocation.execution());
        return new ShortfallReport(book, df == null ? shortfall : shortfall.withDegreesOfFreedom(df), confidence)
                .of(law, compare == null ? List.of() : compare);
    }

    private Report overHorizon(Invocation invocation) {
        Horizon plain = Horizon.of(horizon).withExecution(invocation.execution());
        Optional<String> filter = losses.input.series.filter();
        Horizon periods = filter.map(plain::withFilter).orElse(plain);
        History history = losses.history(invocation, file, losses.input.series.unfiltered());
        return HorizonReport.of(
                losses.quantile == null
                        ? periods.beyond(history, Objects.requireNonNull(losses.loss))
                        : periods.atQuantile(history, losses.quantile),
                filter.map(name -> "of residuals, through " + name + " from today")
                        .orElse("of whole rows"));
    }
}
