package org.ordstat.multitest.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;

/** The features that have all their values, one sample a column. */
public final class FeatureColumns {
    /** Scores and genotypes are whole numbers up to about this, and need no logarithm. */
    private static final int LARGEST_SCORE = 10;

    /** No logarithm of an expression is this large, or this many times the mean of all. */
    private static final double UNLOGGED = 1000;

    private static final double SKEWED = 20;

    private final double[][] columns;
    private final int[] kept;
    private final List<Caveat> caveats = new ArrayList<>();

    /** Takes over the arrays. NaN stands for a missing value. */
    public FeatureColumns(double[][] columns) {
        this.columns = columns;
        int rows = columns[0].length;
        BitSet incomplete = new BitSet();
        for (double[] column : columns) {
            for (int row = 0; row < rows; row++) {
                if (Double.isNaN(column[row])) {
                    incomplete.set(row);
                }
            }
        }
        kept = IntStream.range(0, rows).filter(row -> !incomplete.get(row)).toArray();
        if (kept.length == 0) {
            throw new InvalidInputException("No feature has a value in every sample.");
        }
        if (kept.length < rows) {
            Arrays.setAll(columns, sample -> picked(columns[sample], kept));
            caveats.add(Caveat.note(
                    CaveatKind.MISSING_VALUES,
                    String.format(
                            Locale.ROOT,
                            "Left out %,d of the %,d features, for a missing value.",
                            rows - kept.length,
                            rows)));
        }
        if (looksRaw()) {
            caveats.add(
                    Caveat.doubt(
                            CaveatKind.RAW_COUNTS,
                            "The values look like raw counts or intensities. A sample's depth then moves all its features, and they are far from normal. Normalise them and take logarithms, such as log2 counts per million."));
        }
    }

    static double[] picked(double[] values, int[] places) {
        double[] picked = new double[places.length];
        for (int i = 0; i < places.length; i++) {
            picked[i] = values[places[i]];
        }
        return picked;
    }

    private boolean looksRaw() {
        double largest = 0;
        double sum = 0;
        boolean whole = true;
        for (double[] column : columns) {
            for (double value : column) {
                if (value < 0) {
                    return false;
                }
                largest = value > largest ? value : largest;
                sum += value;
                whole &= value == Math.rint(value);
            }
        }
        return whole
                ? largest > LARGEST_SCORE
                : largest > Math.max(UNLOGGED, SKEWED * sum / kept.length / columns.length);
    }

    /** The columns themselves, for a reader that may write over them. */
    public double[][] take() {
        return columns;
    }

    /** The values of the kept features back in the places of all, with NaN in the others. */
    public double[] spread(double[] values, int rows) {
        double[] spread = new double[rows];
        Arrays.fill(spread, Double.NaN);
        for (int i = 0; i < kept.length; i++) {
            spread[kept[i]] = values[i];
        }
        return spread;
    }

    public List<Caveat> caveats() {
        return caveats;
    }
}
