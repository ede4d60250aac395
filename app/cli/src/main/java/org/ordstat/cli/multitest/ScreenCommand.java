package org.ordstat.cli.multitest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.OwnTable;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.multitest.describe.Claims;
import org.ordstat.multitest.describe.ScreenReports;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.multitest.screen.MatrixScreen;
import org.ordstat.multitest.screen.SampleGroups;
import org.ordstat.multitest.screen.ScreenedFeatures;
import org.ordstat.spi.description.InputRows;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "screen",
        description =
                "Compare two groups of samples in every row of a matrix, with claims that hold under any correlation between the rows.",
        footer =
                "  ordstat multitest screen examples/data/expression.csv --samples examples/data/expression-samples.csv --group arm")
final class ScreenCommand extends ReportingCommand {
    @Parameters(paramLabel = "MATRIX", description = "A table with one feature a row and one sample a column.")
    Path file;

    @Option(
            names = "--samples",
            required = true,
            paramLabel = "FILE",
            description = "A table that names the samples in its first column.")
    Path samples;

    @Option(names = "--group", required = true, paramLabel = "COLUMN", description = "Its column of groups.")
    String group;

    @Option(
            names = "--levels",
            split = ",",
            paramLabel = "A,B",
            hideParamSyntax = true,
            description = "The groups to compare, as A less B. Default: the two that there are, by the alphabet.")
    List<String> levels = new ArrayList<>();

    @Option(names = "--pair", paramLabel = "COLUMN", description = "Its column of pairs, for the paired t.")
    @Nullable
    String pair;

    @Option(names = "--permutations", paramLabel = "N", description = "The most relabellings. Default: 10000.")
    int permutations = 10_000;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "The multiple test of the t tests: bh (default), by, holm and others.")
    String method = "bh";

    @Option(
            names = "--alpha",
            paramLabel = "A",
            description = "Its level, and the chance that any bound fails. Default: 0.05.")
    double alpha = 0.05;

    @Mixin
    SetOptions sets;

    @Mixin
    TableOptions input;

    @Override
    protected Report run(Invocation invocation) {
        Procedure procedure = Procedure.named(method).withAlpha(alpha);
        MatrixScreen screen = MatrixScreen.defaults()
                .withProcedure(procedure)
                .withPermutations(permutations)
                .withExecution(invocation.execution());
        Table sheet = TableOptions.readBeside(invocation, samples, true);
        SampleGroups groups = groups(sheet);
        List<String> sampleNames = groups.samples();
        Table matrix = input.read(invocation, file, sampleNames);
        // Features may go by numbers, so the first column names them unless it is a sample.
        Column leading = matrix.columns().get(0);
        IntFunction<@Nullable Object> names = sampleNames.stream()
                        .anyMatch(sample -> Stream.of(sample, "X" + sample)
                                .anyMatch(name -> matrix.find(name).equals(Optional.of(leading))))
                ? OwnTable.rowNames(matrix)
                : leading::text;
        Report report = Report.titled((pair == null ? "Student's" : "Paired") + " t for each row of " + matrix.name())
                .caveats(matrix.caveats())
                .caveats(sheet.caveats());
        Claims.Choice choice = sets.choose(invocation, matrix, report);
        ScreenedFeatures result = screen.screen(matrix, groups);
        ScreenReports.addTo(report, result, names, choice, sets.gamma)
                .following(
                        InputRows.all(matrix.name()),
                        "difference",
                        "statistic",
                        "p_value",
                        "adjusted",
                        "max_t",
                        "rejected");
        return sets.hasOwnTable()
                ? report
                : report.following(InputRows.some(matrix.name(), result.discoveries()::ranking), "table");
    }

    private SampleGroups groups(Table sheet) {
        if (!levels.isEmpty() && levels.size() != 2) {
            throw Sentence.refusal("{levels} must name two groups, as in {levels treated,control}.");
        }
        SampleGroups all = SampleGroups.of(sheet, group);
        SampleGroups two = levels.isEmpty() ? all : all.withLevels(levels.get(0), levels.get(1));
        return pair == null ? two : two.withPairs(sheet.texts(pair));
    }
}
