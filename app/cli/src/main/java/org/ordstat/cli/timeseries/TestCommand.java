package org.ordstat.cli.timeseries;

import java.util.Locale;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.report.Report;
import org.ordstat.report.Wording;
import org.ordstat.tables.Observations;
import org.ordstat.timeseries.volatility.ChangeStatistic;
import org.ordstat.timeseries.volatility.Constancy;
import org.ordstat.timeseries.volatility.Segment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "test",
        description = "Test whether the volatility of a series is constant.",
        footer = "  ordstat timeseries test examples/data/prices.csv --returns log")
final class TestCommand extends ReportingCommand {
    @Mixin
    ConstancyOptions options;

    @Override
    protected Report run(Invocation invocation) {
        Observations data = options.read(invocation);
        Constancy result = options.test(invocation, data).test(data.column(0));
        Segments blocks = new Segments(data, result.blocks(), options.centre);
        String level = " at the " + Wording.percent(options.alpha) + " level.";
        return Report.titled("Test of constant " + options.subject() + " on " + Wording.count(data.size(), "value")
                        + " of " + data.names().get(0))
                .field("n", data.size())
                .show(
                        "statistic",
                        "statistic",
                        result.statistic(),
                        options.statistic.name().toLowerCase(Locale.ROOT))
                .show(
                        "p_value",
                        "p-value",
                        result.pValue(),
                        options.statistic == ChangeStatistic.CUSUM
                                ? "asymptotic"
                                : "± " + Wording.number(result.pError(), 2) + ", "
                                        + Wording.count(options.permutations, "permutation"))
                .field("p_error", result.pError())
                .field(
                        "block_estimates",
                        result.blocks().stream().map(Segment::estimate).toList())
                .table(blocks.table())
                .chart(() -> blocks.chart("block"))
                .warnings(data.warnings())
                .warnings(result.warnings())
                .finding(
                        result.pValue() <= options.alpha
                                ? "The " + options.subject() + " is not constant" + level
                                        + " The command timeseries breaks finds where it changes."
                                : "The series is consistent with a constant " + options.subject() + level);
    }
}
