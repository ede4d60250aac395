package org.ordstat.timeseries.split;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.timeseries.block.Series;

/** Where to cut a series once, as the length of the first part. Empty if no cut leaves the margin on both sides. */
public final class Cuts {
    public static final int USUAL_MARGIN = 5;

    private Cuts() {}

    public static int checkedMargin(int margin) {
        return Checks.count("The margin", margin, 1, Integer.MAX_VALUE);
    }

    public static int requireRoom(int n, int margin) {
        if (n < 2L * margin) {
            throw new InvalidInputException(
                    "The series has " + n + " values, too short for two regimes of at least " + margin + ".");
        }
        return n;
    }

    public static OptionalInt betweenBlocks(Series series, int[] ends, int margin) {
        return sharpestBoundary(series, ends, margin).stream()
                .map(block -> ends[block])
                .findFirst();
    }

    /** Falls back on the boundary itself where its two blocks are too short to search. */
    public static OptionalInt byContrast(Series series, int[] ends, int margin) {
        return sharpestBoundary(series, ends, margin).stream()
                .map(block -> {
                    int from = Series.start(ends, block);
                    int to = ends[block + 1];
                    return best(from + margin, to - margin, cut -> contrast(series, from, cut, to))
                            .orElse(ends[block]);
                })
                .findFirst();
    }

    public static OptionalInt byLikelihood(Series series, int margin) {
        int n = series.size();
        Optional<double[]> scores = series.scores();
        if (scores.isPresent()) {
            double[] sums = Vectors.centred(scores.get());
            for (int t = 1; t < n; t++) {
                sums[t] += sums[t - 1];
            }
            return best(margin, n - margin, cut -> sums[cut - 1] * sums[cut - 1] / cut / (n - cut));
        }
        return best(
                margin,
                n - margin,
                series.feature().isSigned()
                        ? cut -> Math.pow(contrast(series, 0, cut, n), 2) * cut * (n - cut)
                        : cut -> -cut * series.level(0, cut) - (n - cut) * series.level(cut, n));
    }

    private static OptionalInt sharpestBoundary(Series series, int[] ends, int margin) {
        return best(
                0,
                ends.length - 2,
                block -> Math.min(ends[block], series.size() - ends[block]) < margin
                        ? Double.NEGATIVE_INFINITY
                        : contrast(series, Series.start(ends, block), ends[block], ends[block + 1]));
    }

    private static double contrast(Series series, int from, int cut, int to) {
        return Math.abs(series.level(from, cut) - series.level(cut, to));
    }

    /** The first of the greatest scores above −∞. */
    private static OptionalInt best(int first, int last, IntToDoubleFunction score) {
        int best = -1;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = first; i <= last; i++) {
            Chunks.stopIfInterrupted();
            double value = score.applyAsDouble(i);
            if (value > greatest) {
                greatest = value;
                best = i;
            }
        }
        return best < 0 ? OptionalInt.empty() : OptionalInt.of(best);
    }
}
