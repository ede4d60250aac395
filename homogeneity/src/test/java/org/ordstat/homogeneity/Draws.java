package org.ordstat.homogeneity;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;

/** Seeded samples, and plain twins of what the fast code computes. */
public final class Draws {
    private Draws() {}

    public static double[] normal(Random random, int size, double mean, double deviation) {
        return DoubleStream.generate(() -> mean + deviation * random.nextGaussian())
                .limit(size)
                .toArray();
    }

    public static double[] join(double[] x, double... y) {
        return DoubleStream.concat(Arrays.stream(x), Arrays.stream(y)).toArray();
    }

    public static double[] affine(double[] values, double factor, double offset) {
        return Arrays.stream(values).map(value -> value * factor + offset).toArray();
    }

    public static double share(double[] values, double upTo) {
        return (double) Arrays.stream(values).filter(value -> value <= upTo).count() / values.length;
    }

    public static double logDensity(double[] values, double bandwidth, double at) {
        double[] exponents = Arrays.stream(values)
                .map(value -> -0.5 * Math.pow((value - at) / bandwidth, 2))
                .toArray();
        double largest = Arrays.stream(exponents).max().orElseThrow();
        double sum = Arrays.stream(exponents).map(e -> Math.exp(e - largest)).sum();
        return largest + Math.log(sum / (values.length * bandwidth * Math.sqrt(2 * Math.PI)));
    }
}
