package org.ordstat.integration.calibration;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.spi.Execution;

/** The seeded data of one run. */
final class Data {
    final SplittableRandom random;

    Data(long seed) {
        random = new SplittableRandom(seed);
    }

    /** The runs share the cores, so each has one thread. */
    Execution execution() {
        return Execution.defaults().withThreads(1).withSeed(random.nextLong());
    }

    double[] normal(int n) {
        return DoubleStream.generate(random::nextGaussian).limit(n).toArray();
    }

    double[] uniform(int n) {
        return random.doubles(n).toArray();
    }

    /** √(df/χ²). */
    double studentFactor(int df) {
        return Math.sqrt(df / Arrays.stream(normal(df)).map(z -> z * z).sum());
    }

    double[] student(int n, int df) {
        return Arrays.stream(normal(n)).map(z -> z * studentFactor(df)).toArray();
    }

    double[] twoValues(int n) {
        return random.doubles(n).map(u -> u < 0.3 ? 1 : 0).toArray();
    }

    double[] withZeros(double[] values, double share) {
        return Arrays.stream(values)
                .map(value -> random.nextDouble() < share ? 0 : value)
                .toArray();
    }

    /** Positive values, of which this share is 0. */
    double[] sparse(int n, double zeros) {
        return withZeros(map(normal(n), Math::exp), zeros);
    }

    /** GARCH(1,1) with α = 0.1 and β = 0.88, whose variance is 1. */
    double[] garch(int n) {
        double[] values = new double[n];
        double variance = 1;
        for (int t = -200; t < n; t++) {
            double value = Math.sqrt(variance) * random.nextGaussian();
            values[Math.max(0, t)] = value;
            variance = 0.02 + 0.1 * value * value + 0.88 * variance;
        }
        return values;
    }

    /** GARCH(1,1) with a variance of 1, and errors from Student's law with 6 degrees of freedom. */
    double[] garch(int n, double alpha, double beta) {
        double[] values = new double[n];
        double variance = 1;
        for (int t = -200; t < n; t++) {
            double value = Math.sqrt(variance * 4 / 6) * random.nextGaussian() * studentFactor(6);
            values[Math.max(0, t)] = value;
            variance = 1 - alpha - beta + alpha * value * value + beta * variance;
        }
        return values;
    }

    /** Standard normal values, each correlated with the one before. */
    double[] autoregressive(int n, double rho) {
        double[] values = normal(n);
        for (int t = 1; t < n; t++) {
            values[t] = rho * values[t - 1] + Math.sqrt(1 - rho * rho) * values[t];
        }
        return values;
    }

    /** Standard normal values that share one factor. */
    double[] commonFactor(int n, double rho) {
        double factor = Math.sqrt(rho) * random.nextGaussian();
        return map(normal(n), z -> factor + Math.sqrt(1 - rho) * z);
    }

    /** The pixels of one patient after another, with half of the variance between the patients. */
    double[] patients(int count, int pixels) {
        return IntStream.range(0, count)
                .boxed()
                .flatMapToDouble(patient -> Arrays.stream(commonFactor(pixels, 0.5)))
                .toArray();
    }

    static double[] map(double[] values, DoubleUnaryOperator function) {
        return Arrays.stream(values).map(function).toArray();
    }

    static double[] rounded(double[] values, int decimals) {
        double unit = Math.pow(10, decimals);
        return map(values, value -> Math.rint(value * unit) / unit);
    }

    static double[] tiny(double[] values) {
        return map(values, value -> 1e-8 * value);
    }

    static double[][] rows(int n, Supplier<double[]> row) {
        return Stream.generate(row).limit(n).toArray(double[][]::new);
    }

    static double[][] transposed(double[][] rows) {
        return IntStream.range(0, rows[0].length)
                .mapToObj(j -> Arrays.stream(rows).mapToDouble(row -> row[j]).toArray())
                .toArray(double[][]::new);
    }
}
