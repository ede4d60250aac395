package org.ordstat.multitest.matrix;

import java.util.Arrays;
import java.util.Locale;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Logs;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;

/** Counts of reads as logarithms, freed of each sample's depth by Anders and Huber's median of ratios. */
final class ReadCounts {
    private static final int LEAST_COUNT = 10;
    /** Added before the logarithm, so that low counts vary no more than high ones. */
    private static final double OFFSET = 8;

    private ReadCounts() {}

    static int[] expressed(double[][] columns, int[] rows, int samples) {
        int[] enough = new int[columns[0].length];
        for (double[] column : columns) {
            for (int row : rows) {
                enough[row] += column[row] >= LEAST_COUNT ? 1 : 0;
            }
        }
        int[] kept = Indices.where(rows, row -> enough[row] >= samples);
        if (kept.length == 0) {
            throw new InvalidInputException("No feature has " + LEAST_COUNT + " counts in " + samples
                    + " samples. Are the values counts, and not their logarithms?");
        }
        return kept;
    }

    /** In place. It returns the logarithm of each sample's depth. */
    static double[] takeLogarithms(double[][] columns) {
        int kept = columns[0].length;
        double[] meanLogs = new double[kept];
        for (double[] column : columns) {
            for (int row = 0; row < kept; row++) {
                meanLogs[row] += Math.log(column[row]) / columns.length;
            }
        }
        int[] positive = Indices.where(kept, row -> Double.isFinite(meanLogs[row]));
        if (positive.length == 0) {
            throw new InvalidInputException(
                    "Every feature has a count of 0 in some sample, so the samples' depths cannot be compared. Leave out the samples with the fewest reads.");
        }
        double[] logDepths = Vectors.of(
                columns.length,
                sample -> Vectors.median(Vectors.at(positive, row -> Math.log(columns[sample][row]) - meanLogs[row])));
        for (int sample = 0; sample < columns.length; sample++) {
            double[] column = columns[sample];
            double depth = Math.exp(logDepths[sample]);
            Arrays.setAll(column, row -> Math.log(column[row] / depth + OFFSET) / Logs.LN_2);
        }
        return logDepths;
    }

    static Caveat note(int kept, int rows, int samples) {
        return Caveat.note(
                CaveatKind.TRANSFORMED,
                String.format(
                        Locale.ROOT,
                        "Tested log2(count/depth + %.0f) in the %,d of %,d features that have at least %d counts in %d samples.",
                        OFFSET,
                        kept,
                        rows,
                        LEAST_COUNT,
                        samples));
    }
}
