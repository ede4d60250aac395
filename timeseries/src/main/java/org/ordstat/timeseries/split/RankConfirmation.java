package org.ordstat.timeseries.split;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.RowOrder;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Remedy;
import org.ordstat.timeseries.block.Series;
import org.ordstat.timeseries.block.SeriesChecks;

/** Holds breaks that a Gaussian likelihood found against the ranks of the sizes, which no outlier moves. */
public final class RankConfirmation {
    /** Half the usual price of a break, over ln n. A real break that pays the whole price mostly reaches this. */
    private static final double LEAST_SQUARE = 1.5;

    private RankConfirmation() {}

    public static List<Caveat> caveats(double[] values, int[] ends) {
        long doubtful = Indices.count(
                ends.length - 1,
                regime -> squaredDeviate(values, Series.start(ends, regime), ends[regime], ends[regime + 1])
                                < LEAST_SQUARE * Math.log(values.length)
                        || restsOnOneValue(values, ends, regime)
                        || restsOnOneValue(values, ends, regime + 1));
        return doubtful == 0
                ? List.of()
                : List.of(Caveat.doubt(
                                CaveatKind.RULED_BY_FEW_VALUES,
                                String.format(
                                        Locale.ROOT,
                                        "%,d of the breaks may rest on a few values. The optimal partition takes the values to be normal, so with heavy tails a few outliers pass for a regime. Compare with the recursive method",
                                        doubtful))
                        .withRemedy(Remedy.of("method", "recursive"), ", which holds its level for any distribution."));
    }

    /** Whether one value holds most of a regime's squares, and more than normal values would in 100 such regimes. */
    private static boolean restsOnOneValue(double[] values, int[] ends, int regime) {
        DoubleSummaryStatistics squares = Arrays.stream(values, Series.start(ends, regime), ends[regime])
                .map(value -> value * value)
                .summaryStatistics();
        double share = squares.getMax() / squares.getSum();
        double length = Series.length(ends, regime);
        return share > 0.5 && length * Math.pow(1 - share, (length - 1) / 2) < 0.01;
    }

    /** Of Mood's scores on the sizes of two neighbouring regimes. */
    private static double squaredDeviate(double[] values, int from, int cut, int to) {
        double[] sizes = Arrays.stream(values, from, to).map(Math::abs).toArray();
        int[] order = RowOrder.of(sizes);
        double[] scores = new double[sizes.length];
        for (int first = 0, end = 0; first < order.length; first = end) {
            while (end < order.length && sizes[order[end]] == sizes[order[first]]) {
                end++;
            }
            for (int rank = first; rank < end; rank++) {
                scores[order[rank]] = Math.pow((first + end) / 2.0, 2);
            }
        }
        double[] centred = Vectors.centred(scores);
        double sum = Dots.sum(centred, 0, cut - from);
        double variance = SeriesChecks.autocovariance(centred, 0) * (cut - from) * (to - cut) / (sizes.length - 1);
        return variance == 0 ? 0 : sum * sum / variance;
    }
}
