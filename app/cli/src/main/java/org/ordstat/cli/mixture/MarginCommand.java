package org.ordstat.cli.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.mixture.distribution.Margin;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.mixture.distribution.Values;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "margin",
        description = "Quantiles and expected shortfalls of one standard coordinate.",
        footer = "  ordstat mixture margin --mixing inverse-burr:nu1=2,nu2=2 --probabilities 0.95,0.99")
final class MarginCommand extends ReportingCommand {
    @Option(
            names = "--probabilities",
            required = true,
            paramLabel = "P,P",
            description = "The levels, strictly between 0 and 1.")
    NumberList probabilities;

    @Mixin
    ModelOptions model;

    @Override
    protected Report run(Invocation invocation) {
        Mixture mixture = model.mixture(invocation, 2);
        String name = ModelOptions.lawOf(mixture);
        double[] levels = probabilities.values();
        Values shortfalls = mixture.margin().expectedShortfall(levels);
        Values quantiles = mixture.margin().quantile(levels);
        boolean hasMean = Double.isFinite(shortfalls.get(0));
        return Report.titled("Standard margin of " + name)
                .field("probabilities", levels)
                .field("quantile", quantiles.toArray())
                .field("expected_shortfall", shortfalls.toArray())
                .table(ResultTable.ofRows(levels.length)
                        .column("probability", levels)
                        .column("quantile", quantiles::get)
                        .column("expected_shortfall", shortfalls::get)
                        .shownInText())
                .chart(() -> chart(name, mixture.margin()))
                .warnings(Stream.of(quantiles, shortfalls)
                        .flatMap(values -> values.warnings().stream())
                        .distinct()
                        .toList())
                .warnings(
                        hasMean
                                ? List.of()
                                : List.of("The tails are so heavy that the expected shortfall is infinite."))
                .finding("With location 0 and scale 1, a coordinate exceeds " + Wording.number(quantiles.get(0), 4)
                        + " with a chance of " + Wording.number(1 - levels[0], 3)
                        + (hasMean ? ", and then averages " + Wording.number(shortfalls.get(0), 4) : "") + ".");
    }

    private static Chart chart(String name, Margin margin) {
        double[] tails = IntStream.rangeClosed(0, 40)
                .mapToDouble(k -> Math.pow(10, -4 + 0.09 * k))
                .toArray();
        double[] levels = Arrays.stream(tails).map(tail -> 1 - tail).toArray();
        return Chart.titled("Upper tail of " + name, "chance of exceeding the quantile", "value")
                .logX()
                .line("quantile", tails, margin.quantile(levels).toArray())
                .line(
                        "expected shortfall",
                        tails,
                        margin.expectedShortfall(levels).toArray())
                .dashed(
                        "normal quantile",
                        tails,
                        Margin.of(MixingLaw.named("normal")).quantile(levels).toArray());
    }
}
