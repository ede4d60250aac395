package org.ordstat.cli.multitest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.multitest.procedure.Adjustment;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.Wording;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Remedy;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;

/** A table's column of p-values, with NaN where one is missing. */
public final class PValues {
    /** A sum of chances may pass 1 by this much. */
    private static final double ROUNDING = 1e-12;

    final double[] values;
    final List<Caveat> caveats;
    private final Column column;
    /** Null unless the column holds logarithms, or a value too small for a double. */
    private double @Nullable [] log10;

    PValues(Table table, Column column, boolean logged, boolean byName, String noun) {
        this.column = column;
        caveats = new ArrayList<>(table.caveats());
        values = logged ? fromLogarithms(byName) : fromLinear();
        long missing = Arrays.stream(values).filter(Double::isNaN).count();
        if (missing > 0) {
            caveats.add(Caveat.note(
                    CaveatKind.MISSING_VALUES, "Left out " + Wording.count(missing, "missing " + noun) + "."));
        }
    }

    private double[] fromLogarithms(boolean byName) {
        double[] written = column.numbers();
        boolean plain = byName && Arrays.stream(written).noneMatch(value -> value > 0);
        double[] logs = new double[written.length];
        for (int row = 0; row < logs.length; row++) {
            double log = plain ? written[row] : -written[row];
            if (log > ROUNDING) {
                throw column.refusal(
                        row, "-log10 p is " + Wording.number(written[row], 15) + ", but cannot be negative.");
            }
            logs[row] = Math.min(0, log);
        }
        if (byName) {
            caveats.add(Caveat.note(
                            CaveatKind.INPUT_GUESSED,
                            "By its name, the column " + column.name() + " is read as " + (plain ? "" : "-")
                                    + "log10 p. If it holds the p-values themselves, say so.")
                    .withRemedy(Remedy.of("p-scale", "linear")));
        }
        log10 = logs;
        return Arrays.stream(logs).map(log -> Math.pow(10, log)).toArray();
    }

    private double[] fromLinear() {
        BitSet bounded = new BitSet();
        double[] written = column.numbersOrBounds(bounded);
        double[] read = Arrays.stream(written).anyMatch(PValues::isJustAboveOne)
                ? Arrays.stream(written).map(p -> isJustAboveOne(p) ? 1 : p).toArray()
                : written;
        double[] logs = null;
        for (int row = 0; row < read.length; row++) {
            double log = read[row] >= 0 && read[row] < Double.MIN_NORMAL ? column.log10OfTiny(row) : Double.NaN;
            if (Double.isFinite(log)) {
                logs = logs == null ? Arrays.stream(read).map(Math::log10).toArray() : logs;
                logs[row] = log;
            }
        }
        log10 = logs;
        if (!bounded.isEmpty()) {
            caveats.add(Caveat.note(
                    CaveatKind.UPPER_BOUND,
                    "Took " + Wording.count(bounded.cardinality(), "p-value") + " written like "
                            + column.text(bounded.nextSetBit(0)) + " at the bound. The true values are smaller."));
        }
        return read;
    }

    private static boolean isJustAboveOne(double p) {
        return p > 1 && p <= 1 + ROUNDING;
    }

    PValues checked() {
        for (int row = 0; row < values.length; row++) {
            if (values[row] < 0 || values[row] > 1) {
                throw column.refusal(
                        row, "the p-value " + Wording.number(values[row], 15) + " must lie between 0 and 1.");
            }
        }
        return this;
    }

    /** Says which column was taken, and what was made of it. */
    public Report addTo(Report report) {
        return report.field("column", column.name()).caveats(caveats);
    }

    public Column column() {
        return column;
    }

    public List<Caveat> caveats() {
        return caveats;
    }

    /** The value of a row. One that is too small for a double is the least normal one, and not 0. */
    public double value(int row) {
        return underflows(row) ? Double.MIN_NORMAL : values[row];
    }

    public boolean underflows(int row) {
        return values[row] < Double.MIN_NORMAL && log10 != null && Double.isFinite(log10[row]);
    }

    public double log10(int row) {
        return log10 != null ? log10[row] : Math.log10(values[row]);
    }

    Adjustment adjustBy(Procedure procedure) {
        return log10 == null ? procedure.adjust(values) : procedure.adjust(values, log10);
    }

    Adjustment adjustBy(Procedure procedure, Column weightColumn) {
        double[] weights = weightColumn.numbers();
        for (int row = 0; row < weights.length; row++) {
            if (!Double.isNaN(values[row]) && !(weights[row] >= 0 && Double.isFinite(weights[row]))) {
                throw weightColumn.refusal(
                        row,
                        Double.isNaN(weights[row])
                                ? "the weight is missing."
                                : "the weight must be finite and not negative.");
            }
        }
        return log10 == null
                ? procedure.adjustWeighted(values, weights)
                : procedure.adjustWeighted(values, log10, weights);
    }

    /** Values that are too small for a double keep their order, as tiny stand-ins. */
    double[] forBounds() {
        return IntStream.range(0, values.length)
                .mapToDouble(row -> underflows(row) ? Double.MIN_NORMAL / -log10(row) : values[row])
                .toArray();
    }

    /** Under weights a larger p-value may be rejected before a smaller. */
    Chart chart(double[] weights, Adjustment adjustment) {
        Function<Boolean, double[]> heights = rejected -> IntStream.range(0, values.length)
                .mapToDouble(row -> adjustment.isRejected(row) == rejected ? -log10(row) : Double.NaN)
                .toArray();
        return Chart.titled("P-values and their weights", "weight", "−log10 p")
                .points("kept", weights, heights.apply(false))
                .highlights("rejected", weights, heights.apply(true));
    }

    /** The sorted p-values against the critical values. Every procedure rejects the smallest ones. */
    Chart chart(Procedure procedure, int hypotheses, int rejections) {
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
                        "kept",
                        Arrays.copyOfRange(ranks, rejections, ranks.length),
                        Arrays.copyOfRange(sorted, rejections, ranks.length))
                .dashed(
                        "expected if all nulls are true",
                        ranks,
                        Arrays.stream(ranks)
                                .map(rank -> rank / (hypotheses + 1))
                                .toArray());
        return procedure.isStepwise()
                ? chart.line(
                        "critical values", ranks, Arrays.copyOf(procedure.criticalValues(hypotheses), ranks.length))
                : chart;
    }
}
