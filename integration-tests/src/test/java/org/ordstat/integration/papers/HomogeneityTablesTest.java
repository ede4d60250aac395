package org.ordstat.integration.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordstat.homogeneity.demix.CorrectedMixture;
import org.ordstat.homogeneity.demix.Correction;
import org.ordstat.homogeneity.demix.Demixing;
import org.ordstat.homogeneity.divergence.Divergence;
import org.ordstat.homogeneity.divergence.DivergenceEstimator;
import org.ordstat.homogeneity.divergence.RatioModel;
import org.ordstat.homogeneity.twosample.ClassicalTest;
import org.ordstat.homogeneity.twosample.ExponentialTest;
import org.ordstat.homogeneity.twosample.KanamoriTest;
import org.ordstat.homogeneity.twosample.PermutationTest;
import org.ordstat.homogeneity.twosample.TwoSampleTest;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Tail;

/**
 * Tables 1 to 12 of Wornowizki, "Distribution-free analysis of homogeneity". A cell must lie within 3.5 standard errors
 * of the difference between the thesis's simulation and ours, plus the rounding of its last digit. docs/methods/homogeneity.md
 * names the cells that do not reproduce, and why Tables 10 and 11 take the means 1 and 0.3.
 */
@Tag("papers")
class HomogeneityTablesTest {
    private static final double ERRORS = 3.5;
    private static final int THESIS_RUNS = 500;
    private static final int THESIS_DEMIXINGS = 1000;

    @ParameterizedTest
    @CsvSource({
        "100, 0.516, 3.504, 0.693, 0.481, 0.979",
        "500, 0.409, 3.282, 0.795, 0.381, 0.993",
        "1000, 0.380, 3.217, 0.832, 0.358, 0.995",
        "5000, 0.341, 3.121, 0.892, 0.326, 0.998",
        "10000, 0.331, 3.096, 0.910, 0.318, 0.999",
        "50000, 0.317, 3.055, 0.944, 0.308, 0.999",
        "100000, 0.313, 3.043, 0.954, 0.306, 1.000"
    })
    void table1(int n, double shrinkage, double mean, double sd, double zeroShrinkage, double atZero) {
        SplittableRandom random = new SplittableRandom(n);
        double[][] runs = new double[5][Math.min(THESIS_DEMIXINGS, 4_000_000 / n)];
        for (int run = 0; run < runs[0].length; run++) {
            double[] shifted = draw("normal 0 1", n, random);
            double[] zeros = draw("normal 3 1", n, random);
            for (int i = 3 * n / 10; i < n; i++) {
                shifted[i] += 3;
                zeros[i] = 0;
            }
            CorrectedMixture a =
                    Demixing.of(Demixing.Critical.ASYMPTOTIC).demix(shifted, draw("normal 0 1", n, random));
            CorrectedMixture b = Demixing.of(Demixing.Critical.ASYMPTOTIC).demix(zeros, draw("normal 3 1", n, random));
            Correction pointMass = b.correction().orElseThrow();
            runs[0][run] = a.shrinkage();
            runs[1][run] = a.correction().orElseThrow().mean();
            runs[2][run] = a.correction().orElseThrow().sd();
            runs[3][run] = b.shrinkage();
            runs[4][run] = pointMass.mass()[Arrays.binarySearch(pointMass.support(), 0)];
        }
        double[] printed = {shrinkage, mean, sd, zeroShrinkage, atZero};
        for (int row = 0; row < printed.length; row++) {
            assertMean(runs[row], printed[row], THESIS_DEMIXINGS, 0.0005);
        }
    }

