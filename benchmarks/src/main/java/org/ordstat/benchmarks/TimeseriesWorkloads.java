package org.ordstat.benchmarks;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.ordstat.spi.Execution;
import org.ordstat.timeseries.volatility.ChangeStatistic;
import org.ordstat.timeseries.volatility.ConstancyTest;

/** The workload of the volatility tests. */
final class TimeseriesWorkloads {
    private TimeseriesWorkloads() {}

    static List<Workload> all() {
        // Four standard errors of the difference of two p-values from 9,999 permutations each.
        return List.of(new Workload(
                "test-10000",
                "timeseries",
                "test-10000",
                25,
                TimeseriesWorkloads::test,
                (scale, inputs) -> Workload.words("timeseries test", inputs.columns("series", "x", series(scale))),
                (peer, ours) -> Math.abs(Double.parseDouble(peer) - ours) < 0.029));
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
