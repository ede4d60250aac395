package org.ordstat.multitest.rule;

import java.util.Arrays;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Sorting;
import org.ordstat.spi.Execution;

/** P-values in increasing order, with the way back to their rows. */
final class Ranking {
    final double[] sorted;
    private final int[] rows;
    private final Chunks chunks;

    /** The row rides in the last bits of each value, so one sort of plain doubles ranks them but for near ties. */
    Ranking(double[] pValues, Execution execution) {
        chunks = Chunks.on(execution);
        int rowBits = Integer.SIZE - Integer.numberOfLeadingZeros(pValues.length);
        long rowMask = (1L << rowBits) - 1;
        double[] ranked = Sorting.sorted(keys(pValues, rowMask, chunks), chunks);
        int[] rowOfRank = new int[ranked.length];
        chunks.forRanges(ranked.length, (from, to) -> {
            for (int rank = from; rank < to; rank++) {
                rowOfRank[rank] = (int) (bits(ranked[rank]) & rowMask);
                ranked[rank] = pValues[rowOfRank[rank]];
            }
        });
        sorted = ranked;
        rows = rowOfRank;
        for (int rank = 1; rank < rows.length; rank++) {
            if (sorted[rank] < sorted[rank - 1]) {
                orderNearTies(pValues, rank, rowBits);
            }
        }
    }

    private static double[] keys(double[] pValues, long rowMask, Chunks chunks) {
        double[] keys = new double[pValues.length];
        chunks.forRanges(keys.length, (from, to) -> {
            for (int row = from; row < to; row++) {
                keys[row] = Double.longBitsToDouble((bits(pValues[row]) & ~rowMask) | row);
            }
        });
        return keys;
    }

    /** Sorts the run around {@code rank} that shares its leading bits, by the bits that the rows displaced. */
    private void orderNearTies(double[] pValues, int rank, int rowBits) {
        long rowMask = (1L << rowBits) - 1;
        long leading = bits(sorted[rank]) >>> rowBits;
        int start = rank;
        int end = rank;
        while (start > 0 && bits(sorted[start - 1]) >>> rowBits == leading) {
            start--;
        }
        while (end < rows.length && bits(sorted[end]) >>> rowBits == leading) {
            end++;
        }
        long[] run = new long[end - start];
        for (int i = 0; i < run.length; i++) {
            run[i] = (bits(sorted[start + i]) & rowMask) << rowBits | rows[start + i];
        }
        Arrays.sort(run);
        for (int i = 0; i < run.length; i++) {
            rows[start + i] = (int) (run[i] & rowMask);
            sorted[start + i] = pValues[rows[start + i]];
        }
    }

    /** Adding 0 turns −0 into 0. */
    private static long bits(double value) {
        return Double.doubleToRawLongBits(value + 0.0);
    }

    /** Values by rank, put back by row. They take the place of {@link #sorted}. */
    double[] unsort(double[] byRank) {
        double[] byRow = byRank == sorted ? new double[rows.length] : sorted;
        chunks.forRanges(rows.length, (from, to) -> {
            for (int rank = from; rank < to; rank++) {
                byRow[rows[rank]] = byRank[rank];
            }
        });
        return byRow;
    }
}