    /** Mean squared errors at n = m = 300, against the closed forms for two normal laws. */
    @ParameterizedTest
    @CsvSource({
        "symmetric-kl, kde, NATURAL, 0, 1, 0.0014, 5e-5",
        "symmetric-kl, kde, DECOMPOSED, 0, 1, 0.0019, 5e-5",
        "symmetric-kl, kde, SMOOTHED, 0, 1, 0.0015, 5e-5",
        "symmetric-kl, kde, NATURAL, 0, 2, 0.9449, 5e-5",
        "symmetric-kl, kde, DECOMPOSED, 3, 1, 17.8172, 5e-5",
        "symmetric-kl, kde, DECOMPOSED, 3, 2, 79.2853, 5e-5",
        "symmetric-kl, moment, DECOMPOSED, 0, 1, 0.0004, 5e-5",
        "symmetric-kl, moment, DECOMPOSED, 3, 1, 1.1715, 5e-5",
        "symmetric-kl, moment, NATURAL, 0, 2, 0.0611, 5e-5",
        "symmetric-kl, moment, DECOMPOSED, 3, 2, 0.8276, 5e-5",
        "hellinger, kde, NATURAL, 0, 1, 0.20e-4, 5e-7",
        "hellinger, kde, DECOMPOSED, 0, 1, 0.24e-4, 5e-7",
        "hellinger, kde, DECOMPOSED, 3, 1, 15.79e-4, 5e-7",
        "hellinger, kde, DECOMPOSED, 0, 2, 3.02e-4, 5e-7",
        "hellinger, kde, DECOMPOSED, 3, 2, 11.78e-4, 5e-7",
        "hellinger, kde, SMOOTHED, 0, 1, 0.22e-4, 5e-7",
        "hellinger, kde, SMOOTHED, 3, 1, 18.03e-4, 5e-7",
        "hellinger, kde, SMOOTHED, 0, 2, 3.53e-4, 5e-7",
        "hellinger, kde, SMOOTHED, 3, 2, 11.99e-4, 5e-7",
        "hellinger, moment, DECOMPOSED, 0, 1, 0.07e-4, 5e-7",
        "hellinger, moment, DECOMPOSED, 3, 1, 11.05e-4, 5e-7",
        "hellinger, moment, NATURAL, 0, 2, 3.35e-4, 5e-7",
        "hellinger, moment, DECOMPOSED, 3, 2, 8.88e-4, 5e-7"
    })
    void tables2And3(
            String divergence,
            String ratio,
            DivergenceEstimator.Method method,
            double mean,
            double sd,
            double printed,
            double rounding) {
        double variance = sd * sd;
        double truth = divergence.equals("hellinger")
                ? 1 - Math.sqrt(2 * sd / (1 + variance)) * Math.exp(-mean * mean / (4 + 4 * variance))
                : Math.pow(variance - 1, 2) / (2 * variance) + mean * mean / 2 * (1 + 1 / variance);
        DivergenceEstimator estimator = DivergenceEstimator.of(Divergence.named(divergence))
                .withRatio(RatioModel.named(ratio))
                .withMethod(method);

        double[] squaredErrors = simulate(
                300,
                random -> Math.pow(
                        estimator
                                        .estimate(
                                                draw("normal 0 1", 300, random),
                                                draw("normal " + mean + " " + sd, 300, random))
                                        .value()
                                - truth,
                        2));

        assertMean(squaredErrors, printed, THESIS_RUNS, rounding);
    }

    /** Rejection rates in percent. The permutation tests draw 199 splits for the thesis's 500. */
    @ParameterizedTest(name = "Table {0}: {4} on {3}")
    @CsvSource({
        "4, 30, normal 0 1, normal 0 1, kanamori symmetric-kl 2, 8.6",
        "4, 300, normal 0 1, normal 0 1, kanamori hellinger 2, 4.2",
        "4, 100, exponential 1, exponential 1, kanamori symmetric-kl 2, 11.6",
        "4, 250, exponential 1, exponential 1, kanamori hellinger 1, 5.2",
        "5, 300, t 5, t 5, VARIANCE_F, 22.4",
        "5, 300, t 5, t 5, kanamori hellinger 2, 7.0",
        "5, 300, normal 0 1, normal 0 1, permutation hellinger SMOOTHED, 5.0",
        "6, 50, normal 0 1, normal -0.5 1, WELCH_T, 72",
        "6, 50, normal 0 1, normal 0.5 1, WILCOXON, 68",
        "6, 50, normal 0 1, normal 0 1.5, VARIANCE_F, 79",
        "6, 50, normal 0 1, normal 0 0.5, KOLMOGOROV_SMIRNOV, 36",
        "6, 50, normal 0 1, normal 0 0.5, ANDERSON_DARLING, 75",
        "6, 50, normal 0 1, normal 0 0.5, permutation hellinger NATURAL, 40",
        "6, 50, normal 0 1, normal 0 0.5, permutation hellinger SMOOTHED, 95",
        "6, 50, normal 0 1, normal 0 1.5, permutation symmetric-kl DECOMPOSED, 52",
        "6, 50, normal 0 1, normal 0.4 1.4, permutation hellinger SMOOTHED, 52",
        "7, 300, normal 0 1, normal 0 0.8, kanamori hellinger 2, 96",
        "7, 300, normal 0 1, normal 0.2 1.2, ANDERSON_DARLING, 83",
        "7, 300, normal 0 1, normal 0 1.2, permutation hellinger SMOOTHED, 68",
        "8, 300, normal 0 1, skewed 5, KOLMOGOROV_SMIRNOV, 31.8",
        "8, 300, normal 0 1, skewed -5, ANDERSON_DARLING, 51.8",
        "8, 300, normal 0 1, skewed 3, permutation hellinger SMOOTHED, 66.4",
        "9, 300, normal 0 1, t 3, KOLMOGOROV_SMIRNOV, 74.2",
        "9, 300, normal 0 1, t 4, ANDERSON_DARLING, 35.8",
        "9, 300, normal 0 1, t 4, permutation hellinger SMOOTHED, 72.2",
        "10, 50, normal 0 1, contaminated 0.3 1, WELCH_T, 28.8",
        "10, 50, normal 0 1, contaminated 0.3 1, permutation hellinger SMOOTHED, 17.4",
        "11, 300, normal 0 1, contaminated 1 0.3, WELCH_T, 94.6",
        "11, 300, normal 0 1, contaminated 0.8 0.3, kanamori hellinger 2, 75.2",
        "11, 300, normal 0 1, contaminated 0.7 0.3, permutation hellinger SMOOTHED, 48.6",
        "12, 300, exponential 1, exponential 0.8, exponential, 79.4",
        "12, 300, exponential 1, exponential 1.1, exponential, 19.8",
        "12, 300, exponential 1, exponential 1.3, exponential, 88.4",
        "12, 300, exponential 1, exponential 0.8, WILCOXON, 67.2",
        "12, 300, exponential 1, exponential 1.2, ANDERSON_DARLING, 49.6",
        "12, 300, exponential 1, exponential 0.7, permutation hellinger SMOOTHED, 87.4"
    })
    void tables4To12(int table, int n, String p, String q, String name, double percent) {
        TwoSampleTest test = test(name.split(" ", -1));

        double[] rejections = simulate(
                name.startsWith("permutation") ? 250 : 1000,
                random -> rejects(test, draw(p, n, random), draw(q, n, random)) ? 100 : 0);

        assertMean(rejections, percent, THESIS_RUNS, List.of(6, 7).contains(table) ? 0.5 : 0);
    }

