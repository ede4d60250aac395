package org.ordstat.multitest.describe;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ordstat.multitest.procedure.Adjustment;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.columns.PValues;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Truths;
import org.ordstat.spi.description.Wording;

/** A multiple test of some p-values. */
public final class AdjustmentReports {
    /** Among fewer p-values, Storey's estimate has a standard error above 0.1. */
    private static final int ENOUGH_FOR_A_SHARE = 100;

    private AdjustmentReports() {}

    /** Such as "Holm procedure at level 0.05". */
    public static String title(Procedure procedure) {
        return procedure.title() + " procedure at level " + Wording.number(procedure.alpha());
    }

    static Report of(Adjustment adjustment) {
        double[] sorted = Arrays.stream(adjustment.adjusted())
                .filter(p -> !Double.isNaN(p))
                .sorted()
                .toArray();
        return addTo(
                        Report.titled(title(adjustment.procedure())),
                        adjustment,
                        () -> ResultTable.ofRows(adjustment.adjusted().length).positions("hypothesis", row -> row),
                        name -> name)
                .chart(() -> Chart.titled("Sorted adjusted p-values", "rank", "adjusted p-value")
                        .logX()
                        .logY()
                        .points("adjusted", Chart.counting(sorted.length), sorted)
                        .horizontalMarks("level", adjustment.procedure().alpha()));
    }

    /** The main table is {@code rows} with two more columns, whose names {@code free} keeps apart from its own. */
    public static Report addTo(
            Report report, Adjustment adjustment, Supplier<ResultTable> rows, UnaryOperator<String> free) {
        double[] log10 = adjustment.log10Adjusted();
        double[] adjusted = adjustment.adjusted();
        Truths rejected =
                new Truths(adjusted.length, row -> Double.isNaN(adjusted[row]) ? null : adjustment.isRejected(row));
        report.show("m", "hypotheses", adjustment.hypotheses())
                .show("rejections", "rejected", adjustment.rejections())
                .field("pi0", adjustment.nullShare());
        if (adjustment.hypotheses() >= ENOUGH_FOR_A_SHARE) {
            report.line("share of true nulls", Wording.estimate(adjustment.nullShare()), "Storey's estimate");
        }
        return report.field("adjusted", adjusted)
                .field("log10_adjusted", log10)
                .field("rejected", rejected)
                .table(() -> rows.get()
                        .column(free.apply("adjusted"), row -> inFull(adjusted[row], log10[row]), row -> adjusted[row])
                        .column(free.apply("rejected"), rejected.cell()))
                .qualifiedBy(adjustment)
                .finding(Sentence.of(
                        "The procedure rejects {} of the {} hypotheses. With {format csv} it lists them all.",
                        Wording.count(adjustment.rejections()),
                        Wording.count(adjustment.hypotheses())));
    }

    /** The logarithm holds about 12 digits of a value that is too small for a double. */
    private static Object inFull(double value, double log10) {
        if (value >= Double.MIN_NORMAL || !Double.isFinite(log10)) {
            return value;
        }
        double decade = Math.floor(log10 + 1e-12);
        return Wording.number(Math.pow(10, log10 - decade), 12) + "E" + (long) decade;
    }

    /** Under weights a larger p-value may be rejected before a smaller. */
    public static Chart weighted(PValues read, double[] weights, Adjustment adjustment) {
        Function<Boolean, double[]> heights = rejected -> Vectors.of(
                weights.length, row -> adjustment.isRejected(row) == rejected ? -read.log10(row) : Double.NaN);
        return Chart.titled("P-values and their weights", "weight", "−log10 p")
                .points("not significant", weights, heights.apply(false))
                .highlights("rejected", weights, heights.apply(true));
    }

    /** The sorted p-values against the critical values. Every procedure rejects the smallest ones. */
    public static Chart sorted(double[] values, Procedure procedure, int hypotheses, int rejections) {
        double[] sorted =
                Arrays.stream(values).filter(p -> !Double.isNaN(p)).sorted().toArray();
        double[] ranks =
                IntStream.rangeClosed(1, sorted.length).asDoubleStream().toArray();
        double least = Arrays.stream(sorted).filter(p -> p > 0).findFirst().orElse(1);
        Arrays.setAll(sorted, i -> Math.max(least, sorted[i]));
        Chart chart = Chart.titled("Sorted p-values", "rank", "p-value")
                .logX()
                .logY()
                .highlights("rejected", Arrays.copyOf(ranks, rejections), Arrays.copyOf(sorted, rejections))
                .points(
                        "not significant",
                        Arrays.copyOfRange(ranks, rejections, ranks.length),
                        Arrays.copyOfRange(sorted, rejections, ranks.length))
                .dashed("expected if all nulls are true", ranks, Vectors.map(ranks, rank -> rank / (hypotheses + 1)));
        return procedure.isStepwise()
                ? chart.line(
                        "critical values", ranks, Arrays.copyOf(procedure.criticalValues(hypotheses), ranks.length))
                : chart;
    }
}
