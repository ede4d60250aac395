package org.ordstat.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.spi.Execution;
import org.ordstat.timeseries.garch.FittedGarch;
import org.ordstat.timeseries.garch.Garch;
import org.ordstat.timeseries.volatility.ChangeStatistic;
import org.ordstat.timeseries.volatility.ConstancyTest;

/** The workloads of the volatility tests and of GARCH. */
final class TimeseriesWorkloads {
    private TimeseriesWorkloads() {}

    static List<Workload> all() {
        // Four standard errors of the difference of two p-values from 9,999 permutations each.
        return List.of(
                new Workload(
                        "test-10000",
                        "timeseries",
                        "test-10000",
                        25,
                        TimeseriesWorkloads::test,
                        (scale, inputs) ->
                                Workload.words("timeseries test", inputs.columns("series", "x", series(scale))),
                        (peer, ours) -> Math.abs(Double.parseDouble(peer) - ours) < 0.029),
                // The peer lets α + β pass 1, so the likelihoods may differ a little. A command fits one column.
                new Workload(
                        "garch-dow30",
                        "markets",
                        "garch-dow30",
                        100,
                        (scale, execution) -> fits(Garch.gaussian(), scale, execution),
                        Workload.Command.NONE,
                        (peer, ours) -> Math.abs(Double.parseDouble(peer) - ours) < 1),
                // This peer fits no mean, and starts its recursion in another way.
                new Workload(
                        "garch-dow30-tseries",
                        "books",
                        "garch-dow30-tseries",
                        3,
                        (scale, execution) -> fits(Garch.gaussian(), scale, execution),
                        Workload.Command.NONE,
                        Workload.within(0.01)));
    }

    /** The log returns, in percent, of the 30 shares. One array for each. */
    static double[][] dowReturns() {
        try (Stream<String> lines = Files.lines(Workload.shared("data/dow30-daily.csv"))) {
            double[][] prices = lines.skip(1)
                    .map(line -> Stream.of(line.split(",", -1))
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new);
            return IntStream.range(0, 30)
                    .mapToObj(j -> IntStream.range(1, prices.length)
                            .mapToDouble(t -> 100 * Math.log(prices[t][j] / prices[t - 1][j]))
                            .toArray())
                    .toArray(double[][]::new);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The summed log-likelihood of the 30 shares. */
    static DoubleSupplier fits(Garch model, int scale, Execution execution) {
        double[][] columns = Inputs.repeated(dowReturns(), scale);
        double[][] rows = IntStream.range(0, columns[0].length)
                .mapToObj(t ->
                        Arrays.stream(columns).mapToDouble(column -> column[t]).toArray())
                .toArray(double[][]::new);
        return () -> model.withExecution(execution).filter(rows).fits().stream()
                .mapToDouble(FittedGarch::logLikelihood)
                .sum();
    }

    private static double[] series(int scale) {
        return Workload.drawnByR("set.seed(1); rnorm(" + 10_000 * scale + ")");
    }

    private static DoubleSupplier test(int scale, Execution execution) {
        double[] series = series(scale);
        ConstancyTest test = ConstancyTest.of(ChangeStatistic.FOURIER).withExecution(execution);
        return () -> test.test(series).pValue();
    }
}
