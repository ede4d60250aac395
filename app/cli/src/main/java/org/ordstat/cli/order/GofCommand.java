package org.ordstat.cli.order;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.multitest.PValueInput;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.OwnTable;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.core.band.Fit;
import org.ordstat.core.band.GoodnessOfFit;
import org.ordstat.core.band.Rounding;
import org.ordstat.core.describe.FitReports;
import org.ordstat.core.describe.PValueList;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Spec;
import org.ordstat.spi.Tail;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import org.ordstat.tables.column.Table;
import org.ordstat.tables.series.Observations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "gof",
        description = "Test whether values come from a given distribution, with an exact p-value.",
        footer = "  ordstat order gof examples/data/p-values.csv --statistic ks")
final class GofCommand extends ReportingCommand {
    private static final int SIMULATIONS = 9_999;

    @Parameters(paramLabel = "FILE", description = "A table with the values in one column.")
    Path file;

    @Mixin
    PValueInput input;

    @Option(
            names = "--rounded",
            description =
                    "Take each value as the interval of its written digits. It is on if a value lies on the edge of the support.")
    boolean rounded;

    @Option(
            names = "--class-width",
            paramLabel = "W",
            description = "Take the values as the midpoints of classes of this width.")
    @Nullable
    Double classWidth;

    @Option(names = "--fit", description = "Estimate the parameters that --dist leaves out, and simulate the p-value.")
    boolean fitted;

    @Option(
            names = "--simulations",
            paramLabel = "N",
            description = "The samples that --fit simulates. Default: 9,999.")
    @Nullable
    Integer simulations;

    @Option(names = "--exact", description = TestOptions.EXACT)
    boolean exact;

    @Mixin
    TestOptions options;

    @Override
    protected Report run(Invocation invocation) {
        Spec law = Spec.parse(options.distribution);
        boolean uniform =
                law.name().equals("uniform") && law.number("min", 0) == 0 && law.number("max", 1) == 1 && !fitted;
        if (input.written.isGiven() && !uniform) {
            throw Sentence.refusal(
                    "{p-scale} and {total} describe p-values, so they go with the uniform distribution alone.");
        }
        if (simulations != null && !fitted) {
            throw Sentence.refusal("{simulations} goes with {fit}. Without it the p-value is exact.");
        }
        Table table = input.table(invocation, file);
        GoodnessOfFit named =
                fitted ? options.withoutLaw(invocation.execution()) : options.test(invocation.execution());
        GoodnessOfFit plain = exact ? named.withExactLevels() : named;
        GoodnessOfFit test = classWidth != null
                ? plain.withRounding(Rounding.toClassWidth(classWidth))
                : rounded ? plain.withRounding(Rounding.asWritten()) : plain;
        return uniform ? ofPValues(table, test) : ofValues(table, test, law);
    }

    private Report ofPValues(Table table, GoodnessOfFit test) {
        PValueList list = new PValueList(table, input.written.readAny(table, input.column));
        double[] values = list.values();
        int total = input.written.total().orElse(values.length);
        Function<GoodnessOfFit, Fit> apply =
                chosen -> input.written.total().isPresent() ? chosen.testSmallest(values, total) : chosen.test(values);
        Fit fit = apply.apply(test);
        IntFunction<@Nullable Object> names = OwnTable.rowNames(table);
        Report report = FitReports.ofPValues(fit, list, row -> String.valueOf(names.apply(row)));
        return fit.has(CaveatKind.DISCRETE_P_VALUES)
                ? FitReports.bySide(
                        report, apply.apply(test.withTail(Tail.LOWER)), apply.apply(test.withTail(Tail.UPPER)))
                : report;
    }

    private Report ofValues(Table table, GoodnessOfFit test, Spec law) {
        Observations data = Observations.of(table, List.of(input.column.pick(table)));
        Fit fit = fitted
                ? test.testFitted(
                        data.column(0), options.distribution, Objects.requireNonNullElse(simulations, SIMULATIONS))
                : test.test(data.column(0));
        return FitReports.ofValues(fit, data, fitted ? law : null);
    }
}
