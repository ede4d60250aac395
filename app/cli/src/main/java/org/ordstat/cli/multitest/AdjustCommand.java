package org.ordstat.cli.multitest;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.OwnTable;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.multitest.describe.AdjustmentReports;
import org.ordstat.multitest.procedure.Adjustment;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.spi.columns.PValues;
import org.ordstat.spi.description.InputRows;
import org.ordstat.spi.description.Report;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "adjust",
        description = "Apply a multiple test to p-values. As CSV: your table with two more columns.",
        footer = "  ordstat multitest adjust examples/data/p-values.csv --method bh")
final class AdjustCommand extends ReportingCommand {
    @Parameters(paramLabel = "FILE", description = "A table with the p-values in one column.")
    Path file;

    @Mixin
    PValueInput input;

    @Mixin
    ProcedureOptions options;

    @Option(
            names = "--weight-column",
            paramLabel = "COLUMN",
            description = "Prior weights, for bonferroni, bh and by. They must not come from the p-values.")
    @Nullable
    String weightColumn;

    @Override
    protected Report run(Invocation invocation) {
        Procedure procedure = input.written.applyTo(options.procedure()).withExecution(invocation.execution());
        Table table = input.table(invocation, file);
        Column weights = weightColumn == null ? null : table.column(weightColumn);
        PValues pValues = input.written.read(
                table, input.column, Stream.ofNullable(weights).toArray(Column[]::new));
        double[] values = pValues.values();
        Adjustment adjustment = weights == null
                ? pValues.logs().map(logs -> procedure.adjust(values, logs)).orElseGet(() -> procedure.adjust(values))
                : pValues.logs()
                        .map(logs -> procedure.adjustWeighted(values, logs, pValues.weights(weights)))
                        .orElseGet(() -> procedure.adjustWeighted(values, pValues.weights(weights)));
        return AdjustmentReports.addTo(
                        pValues.addTo(Report.titled(options.title())),
                        adjustment,
                        () -> OwnTable.copy(table),
                        name -> OwnTable.freeName(table, name))
                .following(InputRows.all(table.name()), "adjusted", "log10_adjusted", "rejected", "table")
                .chart(() -> weights == null
                        ? AdjustmentReports.sorted(values, procedure, adjustment.hypotheses(), adjustment.rejections())
                        : AdjustmentReports.weighted(pValues, weights.numbers(), adjustment));
    }
}
