package org.ordstat.cli.order;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.core.band.Fit;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
import org.ordstat.spi.InvalidInputException;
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

    @Option(names = "--column", paramLabel = "NAME", description = "The column, if there are several.")
    @Nullable
    String column;

    @Mixin
    TestOptions options;

    @Override
    protected Report run(Invocation invocation) {
        Table table = Table.read(file);
        if (column == null && table.columnNames().size() > 1) {
            throw new InvalidInputException(
                    "Pick one of " + String.join(", ", table.columnNames()) + " with --column.");
        }
        double[] all = table.numbers(column == null ? table.columnNames().get(0) : column);
        double[] values =
                Arrays.stream(all).filter(value -> !Double.isNaN(value)).toArray();
        Fit fit = options.test(invocation.execution()).test(values);
        int[] outside = IntStream.concat(IntStream.of(fit.below()), IntStream.of(fit.above()))
                .map(index -> index + 1)
                .sorted()
                .toArray();
        return Report.titled(options.title("test of", values.length))
                .field("n", values.length)
                .show("statistic", "statistic", fit.statistic())
                .field("p_value", fit.pValue())
                .field("log10_p_value", fit.log10PValue())
                .line("p-value", Wording.chance(fit.pValue(), fit.log10PValue()), "exact")
                .field("rejected", fit.rejected())
                .field("critical_value", fit.band().criticalValue())
                .field("outside", outside)
                .table(ResultTable.ofRows(values.length)
                        .column("rank", row -> row + 1)
                        .column("value", fit.sorted())
                        .column("lower", fit.band().lower())
                        .column("upper", fit.band().upper())
                        .column("outside", row -> Arrays.binarySearch(outside, row + 1) >= 0))
                .warnings(
                        all.length == values.length
                                ? List.of()
                                : List.of(
                                        "Left out " + Wording.count(all.length - values.length, "missing value") + "."))
                .warnings(fit.warnings())
                .finding(finding(fit));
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
                : " " + Wording.count(indices.length) + " values lie " + side + " the band, between ranks "
                        + Wording.count(indices[0] + 1) + " and " + Wording.count(indices[indices.length - 1] + 1)
                        + ".";
    }
}
