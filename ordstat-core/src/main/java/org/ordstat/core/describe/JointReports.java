package org.ordstat.core.describe;

import org.jspecify.annotations.Nullable;
import org.ordstat.core.law.JointProbability;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;

/** The probability that order statistics lie within bounds. */
public final class JointReports {
    private JointReports() {}

    /** {@code quality} says how the number was rounded, and {@code table} is that of all smaller groups. */
    public static Report addTo(Report report, JointProbability chance, String quality, double @Nullable [][] table) {
        String rough = Wording.chance(chance.value(), chance.log10());
        report.qualifiedBy(chance)
                .field("probability", chance.value())
                .line(
                        "probability",
                        chance.value() < Double.MIN_NORMAL
                                ? rough
                                : Double.toString(chance.value()).replace('E', 'e'),
                        chance.value() < Double.MIN_NORMAL ? "" : quality)
                .field("complement", chance.complement())
                .line("complement", Wording.number(chance.complement(), 11), "")
                .field("log10_probability", chance.log10())
                .finding(
                        chance.value() <= 0.5
                                ? "All order statistics lie within their bounds with a probability of " + rough + "."
                                : "Some order statistic leaves its bounds with a probability of "
                                        + Wording.number(chance.complement(), 3) + ".");
        if (table != null) {
            int columns = table[0].length;
            report.field("table", table)
                    .table(ResultTable.ofRows(table.length * columns)
                            .column("i1", row -> row / columns)
                            .column("i2", row -> row % columns)
                            .column("probability", row -> table[row / columns][row % columns])
                            .shownInText());
        }
        return report;
    }

    public static Chart bounds(double[] lower, double[] upper) {
        int n = lower.length;
        double[] ranks = Chart.counting(n);
        return Chart.titled("The bounds", "rank", "value")
                .band("allowed", ranks, lower, upper)
                .line("mean of a uniform order statistic", ranks, Vectors.map(ranks, rank -> rank / (n + 1)));
    }
}
