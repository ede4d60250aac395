package org.ordstat.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.mixture.distribution.BoxProbability;
import org.ordstat.mixture.distribution.Correlations;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.mixture.distribution.MixtureFit;
import org.ordstat.mixture.distribution.Sampler;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.mixture.mixing.MixingLawProvider;
import org.ordstat.spi.Execution;
import org.ordstat.spi.Spec;

/** The workloads of the normal variance mixtures. */
final class MixtureWorkloads {
    private static final double GOLDEN = 0.6180339887498949;
    private static final double DENSE_TOLERANCE = 2e-4;

    /** Hides all that the built-in laws know beyond their quantile functions. */
    private static final class QuantileOnlyBurr implements MixingLawProvider {
        @Override
        public List<String> names() {
            return List.of("burr");
        }

        @Override
        public List<Parameter> parameters(String name) {
            return List.of(new Parameter("nu1", 2, 0.1, 50), new Parameter("nu2", 3, 0.1, 50));
        }

        @Override
        public MixingLaw create(Spec spec) {
            double first = spec.number("nu1");
            double second = spec.number("nu2");
            return u -> Math.pow(Math.expm1(-Math.log(u) / second), -1 / first);
        }
    }

    private MixtureWorkloads() {}

    static List<Workload> all() {
        return List.of(
                box(20, 1e-5, 25),
                box(100, 1e-4, 10),
                box(1000, 1e-3, 20),
                new Workload(
                        "cdf-dense-100",
                        "markets",
                        "cdf-dense-100",
                        40,
                        MixtureWorkloads::denseBox,
                        (scale, inputs) -> Workload.words(
                                "mixture cdf --mixing t:df=4 --upper 3 --abs-tol " + DENSE_TOLERANCE + " --scale",
                                inputs.rows("scale", correlationOfWindows(scale))),
                        (peer, ours) -> Math.abs(Double.parseDouble(peer) - ours) <= 2 * DENSE_TOLERANCE),
                // The peer's search stops at about 1e-4.
                new Workload(
                        "fit-t-dj30",
                        "mixture",
                        "fit-t-dj30",
                        20,
                        MixtureWorkloads::student,
                        (scale, inputs) -> Workload.words(
                                "mixture fit --mixing t",
                                inputs.rows("returns", Inputs.repeated(returns("dj30"), scale))),
                        Workload.within(2e-4)),
                // Both means estimate 0, with a standard error of 0.001.
                new Workload(
                        "sample-t",
                        "mixture",
                        "sample-t",
                        5,
                        MixtureWorkloads::sample,
                        (scale, inputs) -> Workload.words(
                                "mixture sample --mixing t:df=5 --n " + 1_000_000 * scale + " --scale",
                                inputs.rows("scale", correlationOfReturns())),
                        (peer, ours) -> Math.abs(Double.parseDouble(peer) - ours) < 0.006),
                // The peer cannot fit this law, so the check is the same fit with the law's density known.
                new Workload(
                        "fit-inverse-burr-tech5",
                        "mixture",
                        "cdf-1000",
                        30,
                        MixtureWorkloads::inverseBurr,
                        Workload.Command.NONE,
                        (peer, ours) -> Math.abs(MixtureFit.of("inverse-burr")
                                                .fit(returns("tech5"))
                                                .logLikelihood()
                                        - ours)
                                < 1e-4));
    }

    private static double[] limits(int dimension) {
        return IntStream.rangeClosed(1, dimension)
                .mapToDouble(i -> 2 + 3 * (i * GOLDEN % 1))
                .toArray();
    }

    private static Workload box(int dimension, double tolerance, double target) {
        return new Workload(
                "cdf-" + dimension,
                "mixture",
                "cdf-" + dimension,
                target,
                (scale, execution) -> () -> BoxProbability.of(
                                Mixture.of("t:df=3", Correlations.autoregressive(dimension * scale, 0.7)))
                        .withAbsoluteTolerance(tolerance)
                        .withExecution(execution)
                        .below(limits(dimension * scale))
                        .value(),
                (scale, inputs) -> Workload.words(
                        "mixture cdf --mixing t:df=3 --correlation ar1:rho=0.7 --abs-tol " + tolerance + " --upper",
                        // Six decimals keep 10,000 limits within the length of one argument.
                        Inputs.list(Arrays.stream(limits(dimension * scale))
                                .map(limit -> Math.rint(limit * 1e6) / 1e6)
                                .toArray())),
                (peer, ours) -> Math.abs(Double.parseDouble(peer) - ours) <= 2 * tolerance);
    }

    private static DoubleSupplier student(int scale, Execution execution) {
        double[][] rows = Inputs.repeated(returns("dj30"), scale);
        return () -> Objects.requireNonNull(MixtureFit.of("t")
                .withExecution(execution)
                .fit(rows)
                .parameters()
                .get("df"));
    }

    private static DoubleSupplier inverseBurr(int scale, Execution execution) {
        double[][] rows = Inputs.repeated(returns("tech5"), scale);
        return () -> MixtureFit.of(new QuantileOnlyBurr(), "burr")
                .withExecution(execution)
                .fit(rows)
                .logLikelihood();
    }

    private static DoubleSupplier denseBox(int scale, Execution execution) {
        double[][] correlation = correlationOfWindows(scale);
        double[] limits =
                DoubleStream.generate(() -> 3).limit(correlation.length).toArray();
        return () -> BoxProbability.of(Mixture.of("t:df=4", correlation))
                .withAbsoluteTolerance(DENSE_TOLERANCE)
                .withExecution(execution)
                .below(limits)
                .value();
    }

    /** Of overlapping windows of the shares' returns, which have no sparse structure. More windows need more days. */
    static double[][] correlationOfWindows(int scale) {
        double[][] returns = TimeseriesWorkloads.dowReturns();
        return correlationOf(IntStream.range(0, Math.min(2000, 400 * scale))
                .mapToObj(t -> IntStream.range(0, 100 * scale)
                        .mapToDouble(j -> returns[j % 30][t + j / 30])
                        .toArray())
                .toArray(double[][]::new));
    }

    private static double[][] correlationOfReturns() {
        return correlationOf(returns("dj30"));
    }

    private static double[][] correlationOf(double[][] rows) {
        double[][] covariance = MixtureFit.of("normal").fit(rows).mixture().scale();
        double[][] correlation = new double[covariance.length][covariance.length];
        for (int i = 0; i < covariance.length; i++) {
            for (int j = 0; j < covariance.length; j++) {
                correlation[i][j] = covariance[i][j] / Math.sqrt(covariance[i][i] * covariance[j][j]);
            }
        }
        return correlation;
    }

    private static DoubleSupplier sample(int scale, Execution execution) {
        double[][] correlation = correlationOfReturns();
        return () -> Arrays.stream(Sampler.of(Mixture.of("t:df=5", correlation))
                        .withExecution(execution)
                        .draw(1_000_000 * scale)
                        .mean())
                .average()
                .orElseThrow();
    }

    /** The complete rows of a file with a header and a first column of dates. */
    private static double[][] returns(String name) {
        try (Stream<String> lines = Files.lines(Workload.shared("data/" + name + "-returns.csv"))) {
            return lines.skip(1)
                    .map(line -> List.of(line.split(",", -1)))
                    .filter(cells -> !cells.contains("") && !cells.contains("NA"))
                    .map(cells -> cells.stream()
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
