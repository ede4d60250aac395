package org.ordstat.cli.multitest;

import java.nio.file.Path;
import java.util.List;
import org.ordstat.cli.shell.ColumnOption;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.multitest.procedure.Adjustment;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
import org.ordstat.tables.Column;
import org.ordstat.tables.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "adjust",
        description = "Apply a multiple test to p-values. As CSV: your table with two more columns.",
        footer = "  ordstat multitest adjust examples/data/p-values.csv --method bh")
final class AdjustCommand extends ReportingCommand {
    @Parameters(paramLabel = "FILE", description = "A table with the p-values in one column.")
    Path file;

    @Mixin
    ColumnOption column;

    @Mixin
    ProcedureOptions options;

    @Mixin
    TableOptions input;

    @Override
    protected Report run(Invocation invocation) {
        Procedure procedure = options.procedure().withExecution(invocation.execution());
        Table table = input.read(invocation, file, column.names());
        PValues pValues = new PValues(table, column);
        Adjustment adjustment = procedure.adjust(pValues.values);
        double[] adjusted = adjustment.adjusted();
        return Report.titled(options.title())
                .show("m", "hypotheses", adjustment.hypotheses())
                .show("rejections", "rejected", adjustment.rejections())
                .show("pi0", "share of true nulls", adjustment.nullShare(), "Storey's estimate")
                .field("adjusted", adjusted)
                .table(() -> extended(table, adjustment, adjusted))
                .chart(() -> pValues.chart(procedure, adjustment.rejections()))
                .warnings(pValues.warnings)
                .warnings(adjustment.warnings())
                .finding("The procedure rejects " + Wording.count(adjustment.rejections()) + " of the "
                        + Wording.count(adjustment.hypotheses()) + " hypotheses. With --format csv it lists them all.");
    }

    private static ResultTable extended(Table table, Adjustment adjustment, double[] adjusted) {
        ResultTable extended = ResultTable.ofRows(table.rowCount());
        for (Column own : table.columns()) {
            extended.column(own.name(), own::cell);
        }
        return extended.column(freeName(table, "adjusted"), adjusted)
                .column(
                        freeName(table, "rejected"),
                        row -> Double.isNaN(adjusted[row]) ? null : adjustment.isRejected(row));
    }

    private static String freeName(Table table, String wanted) {
        List<String> taken = table.columns().stream().map(Column::name).toList();
        String name = wanted;
        for (int suffix = 2; taken.contains(name); suffix++) {
            name = wanted + "_" + suffix;
        }
        return name;
    }
}
