package org.ordstat.cli.timeseries;

import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.spi.description.Report;
import org.ordstat.tables.series.Observations;
import org.ordstat.timeseries.describe.BreakReports;
import org.ordstat.timeseries.volatility.ConstancyTest;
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
        return BreakReports.of(
                test.test(data), options.subject(data), options.statistic, test.permutations(), options.alpha);
    }
}
