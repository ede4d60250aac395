package org.ordstat.cli.multitest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.OwnTable;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.multitest.describe.Claims;
import org.ordstat.multitest.describe.ScreenReports;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.multitest.screen.MatrixScreen;
import org.ordstat.multitest.screen.RowStatistic;
import org.ordstat.multitest.screen.SampleGroups;
import org.ordstat.multitest.screen.ScreenedFeatures;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.description.InputRows;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import org.ordstat.tables.column.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "screen",
        description =
                "Compare groups of samples, or test a slope, in every row of a matrix, with claims that hold under any correlation between the rows.",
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

    @Option(
            names = "--group",
            paramLabel = "COLUMN",
            description = "Its column of groups. Three or more are tested at once, by F.")
    @Nullable
    String group;

    @Option(
            names = "--variable",
            paramLabel = "COLUMN",
            description = "Or its column of a number, such as a dose, whose slope is tested.")
    @Nullable
    String variable;

    @Option(
            names = "--covariates",
            split = ",",
            paramLabel = "A,B",
            hideParamSyntax = true,
            description = "Its columns to allow for, such as a batch or the age. One of numbers is taken as a number.")
    List<String> covariates = new ArrayList<>();

    @Option(
            names = "--statistic",
            paramLabel = "S",
            description = "student or moderated. Default: auto, which is student for two plain groups.")
    RowStatistic statistic = RowStatistic.AUTO;

    @Option(
            names = "--counts",
            description = "The values are counts of reads: filter them, and allow for each sample's depth.")
    boolean counts;

    @Option(
            names = "--levels",
            split = ",",
            paramLabel = "A,B",
            hideParamSyntax = true,
            description = "The groups to compare, as A minus B. Default: all that there are, by the alphabet.")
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
            description = "Its level, and the probability that any bound fails. Default: 0.05.")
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
                .withStatistic(statistic)
                .withExecution(invocation.execution());
        Table sheet = TableOptions.readBeside(invocation, samples, true);
        SampleGroups groups = groups(sheet);
        List<String> sampleNames = groups.samples();
        Table matrix = input.read(invocation, file, sampleNames);
        List<Caveat> ofSets = new ArrayList<>();
        Claims.Choice choice = sets.choose(invocation, matrix, ofSets::add);
        ScreenedFeatures result = (counts ? screen.withCounts() : screen).screen(matrix, groups);
        IntFunction<@Nullable Object> names =
                result.names().isEmpty() ? OwnTable.rowNames(matrix) : result.names()::get;
        Report report = Report.titled(ScreenReports.title(result) + " for each row of " + matrix.name())
                .caveats(matrix.caveats())
                .caveats(sheet.caveats())
                .caveats(ofSets);
        ScreenReports.addTo(report, result, names, choice, sets.gamma)
                .following(
                        counts
                                ? InputRows.some(matrix.name(), () -> ScreenReports.listedRows(result))
                                : InputRows.all(matrix.name()),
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
        if ((group == null) == (variable == null)) {
            throw Sentence.refusal("Give either {group} or {variable}, to say what is tested.");
        }
        SampleGroups all = (group != null
                        ? SampleGroups.of(sheet, group)
                        : SampleGroups.ofVariable(sheet, Objects.requireNonNull(variable)))
                .withCovariates(covariates.toArray(String[]::new));
        SampleGroups two = levels.isEmpty() ? all : all.withLevels(levels.get(0), levels.get(1));
        return pair == null ? two : two.withPairs(sheet.texts(pair));
    }
}
