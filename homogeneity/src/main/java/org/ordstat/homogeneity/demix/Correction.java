package org.ordstat.homogeneity.demix;

import org.ordstat.homogeneity.sample.Pooled;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Summary;

/** The distribution H of what the simulation lacks. It has its mass on values of the two samples. */
public final class Correction {
    /** A smaller step of a distribution function is rounding, and is left to the next one. */
    private static final double NOISE = 1e-15;

    private final double[] support;
    private final double[] mass;
    private final double mean;
    private final double sd;

    Correction(Pooled pooled, double[] added) {
        int size = 0;
        double[] values = new double[steps(added)];
        mass = new double[values.length];
        double reached = 0;
        for (int index = 0; index < added.length; index++) {
            if (added[index] > reached + NOISE) {
                values[size] = pooled.value(index);
                mass[size++] = added[index] - reached;
                reached = added[index];
            }
        }
        support = values;
        double origin = support[size / 2];
        double shift = 0;
        for (int i = 0; i < size; i++) {
            mass[i] /= reached;
            shift += mass[i] * (support[i] - origin);
        }
        double unit = Math.max(support[size - 1] - support[0], Double.MIN_NORMAL);
        double variance = 0;
        for (int i = 0; i < size; i++) {
            double deviation = (support[i] - origin - shift) / unit;
            variance += mass[i] * deviation * deviation;
        }
        mean = origin + shift;
        sd = unit * Math.sqrt(variance);
    }

    private static int steps(double[] added) {
        int steps = 0;
        double reached = 0;
        for (double level : added) {
            if (level > reached + NOISE) {
                steps++;
                reached = level;
            }
        }
        return steps;
    }

    /** The values that have mass, in rising order. */
    public double[] support() {
        return support.clone();
    }

    /** The mass at each value of the support. It is positive and sums to 1. */
    public double[] mass() {
        return mass.clone();
    }

    /** The mean of the values that are added, in the data's units. */
    public double mean() {
        return mean;
    }

    /** Their standard deviation. */
    public double sd() {
        return sd;
    }

    /** The least value with at least this share of the mass at or below it. */
    public double quantile(double share) {
        double left = Checks.probability("The share", share);
        int index = 0;
        for (; index < mass.length - 1 && left > mass[index]; index++) {
            left -= mass[index];
        }
        return support[index];
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("points", support.length)
                .with("mean", mean)
                .with("sd", sd)
                .toString();
    }
}
