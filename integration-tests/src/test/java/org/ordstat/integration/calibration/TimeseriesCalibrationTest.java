package org.ordstat.integration.calibration;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ordstat.spi.CaveatKind;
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
    /** The dependent values are daily returns, and the method is told so. */
    private interface Judge {
        Verdict of(double[] values, ConstancyTest test);
    }

    private static Row row(String name, int runs, int length, ChangeStatistic statistic, Judge judge) {
        Function<Data, ConstancyTest> test = data -> ConstancyTest.of(statistic)
                .withNull(NullModel.INDEPENDENT)
                .withPermutations(39)
                .withExecution(data.execution());
        return new Row(name, 0.05, runs)
                .on(Kind.IDEAL, data -> judge.of(data.normal(length), test.apply(data)))
                .on(Kind.SMALL, data -> judge.of(data.normal(20), test.apply(data)))
                .on(Kind.TIED, data -> judge.of(data.withZeros(data.normal(length), 0.15), test.apply(data)))
                .on(Kind.TIED, data -> judge.of(data.withZeros(data.normal(length), 0.3), test.apply(data)))
                .on(Kind.TIED, data -> judge.of(data.withZeros(data.normal(length), 0.9), test.apply(data)))
                .on(Kind.TIED, data -> judge.of(Data.rounded(data.normal(length), 0), test.apply(data)))
                .on(Kind.HEAVY, data -> judge.of(data.student(length, 3), test.apply(data)))
                .on(
                        Kind.DEPENDENT,
                        data -> judge.of(data.garch(length), test.apply(data).withDailyPeriods()))
                .on(Kind.DEGENERATE, data -> judge.of(Data.tiny(data.normal(length)), test.apply(data)));
    }

    private static Row test(ChangeStatistic statistic) {
        return row(
                "`test`, `" + statistic.name().toLowerCase(Locale.ROOT) + "`",
                600,
                statistic == ChangeStatistic.CF ? 300 : 1000,
                statistic,
                (values, test) -> {
                    Constancy result = test.test(values);
                    return Verdict.of(result.pValue() <= 0.05, result);
                });
    }

    private static Verdict anyBreak(Regimes regimes) {
        return Verdict.of(regimes.breaks().length > 0, regimes);
    }

    private static ConstancyTest garchNull(Data data) {
        return ConstancyTest.of(ChangeStatistic.FOURIER)
                .withNull(NullModel.GARCH)
                .withPermutations(19)
                .withExecution(data.execution());
    }

    private static Verdict rejects(double[] values, Data data) {
        Constancy result = garchNull(data).test(values);
        return Verdict.of(result.pValue() <= 0.05, result);
    }

    private static Verdict missesADoubling(double[] values, Data data) {
        Arrays.setAll(values, t -> values[t] * (2 * t < values.length ? 1 : 2));
        return Verdict.of(!rejects(values, data).wrong());
    }

    private static Verdict interval(double[] values, double alpha) {
        FittedGarch fit = Garch.gaussian().fit(values);
        return Verdict.of(
                !(Math.abs(fit.parameters().alpha() - alpha)
                        <= 1.96 * fit.standardErrors().alpha()),
                fit);
    }

    @Test
    void volatility() throws IOException {
        Row testAmongClusters = new Row("`test`, `--null garch`", 0.05, 200)
                .on(Kind.IDEAL, data -> rejects(data.normal(500), data))
                .on(Kind.SMALL, data -> rejects(data.garch(60), data))
                .on(Kind.TIED, data -> rejects(data.withZeros(data.garch(500), 0.3), data))
                .on(Kind.HEAVY, data -> rejects(data.student(500, 3), data))
                .on(Kind.DEPENDENT, data -> rejects(data.garch(500), data))
                .on(Kind.DEPENDENT, data -> rejects(data.garch(500, 0.05, 0.94), data))
                .on(Kind.DEGENERATE, data -> rejects(Data.tiny(data.garch(500)), data));
        Row breaksAmongClusters = new Row("`breaks`, `--null garch`, 2,000 periods: any break", 0.05, 600)
                .atMost(0.07)
                .on(
                        Kind.DEPENDENT,
                        data -> anyBreak(RecursiveSplitting.of(garchNull(data))
                                .withMaxDepth(1)
                                .split(data.garch(2000))));
        Row recursive = row(
                        "`breaks`, `recursive`, `--null independent`: any break",
                        600,
                        2000,
                        ChangeStatistic.FOURIER,
                        (values, test) -> anyBreak(RecursiveSplitting.of(test).split(values)))
                .excusedBy(CaveatKind.DEPENDENT_PERIODS, breaksAmongClusters);
        List<Row> rows = new ArrayList<>(Stream.of(ChangeStatistic.values())
                .map(statistic -> test(statistic).excusedBy(CaveatKind.DEPENDENT_PERIODS, testAmongClusters))
                .toList());
        rows.add(new Row("`breaks`, by default, 2,000 periods: any of `lasting_breaks`", 0.05, 150)
                .atMost(0.1)
                .on(Kind.DEPENDENT, data -> {
                    Regimes regimes = RecursiveSplitting.of(ConstancyTest.of(ChangeStatistic.FOURIER)
                                    .withDailyPeriods()
                                    .withPermutations(19)
                                    .withExecution(data.execution()))
                            .withMaxDepth(1)
                            .split(data.garch(2000));
                    return Verdict.of(regimes.lastingBreaks().length > 0, regimes);
                }));
        rows.add(new Row("`test`, by default: a lasting change", 0.05, 150)
                .on(Kind.DEPENDENT, data -> {
                    Constancy result = ConstancyTest.of(ChangeStatistic.FOURIER)
                            .withDailyPeriods()
                            .withPermutations(19)
                            .withExecution(data.execution())
                            .test(data.garch(1000));
                    return Verdict.of(result.garchPValue().orElse(result.pValue()) <= 0.05, result);
                })
                .atMost(0.1));
        Row wideMargin = new Row("`breaks`, `optimal`, `--margin 20`: any break", 0.05, 600)
                .on(
                        Kind.TIED,
                        data -> anyBreak(OptimalPartition.of(Feature.named("volatility"))
                                .withMargin(20)
                                .split(data.withZeros(data.normal(2000), 0.15))));
        rows.add(row(
                        "`breaks`, `optimal`: any break",
                        600,
                        2000,
                        ChangeStatistic.FOURIER,
                        (values, test) -> anyBreak(
                                OptimalPartition.of(Feature.named("volatility")).split(values)))
                .excusedBy(CaveatKind.RULED_BY_FEW_VALUES, recursive)
                .excusedBy(CaveatKind.DEPENDENT_PERIODS, breaksAmongClusters)
                .excusedBy(CaveatKind.ZERO_RUNS, wideMargin));
        rows.add(new Row("`test`, `--null garch`, 2,000 periods, persistence 0.98", 0.05, 600)
                .atMost(0.07)
                .on(Kind.DEPENDENT, data -> rejects(data.garch(2000, 0.08, 0.9), data)));
        rows.add(new Row("`test`, `--null garch`, 2,000 periods, persistence 0.9: misses a doubled sd", 0.3, 150)
                .atMost(0.3)
                .on(Kind.IDEAL, data -> missesADoubling(data.student(2000, 6), data))
                .on(Kind.DEPENDENT, data -> missesADoubling(data.garch(2000, 0.1, 0.8), data)));
        rows.add(new Row("`garch`, α ± 1.96 standard errors, 2,000 periods", 0.05, 600)
                .atMost(0.1)
                .excusedBy(CaveatKind.FEW_VALUES, CaveatKind.AT_BOUNDARY)
                .on(Kind.IDEAL, data -> interval(data.garch(2000), 0.1))
                .on(Kind.SMALL, data -> interval(data.garch(100), 0.1))
                .on(Kind.HEAVY, data -> interval(data.garch(2000, 0.1, 0.8), 0.1))
                .on(Kind.DEGENERATE, data -> interval(Data.tiny(data.garch(2000)), 0.1)));
        CalibrationPage.check("Volatility", rows);
    }
}