    private static boolean rejects(TwoSampleTest test, double[] x, double[] y) {
        try {
            return test.test(x, y).pValue() <= 0.05;
        } catch (InvalidInputException refusal) {
            // Under separation, the thesis's optimiser runs off to a huge statistic.
            assertThat(refusal).hasMessageContaining("separates");
            return true;
        }
    }

    private static TwoSampleTest test(String[] words) {
        return switch (words[0]) {
            case "exponential" -> ExponentialTest.of(Tail.BOTH);
            case "kanamori" -> KanamoriTest.of(Divergence.named(words[1])).withDegree(Integer.parseInt(words[2]));
            case "permutation" ->
                PermutationTest.of(DivergenceEstimator.of(Divergence.named(words[1]))
                                .withMethod(DivergenceEstimator.Method.valueOf(words[2])))
                        .withPermutations(199)
                        .withExecution(Execution.defaults().withThreads(1));
            default -> ClassicalTest.valueOf(words[0]);
        };
    }

    private static double[] simulate(int runs, ToDoubleFunction<SplittableRandom> experiment) {
        return IntStream.range(0, runs)
                .parallel()
                .mapToDouble(run -> experiment.applyAsDouble(new SplittableRandom(run)))
                .toArray();
    }

    private static void assertMean(double[] runs, double printed, int thesisRuns, double rounding) {
        double mean = Arrays.stream(runs).average().orElseThrow();
        double variance =
                Arrays.stream(runs).map(run -> Math.pow(run - mean, 2)).sum() / (runs.length - 1);
        assertThat(mean)
                .isCloseTo(
                        printed, within(rounding + ERRORS * Math.sqrt(variance / runs.length + variance / thesisRuns)));
    }

    /** A law is its name and its parameters. The t and the skewed law have the mean 0 and the variance 1. */
    private static double[] draw(String law, int n, SplittableRandom random) {
        String[] words = law.split(" ", -1);
        double[] given =
                Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray();
        double[] values = new double[n];
        Arrays.setAll(values, i -> switch (words[0]) {
            case "normal" -> random.nextGaussian(given[0], given[1]);
            case "exponential" -> random.nextExponential() / given[0];
            case "contaminated" -> random.nextGaussian() + (random.nextDouble() < given[0] ? given[1] : 0);
            case "t" -> student((int) given[0], random);
            default -> skewed(given[0], random);
        });
        return values;
    }

    private static double student(int freedom, SplittableRandom random) {
        double squares = 0;
        for (int i = 0; i < freedom; i++) {
            squares += Math.pow(random.nextGaussian(), 2);
        }
        return random.nextGaussian() * Math.sqrt((freedom - 2) / squares);
    }

    private static double skewed(double shape, SplittableRandom random) {
        double delta = shape / Math.hypot(1, shape);
        double mean = delta * Math.sqrt(2 / Math.PI);
        double value = delta * Math.abs(random.nextGaussian()) + Math.sqrt(1 - delta * delta) * random.nextGaussian();
        return (value - mean) / Math.sqrt(1 - mean * mean);
    }
}
