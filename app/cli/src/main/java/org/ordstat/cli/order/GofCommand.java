package org.ordstat.cli.order;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.multitest.PValueOptions;
import org.ordstat.cli.shell.ColumnOption;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.core.band.Fit;
import org.ordstat.core.band.GoodnessOfFit;
import org.ordstat.core.band.Rounding;
import org.ordstat.report.Chart;
import org.ordstat.report.Positions;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Spec;
import org.ordstat.tables.Observations;
import org.ordstat.tables.Table;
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
    /** A p-value below this suggests that the law's defaults were not meant. */
    private static final double FAR = 1e-6;

    @Parameters(paramLabel = "FILE", description = "A table with the values in one column.")
    Path file;

    @Mixin
    ColumnOption column;

    @Option(
            names = "--rounded",
            description =
                    "Take each value as the interval of its written digits. It is on if a value lies on the edge of the support.")
    boolean rounded;

    @Option(names = "--fit", description = "Estimate the parameters that --dist leaves out, and simulate the p-value.")
    boolean fitted;

    @Option(
            names = "--simulations",
            paramLabel = "N",
            description = "The samples that --fit simulates. Default: 9,999.")
    @Nullable
    Integer simulations;

    @Mixin
    PValueOptions written;

    @Mixin
    TableOptions input;

    @Mixin
    TestOptions options;

    @Override
    protected Report run(Invocation invocation) {
        Spec law = Spec.parse(options.distribution);
        boolean uniform =
                law.name().equals("uniform") && law.number("min", 0) == 0 && law.number("max", 1) == 1 && !fitted;
        if (written.isGiven() && !uniform) {
            throw new InvalidInputException(
                    "--p-scale and --total describe p-values, so they go with the uniform law alone.");
        }
        if (simulations != null && !fitted) {
            throw new InvalidInputException("--simulations goes with --fit. Without it the p-value is exact.");
        }
        Table table = input.read(invocation, file, column.names());
        GoodnessOfFit plain =
                fitted ? options.withoutLaw(invocation.execution()) : options.test(invocation.execution());
        GoodnessOfFit test = rounded ? plain.withRounding(Rounding.asWritten()) : plain;
        return uniform ? ofPValues(table, test) : ofValues(table, test, law);
    }

    private Report ofPValues(Table table, GoodnessOfFit test) {
        PValueList list = new PValueList(table, written.readAny(table, column));
        double[] values = list.values();
        int total = written.total().orElse(values.length);
        Fit fit = test.testSmallest(values, total);
        int[] outside = outside(fit);
        boolean cut = total > values.length;
        double largest = Arrays.stream(values).max().orElseThrow();
        return describe(fit, total, fit.distribution().toString(), cut ? "at most, as the list is cut" : "exact")
                .show("inflation", "genomic inflation", fit.inflation())
                .charts(() -> cut
                        ? List.of(list.chart(fit, outside, options.alpha))
                        : List.of(
                                list.chart(fit, outside, options.alpha),
                                quantilePlot(
                                        fit, list.name(), fit.distribution().toString())))
                .warnings(list.warnings())
                .warnings(fit.warnings())
                .warnings(
                        written.total().isEmpty() && values.length >= 10 && largest <= 0.2
                                ? List.of(
                                        "The list looks cut off: no value is above 0.2. If it holds only the smallest of a longer list, give their number with --total.")
                                : List.of());
    }

    private Report ofValues(Table table, GoodnessOfFit test, Spec law) {
        Observations data = Observations.of(table, List.of(column.pick(table)));
        Fit fit = fitted
                ? test.testFitted(
                        data.column(0), options.distribution, Objects.requireNonNullElse(simulations, SIMULATIONS))
                : test.test(data.column(0));
        String name =
                fitted ? "a fitted " + law.name() + " law" : fit.distribution().toString();
        Report report = describe(
                        fit,
                        data.size(),
                        name,
                        fitted ? "simulated, standard error " + Wording.number(fit.pValueError(), 2) : "exact")
                .chart(() -> quantilePlot(fit, data.names().get(0), name))
                .warnings(data.warnings())
                .warnings(fit.warnings());
        if (fitted) {
            fit.parameters().forEach((key, value) -> report.line(key, value, law.has(key) ? "given" : "fitted"));
            report.field("parameters", fit.parameters()).field("p_error", fit.pValueError());
        } else if (law.parameters().isEmpty() && GoodnessOfFit.canFit(law.name()) && fit.pValue() < FAR) {
            report.warnings(List.of("This tests the standard " + law.name()
                    + " law, with every parameter at its default. To ask whether any " + law.name()
                    + " law fits, add --fit."));
        }
        return report;
    }

    private static int[] outside(Fit fit) {
        return IntStream.concat(IntStream.of(fit.below()), IntStream.of(fit.above()))
                .map(index -> index + 1)
                .sorted()
                .toArray();
    }

    private Report describe(Fit fit, int n, String law, String kind) {
        int[] outside = outside(fit);
        return Report.titled(options.title("test of", n, law))
                .field("n", n)
                .show("statistic", "statistic", fit.statistic())
                .field("p_value", fit.pValue())
                .field("log10_p_value", fit.log10PValue())
                .line(
                        "p-value",
                        Wording.chance(fit.pValue(), fit.log10PValue()),
                        fit.isRounded() ? "with equal values spread over their rounding" : kind)
                .field("rounded", fit.isRounded())
                .field("rejected", fit.rejected())
                .field("critical_value", fit.band().criticalValue())
                .field(
                        "outside",
                        Positions.of(IntStream.of(outside).map(rank -> rank - 1).toArray()))
                .table(() -> table(fit, outside))
                .finding(finding(fit));
    }

    private static ResultTable table(Fit fit, int[] outside) {
        double[] sorted = fit.sorted();
        return ResultTable.ofRows(sorted.length)
                .column("rank", row -> row + 1)
                .column("value", sorted)
                .column("lower", fit.band().lower())
                .column("upper", fit.band().upper())
                .column("outside", row -> Arrays.binarySearch(outside, row + 1) >= 0);
    }

    private Chart quantilePlot(Fit fit, String name, String law) {
        int[] outside = outside(fit);
        double[] expected = fit.band().expected();
        double[] sorted = fit.placed();
        double[] inside = fit.placed();
        IntStream.of(outside).forEach(rank -> inside[rank - 1] = Double.NaN);
        return options.bandChart("Q-Q plot", "observed " + name, fit.band(), expected, law)
                .points("within the band", expected, inside)
                .highlights(
                        "outside the band",
                        IntStream.of(outside)
                                .mapToDouble(rank -> expected[rank - 1])
                                .toArray(),
                        IntStream.of(outside)
                                .mapToDouble(rank -> sorted[rank - 1])
                                .toArray());
    }

    private String finding(Fit fit) {
        String level = " at the " + Wording.percent(options.alpha) + " level";
        if (!fit.rejected()) {
            return "The data are consistent with this distribution" + level + ": every value lies within the band.";
        }
        return "The data do not fit this distribution" + level + "." + departure(fit.below(), "below")
                + departure(fit.above(), "above");
    }

    private static String departure(int[] indices, String side) {
        if (indices.length == 0) {
            return "";
        }
        return indices.length == 1
                ? " The value of rank " + Wording.count(indices[0] + 1) + " lies " + side + " the band."
                : " Of the ranks " + Wording.count(indices[0] + 1) + " to "
                        + Wording.count(indices[indices.length - 1] + 1) + ", "
                        + (indices[indices.length - 1] - indices[0] < indices.length
                                ? "all"
                                : Wording.count(indices.length) + " values")
                        + " lie " + side + " the band.";
    }
}
