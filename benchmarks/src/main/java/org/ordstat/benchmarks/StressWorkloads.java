package org.ordstat.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.spi.Execution;
import org.ordstat.stress.likelihood.EmpiricalLikelihood;
import org.ordstat.stress.reverse.Dependence;
import org.ordstat.stress.reverse.History;
import org.ordstat.stress.reverse.ReverseStressTest;
import org.ordstat.stress.skew.Family;
import org.ordstat.stress.skew.Portfolio;
import org.ordstat.stress.skew.SkewFit;

/** The workloads of reverse stress testing. */
final class StressWorkloads {
    private static final int RUNS = 2000;
    private static final int RUNS_IN_A_CHUNK = 100;
    private static final int TAIL_ROWS = 500;
    private static final int FACTORS = 10;
    private static final int DF = 5;
    /** The 99% quantile of the t law with 5 degrees of freedom, and that over the mean beyond it. */
    private static final double LEVEL = 3.3649299989072174;

    private static final double KAPPA = LEVEL
            * 0.01
            * (DF - 1)
            / ((DF + LEVEL * LEVEL) * 8 / (3 * Math.PI * Math.sqrt(DF)) * Math.pow(1 + LEVEL * LEVEL / DF, -3));

    private StressWorkloads() {}

    static List<Workload> all() {
        return List.of(
                new Workload(
                        "fit-dow30",
                        "stress",
                        "fit-dow30",
                        30,
                        StressWorkloads::fit,
                        (scale, inputs) ->
                                Workload.words("stress fit --family skew-t", inputs.rows("returns", dow(scale))),
                        (peer, ours) -> ours >= firstNumber(peer) - 1e-4),
                // Each side's 2.5% quantile of 200 replicates has a standard error of about 0.0006.
                new Workload(
                        "bootstrap-fx",
                        "stress",
                        "bootstrap-fx",
                        50,
                        StressWorkloads::bootstrap,
                        (scale, inputs) -> Workload.words(
                                "stress region --method skew-t --bootstrap 200 --weights 0.125,0.125,0.125,0.125,0.5 --loss 0.028776",
                                inputs.rows("returns", currencies(scale))),
                        (peer, ours) -> Math.abs(firstNumber(peer) - ours) < 0.003),
                new Workload(
                        "contour-eustock",
                        "stress",
                        "contour-eustock",
                        30,
                        StressWorkloads::contour,
                        (scale, inputs) -> Workload.words(
                                "stress region --weights 0.25,0.25,0.25,0.25 --quantile 0.95 --pair x1,x4 --dependence none",
                                inputs.rows("returns", indices(scale))),
                        (peer, ours) -> Math.abs(firstNumber(peer) / ours - 1) < 1e-5),
                // Each share has a standard error of 0.0055.
                new Workload(
                        "coverage",
                        "stress",
                        "coverage",
                        10,
                        StressWorkloads::coverage,
                        Workload.Command.NONE,
                        (peer, ours) -> Math.abs(firstNumber(peer) - ours) < 0.025));
    }

    /** Of text such as {@code JPY=[-0.02,-0.01]}. */
    private static double firstNumber(String printed) {
        return Double.parseDouble(printed.replaceFirst("^\\w+=\\[?([^,\\s]+).*", "$1"));
    }

    private static DoubleSupplier fit(int scale, Execution execution) {
        double[][] rows = dow(scale);
        return () ->
                SkewFit.of(Family.SKEW_T).withExecution(execution).fit(rows).logLikelihood();
    }

    private static DoubleSupplier bootstrap(int scale, Execution execution) {
        double[][] rows = currencies(scale);
        History history = History.of(rows, Portfolio.of(0.125, 0.125, 0.125, 0.125, 0.5));
        return () -> ReverseStressTest.of(Family.SKEW_T)
                .withBootstrap(200)
                .withExecution(execution)
                .estimate(history, 0.028776)
                .region()
                .interval(2, 0.95)
                .lower();
    }

