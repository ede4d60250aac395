package org.ordstat.cli.order;

import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.core.band.Band;
import org.ordstat.core.band.GoodnessOfFit;
import org.ordstat.core.describe.BandReports;
import org.ordstat.spi.description.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "band",
        description = "A simultaneous band for the order statistics, of exact level.",
        footer = "  ordstat order band --n 100 --dist normal --format csv")
final class BandCommand extends ReportingCommand {
    @Option(names = "--n", required = true, paramLabel = "N", description = "The sample size.")
    int n;

    @Option(names = "--exact", description = TestOptions.EXACT)
    boolean exact;

    @Mixin
    TestOptions options;

    @Override
    protected Report run(Invocation invocation) {
        GoodnessOfFit test = options.test(invocation.execution());
        Band band = (exact ? test.withExactLevels() : test).band(n);
        return BandReports.of(band);
    }
}
