package org.ordstat.cli.multitest;

import java.nio.file.Path;
import java.util.Map;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.OwnTable;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.multitest.describe.Claims;
import org.ordstat.multitest.screen.DiscoveryBound;
import org.ordstat.spi.columns.PValues;
import org.ordstat.spi.description.Report;
import org.ordstat.tables.column.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bound",
        description =
                "A confidence bound on the true discoveries in any set, even one chosen after seeing the p-values.",
        footer = "  ordstat multitest bound examples/data/p-values.csv --top 20")
final class BoundCommand extends ReportingCommand {
    enum Thresholds {
        SIMES,
        ELL
    }

    @Parameters(paramLabel = "FILE", description = "A table with the p-values in one column.")
    Path file;

    @Option(
            names = "--thresholds",
            paramLabel = "T",
            description = "simes (default), for strong effects; or ell, for many weak ones among independent tests.")
    Thresholds thresholds = Thresholds.SIMES;

    @Option(names = "--alpha", paramLabel = "A", description = "The probability that any bound fails. Default: 0.05.")
    double alpha = 0.05;

    @Mixin
    SetOptions sets;

    @Mixin
    PValueInput input;

    @Override
    protected Report run(Invocation invocation) {
        boolean simes = thresholds == Thresholds.SIMES;
        DiscoveryBound bound = input.written
                .applyTo(simes ? DiscoveryBound.simes() : DiscoveryBound.equalLocalLevels())
                .withAlpha(alpha)
                .withExecution(invocation.execution());
        Table table = input.table(invocation, file);
        PValues pValues = input.written.read(table, input.column, sets.columnsIn(table));
        Report report = pValues.addTo(Report.titled(
                "True discoveries, by " + (simes ? "Simes' thresholds" : "the band of equal local levels")));
        Claims.Choice choice = sets.choose(invocation, table, report::caveat);
        return new Claims(bound.on(pValues.forBounds()), sets.gamma)
                .addTo(report, choice, OwnTable.rowNames(table), Map.of("p_value", pValues.values()));
    }
}