    /** The peer takes the days to be independent. These cluster, so by default our region is wider. */
    private static DoubleSupplier contour(int scale, Execution execution) {
        History history = History.of(indices(scale), Portfolio.of(0.25, 0.25, 0.25, 0.25));
        return () -> {
            double[][] edge = ReverseStressTest.moments()
                    .withDependence(Dependence.NONE)
                    .withExecution(execution)
                    .estimate(history, history.lossQuantile(0.95))
                    .region()
                    .select(0, 3)
                    .contour(0.95, 200);
            return IntStream.range(0, edge.length)
                            .mapToDouble(i -> edge[i][0] * edge[(i + 1) % edge.length][1]
                                    - edge[i][1] * edge[(i + 1) % edge.length][0])
                            .sum()
                    / 2;
        };
    }

    private static DoubleSupplier coverage(int scale, Execution execution) {
        double[] truth = new double[FACTORS];
        truth[0] = LEVEL / KAPPA;
        return () -> Chunks.on(execution)
                        .map(
                                "coverage",
                                RUNS / RUNS_IN_A_CHUNK,
                                chunk -> hits(RandomStreams.stream(execution.seed(), chunk), TAIL_ROWS * scale, truth))
                        .stream()
                        .mapToDouble(hits -> hits)
                        .sum()
                / RUNS;
    }

    private static int hits(UniformRandomProvider random, int size, double[] truth) {
        ZigguratSampler gaussian = ZigguratSampler.NormalizedGaussian.of(random);
        ZigguratSampler exponential = ZigguratSampler.Exponential.of(random);
        double[][] rows = new double[size][FACTORS];
        int hits = 0;
        for (int run = 0; run < RUNS_IN_A_CHUNK; run++) {
            for (double[] row : rows) {
                drawBeyondLevel(random, gaussian, exponential, row);
            }
            hits += EmpiricalLikelihood.of(rows).test(truth).pValue() >= 0.05 ? 1 : 0;
        }
        return hits;
    }

    /** A spherical t row, given that its first value is beyond the level. The proposal's density is x·(ν + x²)^(−ν/2 − 1). */
    private static void drawBeyondLevel(
            UniformRandomProvider random, ZigguratSampler gaussian, ZigguratSampler exponential, double[] row) {
        double base;
        do {
            base = (DF + LEVEL * LEVEL) * Math.exp(2 * exponential.sample() / DF);
            row[0] = Math.sqrt(base - DF);
        } while (random.nextDouble() * row[0] * Math.sqrt(DF + LEVEL * LEVEL) > LEVEL * Math.sqrt(base));
        double chiSquaredOfSix = 2 * (exponential.sample() + exponential.sample() + exponential.sample());
        double scale = Math.sqrt(base / chiSquaredOfSix);
        for (int j = 1; j < row.length; j++) {
            row[j] = scale * gaussian.sample();
        }
    }

    private static double[][] dow(int scale) {
        return Inputs.repeated(changes(table("dow30-daily", 1, 31, line -> true), Math::log), scale);
    }

    private static double[][] currencies(int scale) {
        return Inputs.repeated(
                changes(table("fx-monthly", 1, 6, line -> line.matches("20[01].*")), ratio -> ratio - 1), scale);
    }

    private static double[][] indices(int scale) {
        return Inputs.repeated(table("eustock-returns", 0, 4, line -> true), scale);
    }

    private static double[][] changes(double[][] levels, DoubleUnaryOperator ofRatio) {
        double[][] changes = new double[levels.length - 1][];
        Arrays.setAll(
                changes,
                i -> IntStream.range(0, levels[i].length)
                        .mapToDouble(j -> ofRatio.applyAsDouble(levels[i + 1][j] / levels[i][j]))
                        .toArray());
        return changes;
    }

    private static double[][] table(String name, int fromColumn, int toColumn, Predicate<String> keeps) {
        try {
            return Files.readAllLines(Workload.shared("data/" + name + ".csv")).stream()
                    .skip(1)
                    .filter(keeps)
                    .map(line -> Arrays.stream(line.split(",", -1), fromColumn, toColumn)
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
