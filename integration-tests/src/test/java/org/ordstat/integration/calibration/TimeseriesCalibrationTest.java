package org.ordstat.integration.calibration;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ordstat.timeseries.volatility.ChangeStatistic;
import org.ordstat.timeseries.volatility.Constancy;
import org.ordstat.timeseries.volatility.ConstancyTest;
import org.ordstat.timeseries.volatility.Feature;
import org.ordstat.timeseries.volatility.OptimalPartition;
import org.ordstat.timeseries.volatility.RecursiveSplitting;
import org.ordstat.timeseries.volatility.Regimes;

@Tag("calibration")
class TimeseriesCalibrationTest {
    private static Row row(String name, int runs, int length, BiFunction<double[], Data, Verdict> judge) {
        return new Row(name, 0.05, runs)
                .on(Kind.IDEAL, data -> judge.apply(data.normal(length), data))
                .on(Kind.SMALL, data -> judge.apply(data.normal(20), data))
                .on(Kind.TIED, data -> judge.apply(data.withZeros(data.normal(length), 0.15), data))
                .on(Kind.TIED, data -> judge.apply(data.withZeros(data.normal(length), 0.3), data))
                .on(Kind.TIED, data -> judge.apply(data.withZeros(data.normal(length), 0.9), data))
                .on(Kind.TIED, data -> judge.apply(Data.rounded(data.normal(length), 0), data))
                .on(Kind.HEAVY, data -> judge.apply(data.student(length, 3), data))
                .on(Kind.DEPENDENT, data -> judge.apply(data.garch(length), data))
                .on(Kind.DEGENERATE, data -> judge.apply(Data.tiny(data.normal(length)), data));
    }

    private static Row test(ChangeStatistic statistic) {
        return row(
                        "`test`, `" + statistic.name().toLowerCase(Locale.ROOT) + "`",
                        600,
                        statistic == ChangeStatistic.CF ? 300 : 1000,
                        (values, data) -> {
                            Constancy result = ConstancyTest.of(statistic)
                                    .withPermutations(39)
                                    .withExecution(data.execution())
                                    .test(values);
                            return Verdict.of(result.pValue() <= 0.05, result.warnings());
                        })
                .failing(Kind.DEPENDENT);
    }

    private static Verdict anyBreak(Regimes regimes) {
        return Verdict.of(regimes.breaks().length > 0, regimes.warnings());
    }

    @Test
    void volatility() throws IOException {
        List<Row> rows = new ArrayList<>(Stream.of(ChangeStatistic.values())
                .map(TimeseriesCalibrationTest::test)
                .toList());
        rows.add(row(
                        "`breaks`, `recursive`: any break",
                        600,
                        2000,
                        (values, data) -> anyBreak(RecursiveSplitting.of(ConstancyTest.of(ChangeStatistic.FOURIER)
                                        .withPermutations(39)
                                        .withExecution(data.execution()))
                                .split(values)))
                .failing(Kind.DEPENDENT));
        rows.add(row(
                "`breaks`, `optimal`: any break",
                600,
                2000,
                (values, data) -> anyBreak(
                        OptimalPartition.of(Feature.named("volatility")).split(values))));
        CalibrationPage.check("Volatility", rows);
    }
}
