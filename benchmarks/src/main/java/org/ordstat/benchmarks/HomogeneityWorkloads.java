package org.ordstat.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.ordstat.homogeneity.demix.Demixing;
import org.ordstat.homogeneity.divergence.Divergence;
import org.ordstat.homogeneity.divergence.DivergenceEstimator;
import org.ordstat.homogeneity.twosample.PermutationTest;
import org.ordstat.spi.Execution;

/** The workloads of demixing and of the permutation test. The peer draws other values from the same laws. */
final class HomogeneityWorkloads {
    private static final int DEMIXED = 1_000_000;
    private static final int PERMUTED = 300;

    private HomogeneityWorkloads() {}

    static List<Workload> all() {
        return List.of(
                // Between draws, the shrinkage factor varies by a few parts in a thousand.
                new Workload(
                        "demix-1000000",
                        "homogeneity",
                        "demix-1000000",
                        10,
                        HomogeneityWorkloads::demix,
                        (scale, inputs) -> Workload.words(
                                "homogeneity demix",
                                inputs.columns("observed", "x", mixed(DEMIXED * scale)),
                                inputs.columns("simulated", "x", normal(DEMIXED * scale, 1, 2))),
                        Workload.within(0.01)),
                // P-values of different draws do not compare, so the same number is asked of the slow, fine estimator.
                new Workload(
                        "permutation-300",
                        "homogeneity",
                        "permutation-300",
                        25,
                        HomogeneityWorkloads::permutation,
                        (scale, inputs) -> Workload.words(
                                "homogeneity test --permutations 999",
                                inputs.columns("first", "x", normal(PERMUTED * scale, 1, 3)),
                                inputs.columns("second", "x", normal(PERMUTED * scale, 1.2, 4))),
                        (peer, ours) -> agreesWithFineSplits(ours)));
    }

    private static double[] mixed(int size) {
        Random random = new Random(1);
        return IntStream.range(0, size)
                .mapToDouble(i -> random.nextGaussian() + (i < 0.3 * size ? 0 : 3))
                .toArray();
    }

    private static DoubleSupplier demix(int scale, Execution execution) {
        double[] observed = mixed(DEMIXED * scale);
        double[] simulated = normal(DEMIXED * scale, 1, 2);
        Demixing demixing = Demixing.of(Demixing.Critical.ASYMPTOTIC).withExecution(execution);
        return () -> demixing.demix(observed, simulated).shrinkage();
    }

    private static DoubleSupplier permutation(int scale, Execution execution) {
        double[] x = normal(PERMUTED * scale, 1, 3);
        double[] y = normal(PERMUTED * scale, 1.2, 4);
        PermutationTest test =
                PermutationTest.of(hellinger()).withPermutations(999).withExecution(execution);
        return () -> test.test(x, y).pValue();
    }

    private static boolean agreesWithFineSplits(double pValue) {
        double[] x = normal(PERMUTED, 1, 3);
        double[] y = normal(PERMUTED, 1.2, 4);
        DivergenceEstimator estimator = hellinger();
        double observed = estimator.estimate(x, y).value();
        Random random = new Random(5);
        int hits = 0;
        for (int split = 0; split < 999; split++) {
            for (int i = 0; i < PERMUTED; i++) {
                int other = i + random.nextInt(2 * PERMUTED - i);
                double[] side = other < PERMUTED ? x : y;
                double drawn = side[other % PERMUTED];
                side[other % PERMUTED] = x[i];
                x[i] = drawn;
            }
            hits += estimator.estimate(x, y).value() >= observed ? 1 : 0;
        }
        double fine = (1 + hits) / 1000.0;
        return Math.abs(fine - pValue) <= 4 * Math.sqrt((fine + pValue) / 1000);
    }

    private static DivergenceEstimator hellinger() {
        return DivergenceEstimator.of(Divergence.named("hellinger"));
    }

    private static double[] normal(int size, double deviation, long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, size)
                .mapToDouble(i -> deviation * random.nextGaussian())
                .toArray();
    }
}
