package org.ordstat.core.describe;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.core.band.Fit;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Spec;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.DataRows;
import org.ordstat.spi.description.Positions;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;

/** A test of goodness of fit. */
public final class FitReports {
    private FitReports() {}

    /** From nothing but the result. */
    static Report of(Fit fit) {
        String law = fit.distribution().toString();
        boolean fitted = !fit.parameters().isEmpty();
        Report report = describe(fit, law, kind(fit, fitted))
                .chart(() -> quantilePlot(fit, "value", law))
                .table(() -> {
                    int[] order = fit.order();
                    return table(fit, rank -> Integer.toString(order[rank] + 1));
                })
                .qualifiedBy(fit);
        if (law.equals(Distribution.named("uniform").toString())) {
            report.estimate("inflation", "genomic inflation", fit.inflation());
        }
        return fitted ? withParameters(report, fit, name -> "") : report;
    }

    public static Report ofPValues(Fit fit, PValueList list, IntFunction<String> labelOfRow) {
        int[] outside = outside(fit);
        boolean cut = fit.band().size() > list.values().length;
        return describe(fit, fit.distribution().toString(), cut ? "at most, as the list is cut" : basis(fit))
                .estimate("inflation", "genomic inflation", fit.inflation())
                .charts(() -> cut
                        ? List.of(list.chart(fit, outside))
                        : List.of(
                                list.chart(fit, outside),
                                quantilePlot(
                                        fit, list.name(), fit.distribution().toString())))
                .table(() -> table(fit, list.labelsByRank(fit, labelOfRow)))
                .field("column", list.name())
                .caveats(list.caveats())
                .qualifiedBy(fit);
    }

    /** {@code family} is the distribution that was fitted, with the parameters that were given; else null. */
    public static Report ofValues(Fit fit, DataRows data, @Nullable Spec family) {
        String law = family == null ? fit.distribution().toString() : "a fitted " + family.name() + " distribution";
        Report report = describe(fit, law, kind(fit, family != null))
                .chart(() -> quantilePlot(fit, data.names().get(0), law))
                .table(() -> {
                    int[] order = fit.order();
                    return table(fit, rank -> data.label(order[rank]));
                })
                .field("column", data.names().get(0))
                .caveats(data.caveats())
                .qualifiedBy(fit);
        return family == null ? report : withParameters(report, fit, name -> family.has(name) ? "given" : "fitted");
    }

    private static String kind(Fit fit, boolean fitted) {
        return fitted ? "simulated, standard error " + Wording.number(fit.pValueError(), 2) : basis(fit);
    }

    private static Report withParameters(Report report, Fit fit, UnaryOperator<String> remark) {
        fit.parameters().forEach((name, value) -> report.line(name, value, remark.apply(name)));
        return report.field("parameters", fit.parameters()).field("p_error", fit.pValueError());
    }

    /** Only p-values that are too small are a discovery. */
    public static Report bySide(Report report, Fit lower, Fit upper) {
        String level = " at the " + Wording.percent(lower.band().alpha()) + " level";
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

    private static Report describe(Fit fit, String law, String kind) {
        int n = fit.band().size();
        int[] outside = outside(fit);
        Report report = Report.titled(BandReports.title(fit.band(), "test of", law))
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
                .field("outside", Positions.of(Indices.map(outside, rank -> rank - 1)))
                .finding(finding(fit));
        return fit.band().levelError() == 0
                ? report
                : report.line(
                        "level of the band",
                        fit.band().level(),
                        "extrapolated, error " + Wording.number(fit.band().levelError(), 1));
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

    private static Chart quantilePlot(Fit fit, String name, String law) {
        int[] outside = outside(fit);
        double[] expected = fit.band().expected();
        double[] sorted = fit.placed();
        double[] inside = fit.placed();
        IntStream.of(outside).forEach(rank -> inside[rank - 1] = Double.NaN);
        return BandReports.chart("Q-Q plot", "observed " + name, fit.band(), expected, law)
                .points("within the band", expected, inside)
                .highlights(
                        "outside the band",
                        Vectors.at(outside, rank -> expected[rank - 1]),
                        Vectors.at(outside, rank -> sorted[rank - 1]));
    }

    private static String finding(Fit fit) {
        String level = " at the " + Wording.percent(fit.band().alpha()) + " level";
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
