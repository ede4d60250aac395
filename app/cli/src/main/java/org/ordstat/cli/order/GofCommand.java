package org.ordstat.cli.order;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.multitest.PValueInput;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.core.band.Fit;
import org.ordstat.core.band.GoodnessOfFit;
import org.ordstat.core.band.Rounding;
import org.ordstat.core.band.Sides;
import org.ordstat.report.Chart;
import org.ordstat.report.Positions;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Spec;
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
            throw Sentence.refusal("{p-scale} and {total} describe p-values, so they go with the uniform law alone.");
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
        int[] outside = outside(fit);
        boolean cut = total > values.length;
        Report report = describe(
                        fit, total, fit.distribution().toString(), cut ? "at most, as the list is cut" : basis(fit))
                .show("inflation", "genomic inflation", fit.inflation())
                .charts(() -> cut
                        ? List.of(list.chart(fit, outside, options.alpha))
                        : List.of(
                                list.chart(fit, outside, options.alpha),
                                quantilePlot(
                                        fit, list.name(), fit.distribution().toString())))
                .table(() -> table(fit, list.labelsByRank(fit)))
                .field("column", list.name())
                .caveats(list.caveats())
                .qualifiedBy(fit);
        return fit.has(CaveatKind.DISCRETE_P_VALUES)
                ? bySide(report, apply.apply(test.withSides(Sides.LOWER)), apply.apply(test.withSides(Sides.UPPER)))
                : report;
    }

    /** Only p-values that are too small are a discovery. */
    private Report bySide(Report report, Fit lower, Fit upper) {
        String level = " at the " + Wording.percent(options.alpha) + " level";
        return report.field("p_value_lower", lower.pValue())
                .field("p_value_upper", upper.pValue())
                .line("of values too small", Wording.chance(lower.pValue(), lower.log10PValue()), "")
                .line("of values too large", Wording.chance(upper.pValue(), upper.log10PValue()), "")
                .finding((lower.rejected()
                                ? "Some p-values are too small" + level + ", which points to effects."
                                        + departure(lower.below(), "below")
                                : "There is no sign of an effect" + level + ": no p-value is too small.")
                        + " Some are too large, which is no discovery.");
    }

    private Report ofValues(Table table, GoodnessOfFit test, Spec law) {
        Observations data = Observations.of(table, List.of(input.column.pick(table)));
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
                        fitted ? "simulated, standard error " + Wording.number(fit.pValueError(), 2) : basis(fit))
                .chart(() -> quantilePlot(fit, data.names().get(0), name))
                .table(() -> table(fit, labelsByRank(data, fit)))
                .field("column", data.names().get(0))
                .caveats(data.caveats())
                .qualifiedBy(fit);
        if (fitted) {
            fit.parameters().forEach((key, value) -> report.line(key, value, law.has(key) ? "given" : "fitted"));
            report.field("parameters", fit.parameters()).field("p_error", fit.pValueError());
        }
        return report;
    }

    private static String basis(Fit fit) {
        double error = Math.expm1(fit.log10PValueError() * Math.log(10));
        return error == 0 ? "exact" : error < 1 ? "relative error " + Wording.number(error, 1) : "at most";
    }

    private static int[] outside(Fit fit) {
        return IntStream.concat(IntStream.of(fit.below()), IntStream.of(fit.above()))
                .map(index -> index + 1)
                .sorted()
                .toArray();
    }

    private Report describe(Fit fit, int n, String law, String kind) {
        int[] outside = outside(fit);
        Report report = Report.titled(options.title("test of", n, law))
                .field("n", n)
                .field("statistic", fit.statistic())
                .field("log10_statistic", fit.log10Statistic())
                .line(
                        "statistic",
                        fit.log10Statistic() < -300
                                ? Wording.chance(fit.statistic(), fit.log10Statistic())
                                : Wording.number(fit.statistic()),
                        "")
                .field("p_value", fit.pValue())
                .field("log10_p_value", fit.log10PValue())
                .field("log10_p_error", fit.log10PValueError())
                .line(
                        "p-value",
                        Wording.chance(fit.pValue(), fit.log10PValue()),
                        fit.isRounded()
                                ? (fit.log10PValueError() > 0 ? kind + ", " : "")
                                        + "with equal values spread over their rounding"
                                : kind)
                .field("rounded", fit.isRounded())
                .field("rejected", fit.rejected())
                .field("critical_value", fit.band().criticalValue())
                .field("level_error", fit.band().levelError())
                .field(
                        "outside",
                        Positions.of(IntStream.of(outside).map(rank -> rank - 1).toArray()))
                .finding(finding(fit));
        return fit.band().levelError() == 0
                ? report
                : report.line(
                        "level of the band",
                        fit.band().level(),
                        "extrapolated, error " + Wording.number(fit.band().levelError(), 1));
    }

    private static IntFunction<String> labelsByRank(Observations data, Fit fit) {
        int[] sorted = fit.order();
        return rank -> data.label(sorted[rank]);
    }

    private static ResultTable table(Fit fit, IntFunction<String> labels) {
        int[] outside = outside(fit);
        double[] sorted = fit.sorted();
        return ResultTable.ofRows(sorted.length)
                .column("rank", row -> row + 1)
                .column("value", sorted)
                .column("lower", fit.band()::lowerAt)
                .column("upper", fit.band()::upperAt)
                .column("outside", row -> Arrays.binarySearch(outside, row + 1) >= 0)
                .column("expected", fit.band()::expectedAt)
                .column("label", labels::apply);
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
