package org.ordstat.cli.multitest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.multitest.screen.Discoveries;
import org.ordstat.multitest.screen.MatrixScreen;
import org.ordstat.multitest.screen.SampleGroups;
import org.ordstat.multitest.screen.ScreenedFeatures;
import org.ordstat.report.InputRows;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Truths;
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
                ? SetOptions.names(matrix)
                : leading::text;
        Report report = Report.titled((pair == null ? "Student's" : "Paired") + " t for each row of " + matrix.name())
                .caveats(matrix.caveats())
                .caveats(sheet.caveats());
        SetOptions.Choice choice = sets.choose(invocation, matrix, report);
        ScreenedFeatures result = screen.screen(matrix, groups);
        double[] maxT = result.maxT();
        long byMaxT = Arrays.stream(maxT).filter(p -> p <= alpha).count();
        report.show("m", "features", result.discoveries().hypotheses())
                .field("levels", result.levels())
                .field("sizes", result.sizes())
                .line(
                        "difference",
                        result.levels().get(0) + " less " + result.levels().get(1),
                        result.sizes().get(0)
                                + (pair == null ? " against " + result.sizes().get(1) + " samples" : " pairs"))
                .show("relabellings", "relabellings", result.relabellings(), result.isExact() ? "all" : "random")
                .show("global_p", "p-value of no difference", result.globalPValue())
                .show("correlation", "correlation of the features", result.correlation(), "the rho to plan with")
                .show("rejections", "rejected", result.adjustment().rejections(), procedure.title())
                .show("max_t_rejections", "rejected by max-T", byMaxT, "family-wise")
                .show("level", "level of the thresholds", result.level())
                .field("difference", result.differences())
                .field("statistic", result.statistics())
                .field("p_value", result.pValues())
                .field("adjusted", result.adjustment().adjusted())
                .field("max_t", maxT)
                .field(
                        "rejected",
                        new Truths(
                                maxT.length,
                                row -> Double.isNaN(maxT[row])
                                        ? null
                                        : result.adjustment().isRejected(row)))
                .following(
                        InputRows.all(matrix.name()),
                        "difference",
                        "statistic",
                        "p_value",
                        "adjusted",
                        "max_t",
                        "rejected")
                .table(() -> table(names, result));
        if (!sets.hasOwnTable()) {
            report.following(InputRows.some(matrix.name(), result.discoveries()::ranking), "table");
        }
        return report.finding(choice.claim(result.discoveries(), "features"))
                .charts(() -> List.of(
                        ScreenCharts.volcano(result, names),
                        sets.chart(result.discoveries()),
                        ScreenCharts.quantiles(result)))
                .qualifiedBy(result);
    }

    private SampleGroups groups(Table sheet) {
        if (!levels.isEmpty() && levels.size() != 2) {
            throw Sentence.refusal("{levels} must name two groups, as in {levels treated,control}.");
        }
        SampleGroups all = SampleGroups.of(sheet, group);
        SampleGroups two = levels.isEmpty() ? all : all.withLevels(levels.get(0), levels.get(1));
        return pair == null ? two : two.withPairs(sheet.texts(pair));
    }

    /** From the least p-value up, each row with the bound of the top list that ends there. */
    private static ResultTable table(IntFunction<@Nullable Object> names, ScreenedFeatures result) {
        Discoveries found = result.discoveries();
        int[] ranking = found.ranking();

        UnaryOperator<double[]> ranked =
                values -> IntStream.of(ranking).mapToDouble(row -> values[row]).toArray();
        return ResultTable.ofRows(ranking.length)
                .column("rank", rank -> rank + 1)
                .column("name", rank -> names.apply(ranking[rank]))
                .column("difference", ranked.apply(result.differences()))
                .column("statistic", ranked.apply(result.statistics()))
                .column("p_value", ranked.apply(result.pValues()))
                .column("adjusted", ranked.apply(result.adjustment().adjusted()))
                .column("max_t", ranked.apply(result.maxT()))
                .column("true_discoveries", rank -> found.top(rank + 1).trueDiscoveries())
                .column("fdp_bound", rank -> found.top(rank + 1).fdpBound());
    }
}
