package org.ordstat.testkit;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ordstat.homogeneity.divergence.DensityRatio;
import org.ordstat.homogeneity.divergence.RatioModel;
import org.ordstat.multitest.procedure.StepwiseTest;
import org.ordstat.spi.Execution;
import org.ordstat.spi.MultipleTest;
import org.ordstat.spi.lookup.Probe;
import org.ordstat.timeseries.volatility.Feature;

/** The rules of what is a function of a sample. */
final class SampleRules {
    private static final double ALPHA = 0.05;

    private static final int NULL_RUNS = 1000;

    private SampleRules() {}

    /** Standard normal values, which follow from the seed. */
    static double[] normal(int count, long seed) {
        Random random = new Random(seed);
        return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
    }

    private static double[] reversed(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[values.length - 1 - i])
                .toArray();
    }

    private static double[] pValues(int count) {
        return new Random(count).doubles(count).map(u -> u * u * u * u).toArray();
    }

    static void multipleTest(MultipleTest test) {
        Probe probe = new Probe("multiple test", test.title());
        for (int count : new int[] {40, 10, 200}) {
            double[] given = pValues(count);
            double[] adjusted = test.adjust(given, ALPHA);
            probe.require(
                    Arrays.equals(given, pValues(count)),
                    "leave the p-values unchanged",
                    () -> "it changed some of " + count);
            probe.require(
                    adjusted.length == count,
                    "adjust every p-value",
                    () -> "it gave " + adjusted.length + " for " + count);
            double[] backwards = reversed(test.adjust(reversed(given), ALPHA));
            IntStream.range(0, count).forEach(i -> {
                probe.require(
                        adjusted[i] >= 0 && adjusted[i] <= 1,
                        "give adjusted p-values between 0 and 1",
                        () -> given[i] + " became " + adjusted[i]);
                FunctionRules.agree(
                        probe, "not depend on the order of the p-values", given[i], backwards[i], adjusted[i]);
            });
            double[] sorted = Arrays.stream(given).sorted().toArray();
            double[] rising = test.adjust(sorted, ALPHA);
            probe.monotone("the adjusted p-value", 1, p -> rising[Arrays.binarySearch(sorted, p)], sorted);
            if (test instanceof StepwiseTest stepwise) {
                double[] critical = stepwise.criticalValues(count, ALPHA);
                Arrays.stream(stepwise.leastLevels(critical, ALPHA))
                        .forEach(level -> FunctionRules.agree(
                                probe,
                                "have leastLevels agree with criticalValues",
                                "its own critical values",
                                level,
                                ALPHA));
                probe.monotone(
                        "the critical values",
                        1,
                        rank -> critical[(int) rank - 1],
                        IntStream.rangeClosed(1, count).asDoubleStream().toArray());
            }
        }
        Random random = new Random(1);
        long alarms = IntStream.range(0, NULL_RUNS)
                .filter(run -> Arrays.stream(test.adjust(random.doubles(20).toArray(), ALPHA))
                        .anyMatch(p -> p <= ALPHA))
                .count();
        probe.require(
                alarms <= 2 * ALPHA * NULL_RUNS,
                "hold its level where every null is true",
                () -> "it rejects some of 20 uniform p-values in " + alarms + " runs of " + NULL_RUNS);
        Repeats.check(probe, 5, i -> test.adjust(pValues(20 + i), ALPHA), i -> "for " + (20 + i) + " p-values");
    }

    static void feature(Feature feature) {
        Probe probe = new Probe("feature", feature);
        double[] values = normal(60, 1);
        double estimate = feature.estimate(values, 10, 50);
        String input = "40 normal values";
        probe.require(
                Arrays.equals(values, normal(60, 1)),
                "leave the values unchanged",
                () -> "it changed some of " + input);
        probe.require(
                Double.isFinite(estimate) && (feature.isSigned() || estimate >= 0),
                "give a finite estimate, which is not negative unless it isSigned",
                () -> "it gives " + estimate + " for " + input);
        FunctionRules.agree(
                probe,
                "read only the values of its stretch",
                input,
                feature.estimate(Arrays.copyOfRange(values, 10, 50), 0, 40),
                estimate);
        FunctionRules.agree(
                probe,
                "not depend on the order of the values",
                input,
                feature.estimate(reversed(values), 10, 50),
                estimate);
        FunctionRules.agree(
                probe,
                "scale with the power that degree gives",
                "3 times " + input,
                feature.estimate(Arrays.stream(values).map(value -> 3 * value).toArray(), 10, 50),
                Math.pow(3, feature.degree()) * estimate);
        Repeats.check(probe, 20, from -> feature.estimate(values, from, 60), from -> "from the value " + from + " on");
    }

    static void ratioModel(RatioModel model) {
        Probe probe = new Probe("ratio model", model.title());
        double[] x =
                Arrays.stream(normal(80, 1)).map(value -> value + 1).sorted().toArray();
        double[] y = Arrays.stream(normal(80, 2)).sorted().toArray();
        double[][] before = {x.clone(), y.clone()};
        DensityRatio ratio = model.fit(x, y, Execution.defaults());
        probe.require(
                Arrays.deepEquals(before, new double[][] {x, y}),
                "leave the samples unchanged",
                () -> "it changed two of 80 values");
        for (double value : y) {
            probe.number("the logarithm of the ratio", ratio::log, value);
        }
        probe.require(
                ratio.log(1.5) > ratio.log(-0.5),
                "put the first sample's density above the line",
                () -> "for N(1, 1) over N(0, 1) it is no greater at 1.5 than at −0.5");
        Repeats.forSeeds(
                probe,
                execution ->
                        Arrays.stream(y).map(model.fit(x, y, execution)::log).toArray());
    }
}
