package org.ordstat.timeseries.block;

import java.util.Arrays;
import java.util.List;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Remedy;

/** Checks that a series has mean 0 and is exchangeable between its breaks. */
public final class SeriesChecks {
    /** In standard errors. */
    private static final double CLEAR_MEAN = 4;

    private static final int LAGS = 10;

    /** The 99.9% point of χ² on that many degrees of freedom. */
    private static final double CLEAR_AUTOCORRELATION = 29.588;

    private SeriesChecks() {}

    static List<Caveat> ofMean(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return Math.abs(mean) * Math.sqrt(values.length)
                        > CLEAR_MEAN * Math.sqrt(autocovariance(Vectors.centred(values), 0))
                ? List.of(Caveat.doubt(
                                CaveatKind.NONZERO_MEAN,
                                "The mean is clearly not 0, but is taken to be. Centre the series")
                        .withRemedy(Remedy.of("centre"), ", or if these are levels, take returns."))
                : List.of();
    }

    /** Whether the squares are clearly autocorrelated within the stretches that have these ends. */
    public static boolean squaresFollowEachOther(double[] values, int[] ends) {
        return values.length > 3 * LAGS
                && ljungBox(Vectors.centred(standardisedSquares(values, ends))) > CLEAR_AUTOCORRELATION;
    }

    /** Each square over the mean square of its stretch. */
    private static double[] standardisedSquares(double[] values, int[] ends) {
        double[] squares = new double[values.length];
        for (int stretch = 0; stretch < ends.length; stretch++) {
            double variance = StandardFeatures.VOLATILITY.estimate(values, Series.start(ends, stretch), ends[stretch]);
            for (int i = Series.start(ends, stretch); i < ends[stretch]; i++) {
                squares[i] = variance == 0 ? 1 : values[i] * values[i] / variance;
            }
        }
        return squares;
    }

    /** Only positive correlations count: standardising short stretches makes negative ones. */
    private static double ljungBox(double[] centred) {
        int n = centred.length;
        double variance = autocovariance(centred, 0);
        double sum = 0;
        for (int lag = 1; lag <= LAGS && variance > 1e-20; lag++) {
            sum += Math.pow(Math.max(0, autocovariance(centred, lag) / variance), 2) / (n - lag);
        }
        return n * (n + 2.0) * sum;
    }

    /** With the divisor n. */
    public static double autocovariance(double[] centred, int lag) {
        double sum = 0;
        for (int i = lag; i < centred.length; i++) {
            sum += centred[i] * centred[i - lag];
        }
        return sum / centred.length;
    }
}
