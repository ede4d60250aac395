package org.ordstat.cli.order;

import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.core.band.Band;
import org.ordstat.core.band.GoodnessOfFit;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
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
        double[] lower = band.lower();
        double[] upper = band.upper();
        return Report.titled(options.title("band for", n))
                .show("critical_value", "critical value", band.criticalValue())
                .show(
                        "level",
                        "level",
                        band.level(),
                        band.levelError() == 0
                                ? "exact"
                                : "extrapolated, error " + Wording.number(band.levelError(), 1))
                .field("level_error", band.levelError())
                .qualifiedBy(band)
                .field("lower", lower)
                .field("upper", upper)
                .table(ResultTable.ofRows(n)
                        .column("rank", row -> row + 1)
                        .column("lower", lower)
                        .column("upper", upper)
                        .shownInText())
                .chart(() -> options.bandChart("The band", "sorted value", band, band.expected()))
                .finding("A sorted sample from this distribution leaves the band somewhere with a chance of "
                        + Wording.percent(band.level()) + ".");
    }
}
