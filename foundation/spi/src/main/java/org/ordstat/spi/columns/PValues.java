package org.ordstat.spi.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.ColumnView;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.TableView;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Wording;

/** A table's column of p-values, with NaN where one is missing. */
public final class PValues {
    /** A sum of chances may pass 1 by this much. */
    private static final double ROUNDING = 1e-12;

    private final double[] values;
    private final List<Caveat> caveats;
    private final ColumnView column;
    /** Null unless the column holds logarithms, or a value too small for a double. */
    private double @Nullable [] log10;

    /** Also as R and Stata head the p-values of a regression: Pr(&gt;|z|) and P&gt;|t|. */
    private static final Pattern RAW = Pattern.compile("p(val(ue)?s?)?|p(r|rob)?>(z|t|f|chi(sq|2)?)");

    private static final Pattern LOGGED = Pattern.compile("(m|n|neg|negative|minus)?log10p(val(ue)?s?)?");

    private static boolean isCalled(ColumnView column, Pattern name) {
        return name.matcher(column.name().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d>]", ""))
                .matches();
    }

    /** How a column's p-values are written. */
    public enum Scale {
        BY_NAME,
        LINEAR,
        NEG_LOG10
    }

    /** From the named column or, for an empty name, from the one that looks like p-values. One outside [0, 1] is refused. */
    public static PValues of(TableView table, String column) {
        return read(table, column, Scale.BY_NAME, List.of(), "p-value").checked();
    }

    /** Values that a test may yet find to be no p-values, from none of the {@code others}. */
    public static PValues read(
            TableView table, String name, Scale scale, List<? extends ColumnView> others, String noun) {
        ColumnView column = name.isEmpty() ? find(table, scale, others) : table.column(name);
        boolean byName = scale == Scale.BY_NAME && isCalled(column, LOGGED);
        return new PValues(table, column, byName || scale == Scale.NEG_LOG10, byName, noun);
    }

    private static ColumnView find(TableView table, Scale scale, List<? extends ColumnView> others) {
        List<? extends ColumnView> usable = table.columns().stream()
                .filter(column -> (column.isNumeric() || column.hasBounds()) && !others.contains(column))
                .toList();
        for (Pattern name : scale == Scale.NEG_LOG10 ? List.of(LOGGED) : List.of(RAW, LOGGED)) {
            List<? extends ColumnView> named =
                    usable.stream().filter(column -> isCalled(column, name)).toList();
            if (named.size() == 1) {
                return named.get(0);
            }
            if (named.size() > 1) {
                throw Sentence.refusal(
                        "{} has several columns that may hold the p-values: {}. Pick one with {column}.",
                        table.name(),
                        Wording.columns(named));
            }
        }
        List<? extends ColumnView> bounded =
                usable.stream().filter(ColumnView::hasBounds).toList();
        return usable.size() == 1
                ? usable.get(0)
                : bounded.size() == 1 ? bounded.get(0) : Inputs.only(table, table.dataColumns(others));
    }

    private PValues(TableView table, ColumnView column, boolean logged, boolean byName, String noun) {
        this.column = column;
        caveats = new ArrayList<>(Inputs.caveats(table));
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

    public PValues checked() {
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

    public ColumnView column() {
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

    /** Shared: do not change it. */
    public double[] values() {
        return values;
    }

    /** Only if some value needs its logarithm. */
    public Optional<double[]> logs() {
        return Optional.ofNullable(log10);
    }

    /** Refuses a p-value's weight that is missing, negative or infinite. */
    public double[] weights(ColumnView weightColumn) {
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
        return weights;
    }

    /** Values that are too small for a double keep their order, as tiny stand-ins. */
    public double[] forBounds() {
        return IntStream.range(0, values.length)
                .mapToDouble(row -> underflows(row) ? Double.MIN_NORMAL / -log10(row) : values[row])
                .toArray();
    }
}
