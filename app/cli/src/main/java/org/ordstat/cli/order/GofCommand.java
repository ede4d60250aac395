package org.ordstat.cli.order;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.cli.shell.ColumnOption;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.core.band.Fit;
import org.ordstat.core.band.GoodnessOfFit;
import org.ordstat.core.band.Rounding;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
import org.ordstat.tables.Observations;
import org.ordstat.tables.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "gof",
        description = "Test whether values come from a given distribution, with an exact p-value.",
        footer = "  ordstat order gof examples/data/p-values.csv --statistic ks")
final class GofCommand extends ReportingCommand {
    @Parameters(paramLabel = "FILE", description = "A table with the values in one column.")
    Path file;

    @Mixin
    ColumnOption column;

    @Option(
            names = "--rounded",
            description =
                    "Take each value as the interval of its written digits. It is on if a value lies on the edge of the support.")
    boolean rounded;

    @Mixin
    TableOptions input;

    @Mixin
    TestOptions options;

    @Override
    protected Report run(Invocation invocation) {
        Table table = input.read(invocation, file, column.names());
        Observations data = Observations.of(table, List.of(column.pick(table)));
        double[] values = data.column(0);
        GoodnessOfFit test = options.test(invocation.execution());
        Fit fit = (rounded ? test.withRounding(Rounding.asWritten()) : test).test(values);
        int[] outside = IntStream.concat(IntStream.of(fit.below()), IntStream.of(fit.above()))
                .map(index -> index + 1)
                .sorted()
                .toArray();
        return Report.titled(options.title("test of", values.length))
                .field("n", values.length)
                .show("statistic", "statistic", fit.statistic())
                .field("p_value", fit.pValue())
                .field("log10_p_value", fit.log10PValue())
                .line(
                        "p-value",
                        Wording.chance(fit.pValue(), fit.log10PValue()),
                        fit.isRounded() ? "with equal values spread over their rounding" : "exact")
                .field("rounded", fit.isRounded())
                .field("rejected", fit.rejected())
                .field("critical_value", fit.band().criticalValue())
                .field("outside", outside)
                .table(() -> table(fit, outside))
                .chart(() -> quantilePlot(fit, outside, data.names().get(0)))
                .warnings(data.warnings())
                .warnings(fit.warnings())
                .finding(finding(fit));
    }

    private static ResultTable table(Fit fit, int[] outside) {
        double[] sorted = fit.sorted();
        return ResultTable.ofRows(sorted.length)
                .column("rank", row -> row + 1)
                .column("value", sorted)
                .column("lower", fit.band().lower())
                .column("upper", fit.band().upper())
                .column("outside", row -> Arrays.binarySearch(outside, row + 1) >= 0);
    }

    private Chart quantilePlot(Fit fit, int[] outside, String name) {
        double[] expected = fit.band().expected();
        double[] sorted = fit.placed();
        double[] inside = fit.placed();
        IntStream.of(outside).forEach(rank -> inside[rank - 1] = Double.NaN);
        return options.bandChart("Q-Q plot", "observed " + name, fit.band(), expected)
                .points("within the band", expected, inside)
                .highlights(
                        "outside the band",
                        IntStream.of(outside)
                                .mapToDouble(rank -> expected[rank - 1])
                                .toArray(),
                        IntStream.of(outside)
                                .mapToDouble(rank -> sorted[rank - 1])
                                .toArray());
    }

    private String finding(Fit fit) {
        String level = " at the " + Wording.percent(options.alpha) + " level";
        if (!fit.rejected()) {
            return "The data are consistent with this distribution" + level + ": every value lies within the band.";
        }
        return "The data do not fit this distribution" + level + "." + departure(fit.below(), "below")
                + departure(fit.above(), "above");
    }

    private static String departure(int[] indices, String side) {
        if (indices.length == 0) {
            return "";
        }
        return indices.length == 1
                ? " The value of rank " + Wording.count(indices[0] + 1) + " lies " + side + " the band."
                : " Of the ranks " + Wording.count(indices[0] + 1) + " to "
                        + Wording.count(indices[indices.length - 1] + 1) + ", "
                        + (indices[indices.length - 1] - indices[0] < indices.length
                                ? "all"
                                : Wording.count(indices.length) + " values")
                        + " lie " + side + " the band.";
    }
}
