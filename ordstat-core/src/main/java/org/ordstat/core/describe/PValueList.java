package org.ordstat.core.describe;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ordstat.core.band.Band;
import org.ordstat.core.band.Fit;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.TableView;
import org.ordstat.spi.columns.PValues;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Wording;

/** The p-values that a column holds, and their Q-Q plot on −log10 axes. */
public final class PValueList {
    private static final int NAMED = 8;

    private final TableView table;
    private final PValues read;
    private final int[] rows;

    public PValueList(TableView table, PValues read) {
        this.table = table;
        this.read = read;
        rows = Indices.where(table.rowCount(), row -> !Double.isNaN(read.value(row)));
        for (int row : rows) {
            if (Double.isInfinite(read.value(row))) {
                throw read.column().refusal(row, "the value is infinite.");
            }
        }
    }

    String name() {
        return read.column().name();
    }

    public double[] values() {
        return Vectors.at(rows, read::value);
    }

    /** The labels of the values, from the least up. */
    IntFunction<String> labelsByRank(Fit fit, IntFunction<String> labelOfRow) {
        int[] sorted = Indices.map(fit.order(), index -> rows[index]);
        // The test takes all that underflow as one value, so their logarithms order them.
        int[] tiny = IntStream.of(sorted)
                .takeWhile(row -> read.value(row) <= Double.MIN_NORMAL)
                .boxed()
                .sorted(Comparator.comparingDouble(read::log10))
                .mapToInt(Integer::intValue)
                .toArray();
        System.arraycopy(tiny, 0, sorted, 0, tiny.length);
        return rank -> labelOfRow.apply(sorted[rank]);
    }

    List<Caveat> caveats() {
        long tiny = Indices.count(rows, read::underflows);
        return tiny == 0
                ? read.caveats()
                : Lists.joined(
                        read.caveats(),
                        List.of(
                                Caveat.note(
                                        CaveatKind.UPPER_BOUND,
                                        "The test takes " + Wording.count(tiny, "p-value")
                                                + " below 2e-308 at that size, so its own p-value may be smaller than the one given. The plot shows them in full.")));
    }

    Chart chart(Fit fit, int[] outside) {
        double[] observed = Vectors.map(fit.placed(), p -> -Math.log10(p));
        int n = observed.length;
        int named = Math.min(NAMED, n);
        double limit = Math.max(Double.MIN_NORMAL, fit.sorted()[named - 1]);
        int[] top = IntStream.of(rows)
                .filter(row -> read.value(row) <= limit)
                .boxed()
                .sorted(Comparator.comparingDouble(read::log10))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int i = 0; i < top.length; i++) {
            observed[i] = read.underflows(top[i]) ? -read.log10(top[i]) : observed[i];
        }
        Band band = fit.band();
        double[] expected = Vectors.of(n, i -> -Math.log10(band.expectedAt(i)));
        double[] inside = observed.clone();
        IntStream.of(outside).forEach(rank -> inside[rank - 1] = Double.NaN);
        double[] ends = {expected[n - 1], expected[0]};
        String confidence = Wording.percent(1 - band.alpha());
        Chart chart = Chart.titled(
                        "Q-Q plot of the p-values"
                                + (Double.isNaN(fit.inflation())
                                        ? ""
                                        : ", genomic inflation " + Wording.estimate(fit.inflation())),
                        "expected −log10 p",
                        "observed −log10 p")
                .band(
                        confidence + " simultaneous band",
                        rising(band::expectedAt, n),
                        rising(band::upperAt, n),
                        rising(band::lowerAt, n))
                .dashed("perfect fit", ends, ends)
                .points("within the band", expected, inside)
                .highlights(
                        "outside the band",
                        Vectors.at(outside, rank -> expected[rank - 1]),
                        Vectors.at(outside, rank -> observed[rank - 1]))
                .caption(
                        "On these axes a p-value that is too small, and so below its band, is drawn above it. If every null is true, all points lie within the band at once with a probability of "
                                + confidence
                                + ".");
        table.columns().stream()
                .filter(column -> !column.isNumeric() && !column.equals(read.column()) && !column.isMissing(top[0]))
                .findFirst()
                .ifPresent(names -> chart.labels(
                        outside.length > 0 ? "outside the band" : "within the band",
                        Arrays.copyOf(expected, named),
                        Arrays.copyOf(observed, named),
                        IntStream.of(top).limit(named).mapToObj(names::text).toList()));
        return chart;
    }

    /** −log10 at those of the first n indices that are drawn, from the last to the first. */
    private static double[] rising(IntToDoubleFunction pValue, int n) {
        int[] drawn = BandReports.drawn(n);
        return Vectors.of(drawn.length, i -> -Math.log10(pValue.applyAsDouble(drawn[drawn.length - 1 - i])));
    }
}
