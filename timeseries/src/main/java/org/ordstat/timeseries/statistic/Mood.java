package org.ordstat.timeseries.statistic;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ordstat.numerics.Bisection;
import org.ordstat.numerics.Shuffles;
import org.ordstat.numerics.Vectors;
import org.ordstat.timeseries.block.SeriesChecks;

/** The largest standardised partial sum of Mood's scores (midrank − (n + 1)/2)², with the permutation mean and variance. */
public final class Mood implements Permutable {
    private final double[] scores;
    /** One over the standard deviation of the sum of the first i + 1 scores. */
    private final double[] scales;

    public Mood(double[] values) {
        int n = values.length;
        double[] sorted = Vectors.sorted(values);
        // A midrank less (n + 1)/2 is half of (the number below − the number above).
        scores = Vectors.centred(Vectors.map(
                values,
                value ->
                        Math.pow((countBelow(sorted, value) - (n - countBelow(sorted, Math.nextUp(value)))) / 2.0, 2)));
        double variance = SeriesChecks.autocovariance(scores, 0);
        scales = IntStream.range(1, n)
                .mapToDouble(t -> variance == 0 ? 0 : 1 / Math.sqrt(variance * t * (n - t) / (n - 1)))
                .toArray();
    }

    private static int countBelow(double[] sorted, double value) {
        return Bisection.first(0, sorted.length, i -> sorted[i] >= value);
    }

    @Override
    public double observed() {
        return of(scores);
    }

    @Override
    public ToDoubleFunction<UniformRandomProvider> workSpace() {
        double[] shuffled = scores.clone();
        return random -> {
            Shuffles.front(shuffled, scales.length, random);
            return of(shuffled);
        };
    }

    private double of(double[] order) {
        double sum = 0;
        double greatest = 0;
        for (int i = 0; i < scales.length; i++) {
            sum += order[i];
            double standardised = Math.abs(sum) * scales[i];
            greatest = standardised > greatest ? standardised : greatest;
        }
        return greatest;
    }
}
