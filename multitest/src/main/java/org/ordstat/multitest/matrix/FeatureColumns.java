package org.ordstat.multitest.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;

/** The features that have all their values, one sample a column. */
public final class FeatureColumns {
    /** Scores and genotypes are whole numbers up to about this, and need no logarithm. */
    private static final int LARGEST_SCORE = 10;

    /** No logarithm of an expression is this large, or this many times the mean of all. */
    private static final double UNLOGGED = 1000;

    private static final double SKEWED = 20;

    /** The share of the features that gaps may cost without a doubt. */
    private static final double MOST_LOST = 0.2;

    private final double[][] columns;
    private final int[] kept;
    private final double[] logDepths;
    private final List<Caveat> caveats = new ArrayList<>();

    /** Takes over the arrays. NaN stands for a missing value. If they are counts, a feature must be expressed in so many samples. */
    public FeatureColumns(double[][] columns, OptionalInt countsInAtLeast) {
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
        int[] complete = Indices.where(rows, row -> !incomplete.get(row));
        if (complete.length == 0) {
            throw new InvalidInputException("No feature has a value in every sample.");
        }
        if (complete.length < rows) {
            String said = String.format(
                    Locale.ROOT,
                    "Left out %,d of the %,d features, for a missing value.",
                    rows - complete.length,
                    rows);
            caveats.add(
                    rows - complete.length > MOST_LOST * rows
                            ? Caveat.doubt(
                                    CaveatKind.MISSING_VALUES,
                                    said
                                            + " So many may hold the very features that differ, as weak ones go missing. Leave out the samples with most gaps, or fill the gaps in.")
                            : Caveat.note(CaveatKind.MISSING_VALUES, said));
        }
        kept = countsInAtLeast.isEmpty()
                ? complete
                : ReadCounts.expressed(columns, complete, countsInAtLeast.getAsInt());
        if (kept.length < rows) {
            Arrays.setAll(columns, sample -> Vectors.pick(columns[sample], kept));
        }
        logDepths = countsInAtLeast.isPresent() ? ReadCounts.takeLogarithms(columns) : new double[0];
        if (countsInAtLeast.isPresent()) {
            caveats.add(ReadCounts.note(columns[0].length, complete.length, countsInAtLeast.getAsInt()));
        } else if (looksRaw()) {
            caveats.add(Caveat.doubt(
                            CaveatKind.RAW_COUNTS,
                            "The values look like raw counts or intensities. A sample's depth then moves all its features, and they are far from normal. Take logarithms of intensities, or say that they are counts.")
                    .withRemedy(Remedy.of("counts")));
        }
    }

    private boolean looksRaw() {
        double largest = 0;
        double sum = 0;
        double sizes = 0;
        boolean whole = true;
        for (double[] column : columns) {
            for (double value : column) {
                sizes += Math.abs(value);
                largest = value > largest ? value : largest;
                sum += value;
                whole &= value >= 0 && value == Math.rint(value);
            }
        }
        // Taking off a background leaves some intensities negative, but most of their size positive.
        return whole
                ? largest > LARGEST_SCORE
                : 2 * sum > sizes && largest > Math.max(UNLOGGED, SKEWED * sum / kept.length / columns.length);
    }

    /** The columns themselves, for a reader that may write over them. */
    public double[][] take() {
        return columns;
    }

    /** The values of the kept features back in the places of all, with NaN in the others. */
    public double[] spread(double[] values, int rows) {
        double[] spread = Vectors.filled(rows, Double.NaN);
        for (int i = 0; i < kept.length; i++) {
            spread[kept[i]] = values[i];
        }
        return spread;
    }

    public List<Caveat> caveats() {
        return caveats;
    }

    /** Of each sample, if the values were counts. */
    public double[] logDepths() {
        return logDepths;
    }

    /** The mean of each sample over the features. */
    public double[] levels() {
        return Vectors.ofEach(columns, Vectors::mean);
    }
}
