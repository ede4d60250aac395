package org.ordstat.cli.multitest;

import java.nio.file.Path;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.multitest.screen.Discoveries;
import org.ordstat.multitest.screen.DiscoveryBound;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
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

    @Option(names = "--alpha", paramLabel = "A", description = "The chance that any bound fails. Default: 0.05.")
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
        SetOptions.Choice choice = sets.choose(invocation, table, report);
        Discoveries found = bound.on(pValues.forBounds());
        report.show("m", "hypotheses", found.hypotheses()).table(() -> topLists(table, pValues, found));
        return report.finding(choice.claim(found, "hypotheses"))
                .chart(() -> sets.chart(found))
                .qualifiedBy(found);
    }

    private static ResultTable topLists(Table table, PValues pValues, Discoveries found) {
        int[] ranking = found.ranking();
        IntFunction<@Nullable Object> names = SetOptions.names(table);
        return ResultTable.ofRows(ranking.length)
                .column("rank", rank -> rank + 1)
                .column("name", rank -> names.apply(ranking[rank]))
                .column("p_value", rank -> pValues.values[ranking[rank]])
                .column("true_discoveries", rank -> found.top(rank + 1).trueDiscoveries())
                .column("fdp_bound", rank -> found.top(rank + 1).fdpBound());
    }
}
