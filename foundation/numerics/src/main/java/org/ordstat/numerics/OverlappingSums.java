package org.ordstat.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Remedy;

/**
 * Recognises sums of H periods that were taken every period. Neighbours then correlate by 1 − 1/H, and their differences
 * by −½ at the lag H and at no other, which tells them from a series that is merely smooth.
 */
public final class OverlappingSums {
    private static final int LEAST_SIZE = 100;

    /** A year of days. */
    private static final int LONGEST = 260;

    /** The size of a correlation that counts, where overlapping sums would give ½. In the shortest series it is 3.5 standard errors. */
    private static final double CLEAR = 0.35;

    /** How far the correlation of neighbours may fall short of 1 − 1/H. */
    private static final double SLACK = 0.2;

    private OverlappingSums() {}

    /** A doubt if the values, the oldest first, look like such sums. */
    public static List<Caveat> caveats(double[] values) {
        int n = values.length;
        double neighbours = n < LEAST_SIZE ? 0 : correlation(Vectors.centred(values), 1);
        if (!(neighbours > CLEAR)) {
            return List.of();
        }
        double[] steps = Vectors.centred(IntStream.range(1, n)
                .mapToDouble(t -> values[t] - values[t - 1])
                .toArray());
        int periods = 0;
        double lowest = -CLEAR;
        for (int lag = 2; lag <= Math.min(LONGEST, n / 4) && neighbours > 1 - 1.0 / lag - SLACK; lag++) {
            double correlation = correlation(steps, lag);
            if (correlation < lowest) {
                lowest = correlation;
                periods = lag;
            }
        }
        return periods == 0
                ? List.of()
                : List.of(Caveat.doubt(
                                CaveatKind.OVERLAPPING_PERIODS,
                                "The values look like overlapping sums of " + periods
                                        + " periods. They hold far less information than their number suggests, and their overlap passes for volatility that clusters. Give single periods, and ask for a horizon.")
                        .withRemedy(Remedy.of("horizon", Integer.toString(periods))));
    }

    private static double correlation(double[] centred, int lag) {
        return Dots.dot(centred, Arrays.copyOfRange(centred, lag, centred.length), centred.length - lag)
                / Dots.dot(centred, centred);
    }
}
