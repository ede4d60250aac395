package org.ordstat.maldi.spatial;

import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Shuffles;

/**
 * How alike the residuals of neighbouring pixels are.
 *
 * @param measurable whether they are more alike than chance makes them, in some channel or in all together
 * @param reach the greatest distance at which their mean correlation is still material
 */
public record Likeness(boolean measurable, int reach) {
    private static final int[] LAGS = {1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64};

    /** So many of the strongest channels are probed, where a false marker would be, and as many from all over the axis. */
    private static final int PROBED = 64;

    /** In standard errors. Together they take about one section of independent pixels in 1,500 for smooth. */
    private static final double CLEAR_IN_ALL = 3.5;

    private static final double CLEAR_IN_ONE = 4.5;
    private static final double MATERIAL = 0.1;

    /** {@code ranking} has the channels, the strongest first. */
    public static Likeness of(Spectra spectra, Labels labels, int[] ranking) {
        Lattice lattice = new Lattice(labels.pixels());
        List<int[]> pairs = IntStream.of(LAGS)
                .mapToObj(lag -> lattice.pairs(lag, lag == 1 ? 100_000 : 1_000))
                .toList();
        Residuals residuals = new Residuals(labels);
        double[] pooled = new double[pairs.get(0).length / 2];
        double[] products = new double[pooled.length];
        double[] correlations = new double[LAGS.length];
        int probed = 0;
        boolean inOne = false;
        for (int channel : IntStream.concat(
                        IntStream.of(ranking).limit(PROBED),
                        IntStream.of(Shuffles.evenlySpread(spectra.channels(), PROBED)))
                .distinct()
                .toArray()) {
            residuals.fill(spectra.channel(channel));
            double[] values = residuals.values;
            double variance = squares(values) / values.length;
            if (variance == 0) {
                continue;
            }
            probed++;
            for (int lag = 0; lag < LAGS.length; lag++) {
                int[] own = pairs.get(lag);
                double sum = 0;
                for (int i = 0; i < own.length / 2; i++) {
                    double product = values[own[2 * i]] * values[own[2 * i + 1]] / variance;
                    sum += product;
                    if (lag == 0) {
                        products[i] = product;
                        pooled[i] += product;
                    }
                }
                correlations[lag] += sum / Math.max(1, own.length / 2);
            }
            inOne |= isClear(products, CLEAR_IN_ONE);
        }
        int lag = 0;
        while (lag + 1 < LAGS.length && correlations[lag] > MATERIAL * probed) {
            lag++;
        }
        return new Likeness(inOne || isClear(pooled, CLEAR_IN_ALL), Math.max(1, LAGS[lag] - 1));
    }

    /** The products scale their own sum, so neither sparse channels nor a factor that all channels share make it look large. */
    private static boolean isClear(double[] products, double errors) {
        return Dots.sum(products) > errors * Math.sqrt(squares(products));
    }

    private static double squares(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return sum;
    }
}
