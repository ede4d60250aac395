package org.ordstat.integration.calibration;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ordstat.timeseries.garch.FittedGarch;
import org.ordstat.timeseries.garch.Garch;
import org.ordstat.timeseries.volatility.ChangeStatistic;
import org.ordstat.timeseries.volatility.Constancy;
import org.ordstat.timeseries.volatility.ConstancyTest;
import org.ordstat.timeseries.volatility.Feature;
import org.ordstat.timeseries.volatility.NullModel;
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
        Row row = row(
                "`test`, `" + statistic.name().toLowerCase(Locale.ROOT) + "`",
                600,
                statistic == ChangeStatistic.CF ? 300 : 1000,
                (values, data) -> {
                    Constancy result = ConstancyTest.of(statistic)
                            .withPermutations(39)
                            .withExecution(data.execution())
                            .test(values);
                    return Verdict.of(result.pValue() <= 0.05, result.warnings());
                });
        return statistic == ChangeStatistic.CF ? row.failing(Kind.DEPENDENT) : row;
    }

    private static Verdict anyBreak(Regimes regimes) {
        return Verdict.of(regimes.breaks().length > 0, regimes.warnings());
    }

    private static ConstancyTest garchNull(Data data) {
        return ConstancyTest.of(ChangeStatistic.FOURIER)
                .withNull(NullModel.GARCH)
                .withPermutations(19)
                .withExecution(data.execution());
    }

    private static Verdict rejects(double[] values, Data data) {
        Constancy result = garchNull(data).test(values);
        return Verdict.of(result.pValue() <= 0.05, result.warnings());
    }

    private static Verdict missesADoubling(double[] values, Data data) {
        Arrays.setAll(values, t -> values[t] * (2 * t < values.length ? 1 : 2));
        return new Verdict(!rejects(values, data).wrong(), false);
    }

    private static Verdict interval(double[] values, double alpha) {
        FittedGarch fit = Garch.gaussian().fit(values);
        return Verdict.of(
                !(Math.abs(fit.parameters().alpha() - alpha)
                        <= 1.96 * fit.standardErrors().alpha()),
                fit.warnings());
    }

    private static List<Row> garchRows() {
        return List.of(
                new Row("`test`, `--null garch`, 500 periods", 0.05, 200)
                        .on(Kind.IDEAL, data -> rejects(data.normal(500), data))
                        .on(Kind.SMALL, data -> rejects(data.garch(60), data))
                        .on(Kind.TIED, data -> rejects(data.withZeros(data.garch(500), 0.3), data))
                        .on(Kind.HEAVY, data -> rejects(data.student(500, 3), data))
                        .on(Kind.DEPENDENT, data -> rejects(data.garch(500), data))
                        .on(Kind.DEGENERATE, data -> rejects(Data.tiny(data.garch(500)), data)),
                new Row("`test`, `--null garch`, 2,000 periods, persistence 0.98: at most 7", 0.05, 600)
                        .atMost(0.07)
                        .on(Kind.DEPENDENT, data -> rejects(data.garch(2000, 0.08, 0.9), data)),
                new Row("`breaks`, `--null garch`, the same: any break, at most 7", 0.05, 600)
                        .atMost(0.07)
                        .on(
                                Kind.DEPENDENT,
                                data -> anyBreak(RecursiveSplitting.of(garchNull(data))
                                        .withMaxDepth(1)
                                        .split(data.garch(2000)))),
                new Row("`test`, `--null garch`, 2,000 periods, persistence 0.9: misses a doubled sd", 0.3, 150)
                        .atMost(0.3)
                        .on(Kind.IDEAL, data -> missesADoubling(data.student(2000, 6), data))
                        .on(Kind.DEPENDENT, data -> missesADoubling(data.garch(2000, 0.1, 0.8), data)),
                new Row("`garch`, α ± 1.96 standard errors, 2,000 periods: at most 10", 0.05, 600)
                        .atMost(0.1)
                        .on(Kind.IDEAL, data -> interval(data.garch(2000), 0.1))
                        .on(Kind.SMALL, data -> interval(data.garch(100), 0.1))
                        .on(Kind.HEAVY, data -> interval(data.garch(2000, 0.1, 0.8), 0.1))
                        .on(Kind.DEGENERATE, data -> interval(Data.tiny(data.garch(2000)), 0.1)));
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
                        .split(values))));
        rows.add(row(
                "`breaks`, `optimal`: any break",
                600,
                2000,
                (values, data) -> anyBreak(
                        OptimalPartition.of(Feature.named("volatility")).split(values))));
        rows.addAll(garchRows());
        CalibrationPage.check("Volatility", rows);
    }
}
