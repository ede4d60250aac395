package org.ordstat.maldi.spatial;

import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.maldi.design.Lattice;
import org.ordstat.maldi.design.Reach;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Shuffles;

/**
 * How alike the residuals of neighbouring pixels are.
 *
 * @param measurable whether they are more alike than chance makes them, as neighbours or along a slope, in some channel or in all together
 * @param reach the greatest distances at which their mean correlation is still material
 */
public record Autocorrelation(boolean measurable, Reach reach) {
    private static final int[] LAGS = {1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64};

    /** So many of the strongest channels are probed, where a false marker would be, and as many from all over the axis. */
    private static final int PROBED = 64;

    /** In standard errors. With the slopes, they take about one section of independent pixels in 1,000 for smooth. */
    private static final double CLEAR_IN_ALL = 3.5;

    private static final double CLEAR_IN_ONE = 4.5;
    private static final double MATERIAL = 0.1;

    /** The most pairs along one axis: of neighbours, and at each lag. */
    private static final int NEIGHBOURS = 100_000;

    private static final int PAIRS = 1_000;

    /** {@code ranking} has the channels, the strongest first. */
    public static Autocorrelation of(Spectra spectra, Labels labels, int[] ranking) {
        Lattice lattice = new Lattice(labels.pixels());
        List<int[]> pairs = Lists.of(
                2 * LAGS.length,
                k -> k < LAGS.length
                        ? lattice.pairs(LAGS[k], 0, PAIRS)
                        : lattice.pairs(0, LAGS[k - LAGS.length], PAIRS));
        int[] neighbours = IntStream.concat(
                        IntStream.of(lattice.pairs(1, 0, NEIGHBOURS)), IntStream.of(lattice.pairs(0, 1, NEIGHBOURS)))
                .toArray();
        Residuals residuals = new Residuals(labels);
        double[] pooled = new double[neighbours.length / 2];
        double[] products = new double[pooled.length];
        double[] correlations = new double[pairs.size()];
        int probed = 0;
        boolean inOne = false;
        List<Slope> slopes =
                lattice.trends().stream().map(trend -> new Slope(trend, labels)).toList();
        for (int channel : IntStream.concat(
                        IntStream.of(ranking).limit(PROBED),
                        IntStream.of(Shuffles.evenlySpread(spectra.channels(), PROBED)))
                .distinct()
                .toArray()) {
            residuals.fill(spectra.channel(channel));
            double[] values = residuals.values;
            double variance = Dots.dot(values, values) / values.length;
            if (variance == 0) {
                continue;
            }
            probed++;
            slopes.forEach(slope -> slope.add(values));
            for (int lag = 0; lag < pairs.size(); lag++) {
                int[] own = pairs.get(lag);
                double sum = 0;
                for (int i = 0; i < own.length / 2; i++) {
                    sum += values[own[2 * i]] * values[own[2 * i + 1]];
                }
                correlations[lag] += sum / variance / Math.max(1, own.length / 2);
            }
            for (int i = 0; i < products.length; i++) {
                products[i] = values[neighbours[2 * i]] * values[neighbours[2 * i + 1]] / variance;
                pooled[i] += products[i];
            }
            inOne |= isClear(products, CLEAR_IN_ONE);
        }
        // Among independent pixels, the mean square of the pooled products is the sum of the channels' squared
        // correlations.
        double independent = Dots.dot(pooled, pooled) > 0
                ? Math.min(probed, (double) probed * probed * pooled.length / Dots.dot(pooled, pooled))
                : 1;
        return new Autocorrelation(
                inOne || isClear(pooled, CLEAR_IN_ALL) || slopes.stream().anyMatch(slope -> slope.isClear(independent)),
                new Reach(reach(correlations, 0, probed), reach(correlations, LAGS.length, probed)));
    }

    /** The sums of the channels' correlations along one axis begin at {@code first}. */
    private static int reach(double[] sums, int first, int channels) {
        int lag = 0;
        while (lag + 1 < LAGS.length && sums[first + lag] > MATERIAL * channels) {
            lag++;
        }
        return Math.max(1, LAGS[lag] - 1);
    }

    /** The products scale their own sum, so neither sparse channels nor a factor that all channels share make it look large. */
    private static boolean isClear(double[] products, double errors) {
        return Dots.sum(products) > errors * Math.sqrt(Dots.dot(products, products));
    }
}
