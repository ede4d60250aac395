package org.ordstat.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.ordstat.mixture.distribution.CommonQuantile;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.spi.Execution;
import org.ordstat.spi.Tail;
import org.ordstat.stress.backtest.Backtest;
import org.ordstat.timeseries.garch.Garch;

/** The workloads of the backtest, of GJR and of the common quantile. */
final class BookWorkloads {
    private static final int STATISTICS = 20;

    private BookWorkloads() {}

    static List<Workload> all() {
        // The peers start their recursions otherwise, tseries fits no mean, and fGarch bounds df by 10.
        return List.of(
                new Workload(
                        "backtest-dow",
                        "books",
                        "backtest-dow",
                        5,
                        BookWorkloads::backtest,
                        (scale, inputs) -> Workload.words(
                                "stress backtest --quantile 0.99 --loss-column loss",
                                inputs.columns("losses", "loss", losses(scale))),
                        (peer, ours) -> Math.abs(Double.parseDouble(peer) - ours) <= 4),
                new Workload(
                        "gjr-t-dow30",
                        "books",
                        "gjr-t-dow30",
                        100,
                        BookWorkloads::gjr,
                        Workload.Command.NONE,
                        Workload.within(1e-4)),
                new Workload(
                        "quantile-20",
                        "books",
                        "quantile-20",
                        30,
                        BookWorkloads::quantile,
                        (scale, inputs) -> Workload.words(
                                "mixture quantile --mixing t:df=20 --probability 0.95 --sides 2 --abs-tol "
                                        + 0.002 / scale + " --scale",
                                inputs.rows("correlations", correlations())),
                        (peer, ours) -> Math.abs(Double.parseDouble(peer) - ours) <= 0.004));
    }

    /** Of the equally weighted Dow without Visa, whose history is short. */
    private static double[] losses(int scale) {
        try {
            List<String> lines = Files.readAllLines(Workload.shared("data/dj30-returns.csv"));
            int visa = List.of(lines.get(0).split(",", -1)).indexOf("V");
            double[] losses = lines.stream()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .mapToDouble(cells -> -IntStream.range(1, cells.length)
                            .filter(j -> j != visa)
                            .mapToDouble(j -> Double.parseDouble(cells[j]))
                            .average()
                            .orElseThrow())
                    .toArray();
            return IntStream.range(0, scale * losses.length)
                    .mapToDouble(t -> losses[t % losses.length])
                    .toArray();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static DoubleSupplier backtest(int scale, Execution execution) {
        double[] losses = losses(scale);
        return () -> Backtest.of(0.99).withExecution(execution).run(losses).exceptions();
    }

    private static DoubleSupplier gjr(int scale, Execution execution) {
        return TimeseriesWorkloads.fits(Garch.named("gjr-t"), scale, execution);
    }

    /** Of the first shares' returns, which have no structure to exploit. */
    private static double[][] correlations() {
        double[][] units = Arrays.stream(TimeseriesWorkloads.dowReturns(), 0, STATISTICS)
                .map(column -> {
                    double mean = Arrays.stream(column).average().orElseThrow();
                    double norm = Math.sqrt(Arrays.stream(column)
                            .map(x -> (x - mean) * (x - mean))
                            .sum());
                    return Arrays.stream(column).map(x -> (x - mean) / norm).toArray();
                })
                .toArray(double[][]::new);
        return Arrays.stream(units)
                .map(a -> Arrays.stream(units)
                        .mapToDouble(b -> IntStream.range(0, a.length)
                                .mapToDouble(t -> a[t] * b[t])
                                .sum())
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The scale divides the tolerance. */
    private static DoubleSupplier quantile(int scale, Execution execution) {
        double[][] correlations = correlations();
        return () -> CommonQuantile.of(Mixture.of("t:df=20", correlations))
                .withTail(Tail.BOTH)
                .withTolerance(0.002 / scale)
                .withExecution(execution)
                .at(0.95)
                .value();
    }
}
