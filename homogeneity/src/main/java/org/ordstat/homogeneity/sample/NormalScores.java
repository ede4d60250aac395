package org.ordstat.homogeneity.sample;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.ordstat.numerics.Normal;

/** The rising map that makes two pooled samples standard normal. Between the values it is linear, and beyond them constant. */
public final class NormalScores {
    private final double[] knots;
    private final double[] scores;

    public NormalScores(Masses x, Masses y) {
        DoubleStream.Builder distinct = DoubleStream.builder();
        DoubleStream.Builder levels = DoubleStream.builder();
        double below = 0;
        for (int i = 0, j = 0; i < x.sorted.length || j < y.sorted.length; ) {
            double value = j == y.sorted.length || (i < x.sorted.length && x.sorted[i] < y.sorted[j])
                    ? x.sorted[i]
                    : y.sorted[j];
            double mass = 0;
            while (i < x.sorted.length && x.sorted[i] == value) {
                mass += x.at(i++);
            }
            while (j < y.sorted.length && y.sorted[j] == value) {
                mass += y.at(j++);
            }
            distinct.add(value + 0.0);
            // Half a value at each end keeps the score of a light event finite.
            levels.add(Normal.quantile((0.5 + below + mass / 2) / (1 + x.size + y.size)));
            below += mass;
        }
        knots = distinct.build().toArray();
        scores = levels.build().toArray();
    }

    public double of(double value) {
        int place = Arrays.binarySearch(knots, value + 0.0);
        int above = -place - 1;
        if (place >= 0 || above == 0 || above == knots.length) {
            return scores[place >= 0 ? place : Math.min(above, knots.length - 1)];
        }
        return scores[above - 1]
                + (value - knots[above - 1]) / (knots[above] - knots[above - 1]) * (scores[above] - scores[above - 1]);
    }
}
