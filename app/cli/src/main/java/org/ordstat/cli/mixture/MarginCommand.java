package org.ordstat.cli.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "margin",
        description = "Quantiles and expected shortfalls of a standard coordinate, and of a saved model's own.",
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
        Report report = Report.titled("Standard margin of " + name)
                .field("probabilities", levels)
                .field("quantile", quantiles.toArray())
                .field("expected_shortfall", shortfalls.toArray())
                .table(ResultTable.ofRows(levels.length)
                        .column("probability", levels)
                        .column("quantile", quantiles::get)
                        .column("expected_shortfall", shortfalls::get)
                        .shownInText())
                .chart(() -> chart(name, mixture.margin()))
                .qualifiedBy(quantiles)
                .qualifiedBy(shortfalls)
                .caveats(
                        hasMean
                                ? List.of()
                                : List.of(Caveat.note(
                                        CaveatKind.HEAVY_TAILS,
                                        "The tails are so heavy that the expected shortfall is infinite.")))
                .finding("With location 0 and scale 1, a coordinate exceeds " + Wording.number(quantiles.get(0), 4)
                        + " with a chance of " + Wording.number(1 - levels[0], 3)
                        + (hasMean ? ", and then averages " + Wording.number(shortfalls.get(0), 4) : "") + ".");
        return model.saved == null ? report : addCoordinates(report, mixture, levels, quantiles, shortfalls);
    }

    private static Report addCoordinates(
            Report report, Mixture mixture, double[] levels, Values standardQuantiles, Values standardShortfalls) {
        List<String> names = mixture.names().isEmpty()
                ? IntStream.rangeClosed(1, mixture.dimension())
                        .mapToObj(j -> "x" + j)
                        .toList()
                : mixture.names();
        List<Margin> margins =
                IntStream.range(0, names.size()).mapToObj(mixture::margin).toList();
        List<Values> quantiles =
                margins.stream().map(margin -> margin.quantile(levels)).toList();
        List<Values> shortfalls =
                margins.stream().map(margin -> margin.lowerShortfall(levels)).toList();
        List<Map<String, Object>> coordinates = new ArrayList<>();
        for (int j = 0; j < names.size(); j++) {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("name", names.get(j));
            fields.put("quantile", quantiles.get(j).toArray());
            fields.put("lower_shortfall", shortfalls.get(j).toArray());
            coordinates.add(fields);
        }
        int count = levels.length;
        return report.field("coordinates", coordinates)
                .table(ResultTable.ofRows(names.size() * count)
                        .column("probability", row -> levels[row % count])
                        .column("quantile", row -> standardQuantiles.get(row % count))
                        .column("expected_shortfall", row -> standardShortfalls.get(row % count))
                        .column("coordinate", row -> names.get(row / count))
                        .column(
                                "own_quantile",
                                row -> quantiles.get(row / count).get(row % count))
                        .column(
                                "lower_shortfall",
                                row -> shortfalls.get(row / count).get(row % count))
                        .shownInText())
                .finding(
                        "In the data's units, " + names.get(0) + " falls below "
                                + Wording.number(quantiles.get(0).get(0), 4)
                                + " with a chance of " + Wording.number(levels[0], 3) + ", and then averages "
                                + Wording.number(shortfalls.get(0).get(0), 4)
                                + ". The columns quantile and expected_shortfall are for location 0 and scale 1, and the upper tail.");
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
