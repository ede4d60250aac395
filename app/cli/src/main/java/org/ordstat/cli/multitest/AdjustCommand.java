package org.ordstat.cli.multitest;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.OwnTable;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.multitest.procedure.Adjustment;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.report.InputRows;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Truths;
import org.ordstat.report.Wording;
import org.ordstat.spi.description.Sentence;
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
        Adjustment adjustment = weights == null ? pValues.adjustBy(procedure) : pValues.adjustBy(procedure, weights);
        double[] log10 = adjustment.log10Adjusted();
        double[] adjusted = adjustment.adjusted();
        Truths rejected =
                new Truths(adjusted.length, row -> Double.isNaN(adjusted[row]) ? null : adjustment.isRejected(row));
        return pValues.addTo(Report.titled(options.title()))
                .show("m", "hypotheses", adjustment.hypotheses())
                .show("rejections", "rejected", adjustment.rejections())
                .show("pi0", "share of true nulls", adjustment.nullShare(), "Storey's estimate")
                .field("adjusted", adjusted)
                .field("log10_adjusted", log10)
                .field("rejected", rejected)
                .following(InputRows.all(table.name()), "adjusted", "log10_adjusted", "rejected", "table")
                .table(() -> extended(table, rejected, adjusted, log10))
                .chart(() -> weights == null
                        ? pValues.chart(procedure, adjustment.hypotheses(), adjustment.rejections())
                        : pValues.chart(weights.numbers(), adjustment))
                .qualifiedBy(adjustment)
                .finding(Sentence.of(
                        "The procedure rejects {} of the {} hypotheses. With {format csv} it lists them all.",
                        Wording.count(adjustment.rejections()),
                        Wording.count(adjustment.hypotheses())));
    }

    private static ResultTable extended(Table table, Truths rejected, double[] adjusted, double[] log10) {
        return OwnTable.copy(table)
                .column(
                        OwnTable.freeName(table, "adjusted"),
                        row -> inFull(adjusted[row], log10[row]),
                        row -> adjusted[row])
                .column(OwnTable.freeName(table, "rejected"), rejected.cell());
    }

    /** The logarithm holds about 12 digits of a value that is too small for a double. */
    private static Object inFull(double value, double log10) {
        if (value >= Double.MIN_NORMAL || !Double.isFinite(log10)) {
            return value;
        }
        double decade = Math.floor(log10 + 1e-12);
        return Wording.number(Math.pow(10, log10 - decade), 12) + "E" + (long) decade;
    }
}
