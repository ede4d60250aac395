package org.ordstat.cli.timeseries;

import java.util.Locale;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.report.Report;
import org.ordstat.report.Wording;
import org.ordstat.spi.description.Sentence;
import org.ordstat.tables.series.Observations;
import org.ordstat.timeseries.volatility.ChangeStatistic;
import org.ordstat.timeseries.volatility.Constancy;
import org.ordstat.timeseries.volatility.ConstancyTest;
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
        Observations data = options.input.read(invocation);
        ConstancyTest test = options.test(invocation, data);
        Constancy result = test.test(data.column(0));
        boolean garch = options.allowsForClusters();
        Segments blocks = new Segments(data, result.blocks(), options);
        String level = " at the " + Wording.percent(options.alpha) + " level.";
        return Report.titled((garch ? "Test of a stationary GARCH" : "Test of constant " + options.subject()) + " on "
                        + Wording.count(data.size(), "value") + " of "
                        + data.names().get(0))
                .field("column", data.names().get(0))
                .field("n", data.size())
                .field("null", options.nullModel.name().toLowerCase(Locale.ROOT))
                .show(
                        "statistic",
                        "statistic",
                        result.statistic(),
                        garch
                                ? "likelihood ratio for jumps in scale"
                                : options.statistic.name().toLowerCase(Locale.ROOT))
                .show(
                        "p_value",
                        "p-value",
                        result.pValue(),
                        options.statistic == ChangeStatistic.CUSUM && !garch
                                ? "asymptotic"
                                : "± " + Wording.number(result.pError(), 2) + ", "
                                        + Wording.count(test.permutations(), garch ? "simulation" : "permutation"))
                .field("p_error", result.pError())
                .field(
                        "block_estimates",
                        result.blocks().stream().map(Segment::estimate).toList())
                .table(blocks.table())
                .chart(() -> blocks.chart("block"))
                .caveats(data.caveats())
                .qualifiedBy(result)
                .caveats(options.caveats())
                .finding(Sentence.of(finding(result.pValue() <= options.alpha, level)));
    }

    private String finding(boolean rejected, String level) {
        if (options.allowsForClusters()) {
            return rejected
                    ? "A stationary GARCH does not explain the series" + level
                            + " The command timeseries breaks {null garch} finds where its scale jumps."
                    : "The series is consistent with a stationary GARCH" + level
                            + " With high persistence, a break cannot be told from a cluster.";
        }
        return rejected
                ? "The " + options.subject() + " is not constant" + level
                        + " The command timeseries breaks finds where it changes."
                : "The series is consistent with a constant " + options.subject() + level;
    }
}
