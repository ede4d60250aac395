package org.ordstat.integration.calibration;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ordstat.mixture.distribution.CommonLimit;
import org.ordstat.mixture.distribution.CommonQuantile;
import org.ordstat.mixture.distribution.Correlations;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Tail;
import org.ordstat.stress.backtest.Backtest;
import org.ordstat.stress.backtest.BacktestResult;
import org.ordstat.stress.likelihood.PointTest;
import org.ordstat.stress.likelihood.Region;
import org.ordstat.stress.reverse.Dependence;
import org.ordstat.stress.reverse.History;
import org.ordstat.stress.reverse.Horizon;
import org.ordstat.stress.reverse.HorizonRisk;
import org.ordstat.stress.reverse.QuadraticLoss;
import org.ordstat.stress.reverse.ReverseStressTest;
import org.ordstat.stress.reverse.Shortfall;
import org.ordstat.stress.skew.Portfolio;
import org.ordstat.timeseries.garch.FittedGarch;
import org.ordstat.timeseries.garch.Garch;
import org.ordstat.timeseries.volatility.ChangeStatistic;
import org.ordstat.timeseries.volatility.Constancy;
import org.ordstat.timeseries.volatility.ConstancyTest;
import org.ordstat.timeseries.volatility.Feature;

@Tag("calibration")
class BooksCalibrationTest {
    private static final String HEADING = "Backtests, horizons and option books";

    private static BacktestResult ofRightForecasts(double[] losses, double valueAtRisk) {
        return Backtest.of(0.99)
                .test(
                        losses,
                        DoubleStream.generate(() -> valueAtRisk)
                                .limit(losses.length)
                                .toArray());
    }

    private static Row test(String name, Function<BacktestResult, PointTest> test) {
        Function<BacktestResult, Verdict> verdict =
                result -> Verdict.of(test.apply(result).pValue() <= 0.05, result);
        return new Row(name, 0.05, 2000)
                .on(Kind.IDEAL, data -> verdict.apply(ofRightForecasts(data.uniform(2000), 0.99)))
                .on(Kind.SMALL, data -> verdict.apply(ofRightForecasts(data.uniform(250), 0.99)))
                .on(
                        Kind.TIED,
                        data -> verdict.apply(
                                ofRightForecasts(Data.map(data.uniform(1000), u -> Math.floor(100 * u)), 98)));
    }

    /** The losses are t with so many degrees of freedom, times a GARCH volatility with this α that the forecasts know. */
    private static Verdict monitor(Data data, int days, int df, double alpha) {
        TDistribution law = TDistribution.of(df);
        double level = law.inverseCumulativeProbability(0.975);
        double[] losses = data.student(days, df);
        double[] volatilities = new double[days];
        for (int t = 0; t < days; t++) {
            volatilities[t] = t == 0
                    ? 1
                    : Math.sqrt(0.02
                            + alpha * losses[t - 1] * losses[t - 1]
                            + 0.88 * volatilities[t - 1] * volatilities[t - 1]);
            losses[t] *= volatilities[t];
        }
        double shortfall = (df + level * level) / (df - 1) * law.density(level) / 0.025;
        BacktestResult result = Backtest.of(0.975)
                .test(
                        History.of(Data.transposed(new double[][] {losses}), losses),
                        Data.map(volatilities, each -> each * level),
                        Data.map(volatilities, each -> each * shortfall));
        return Verdict.of(result.monitor().alarm(0.95).isPresent(), result);
    }

    private static Row monitors() {
        return new Row("`backtest`: the monitor's alarm on any day", 0.05, 1000)
                .on(Kind.IDEAL, data -> monitor(data, 1000, 1000, 0))
                .on(Kind.SMALL, data -> monitor(data, 100, 1000, 0))
                .on(Kind.HEAVY, data -> monitor(data, 1000, 3, 0))
                .on(Kind.DEPENDENT, data -> monitor(data, 1000, 8, 0.075));
    }

    private static List<Verdict> exceptions(String forecast, int window, double[] losses) {
        BacktestResult result =
                Backtest.of(0.99).withWindow(window).withForecast(forecast).run(losses);
        return IntStream.range(0, result.days())
                .mapToObj(day -> Verdict.of(result.isException(day), result))
                .toList();
    }

    private static Row forecasts() {
        return new Row("`backtest`: a loss above the 99% forecast, by `garch` where dependent", 0.01, 20)
                .onMany(Kind.IDEAL, data -> exceptions("historical", 500, data.normal(1500)))
                .onMany(Kind.SMALL, data -> exceptions("historical", 99, data.normal(1099)))
                .onMany(Kind.TIED, data -> exceptions("historical", 500, Data.rounded(data.normal(1500), 0)))
                .onMany(Kind.HEAVY, data -> exceptions("historical", 500, data.student(1500, 3)))
                .onMany(Kind.DEPENDENT, data -> exceptions("garch", 500, data.garch(1500)))
                .onMany(
                        Kind.DEGENERATE,
                        data -> exceptions("garch", 500, Data.tiny(data.withZeros(data.normal(1500), 0.5))));
    }

    /** The truth is the mean ratio that the law gives to each exception, given its forecasts. */
    private static Verdict ratio(double[] losses, int df) {
        BacktestResult result =
                Backtest.of(0.975).withWindow(250).withForecast("historical").run(losses);
        TDistribution law = TDistribution.of(df);
        double[] levels = result.valuesAtRisk();
        double[] shortfalls = result.expectedShortfalls().orElseThrow();
        double truth = IntStream.range(0, result.days())
                .filter(result::isException)
                .mapToDouble(t -> (df + levels[t] * levels[t])
                        / (df - 1)
                        * law.density(levels[t])
                        / law.survivalProbability(levels[t])
                        / shortfalls[t])
                .average()
                .orElse(0);
        return Verdict.of(
                result.shortfallRatio(0.95)
                        .filter(ratio -> !ratio.interval().contains(truth))
                        .isPresent(),
                result);
    }

    private static Row ratios() {
        return new Row("`backtest`: the interval of `shortfall_ratio`", 0.05, 400)
                .on(Kind.IDEAL, data -> ratio(data.normal(1250), 1_000_000))
                .on(Kind.SMALL, data -> ratio(data.normal(450), 1_000_000))
                .on(Kind.HEAVY, data -> ratio(data.student(1250, 3), 3));
    }

    /** Against all ordered pairs of rows. */
    private static List<Verdict> horizon(Data data, double[] gains) {
        double[] sums = Arrays.stream(gains)
                .flatMap(a -> Arrays.stream(gains).map(b -> -a - b))
                .sorted()
                .toArray();
        int edge = sums.length * 39 / 40;
        HorizonRisk risk = Horizon.of(2)
                .withExecution(data.execution())
                .atQuantile(History.of(Data.transposed(new double[][] {gains}), Portfolio.of(1)), 0.975);
        double level = Math.max(sums[edge - 1], Math.min(sums[edge], risk.valueAtRisk()));
        return List.of(
                Verdict.of(Math.abs(risk.valueAtRisk() - level) > risk.valueAtRiskError() + 1e-12, risk),
                Verdict.of(
                        Math.abs(risk.expectedShortfall()
                                        - Arrays.stream(sums, edge, sums.length)
                                                .average()
                                                .orElseThrow())
                                > risk.expectedShortfallError() + 1e-12,
                        risk));
    }

    private static Row horizons() {
        return new Row("`shortfall --horizon`: the simulation's errors", 0.001, 40)
                .onMany(Kind.IDEAL, data -> horizon(data, data.normal(200)))
                .onMany(Kind.TIED, data -> horizon(data, Data.rounded(data.normal(200), 0)))
                .onMany(Kind.HEAVY, data -> horizon(data, data.student(200, 3)));
    }

    /** The book is short of options on the sum of exchangeable factors, so each bears a third of the sum that loses. */
    private static Verdict optionBook(Data data, Book book, Dependence dependence, boolean fitted) {
        double[][] gamma = {{-0.2, -0.2, -0.2}, {-0.2, -0.2, -0.2}, {-0.2, -0.2, -0.2}};
        History exact = History.revalued(book.rows(), QuadraticLoss.of(new double[] {1, 1, 1}, gamma));
        History history = fitted
                ? History.of(book.rows(), Data.map(exact.losses(), loss -> loss + 0.3 * data.random.nextGaussian()))
                : exact;
        Region region = ReverseStressTest.nonlinear()
                .withBootstrap(200)
                .withDependence(dependence)
                .withExecution(data.execution())
                .estimate(book.clustered() ? history.withDailyPeriods() : history, 3 + 0.1 * 9)
                .region();
        return Verdict.of(!region.interval(0, 0.95).contains(-1), region);
    }

    private static Row optionBooks() {
        Row serial = new Row("… with `--dependence serial`, 2,000 periods", 0.05, 200)
                .atMost(0.1)
                .on(Kind.DEPENDENT, data -> optionBook(data, Book.clustered(data, 2000), Dependence.SERIAL, false));
        return new Row("`region --gamma`: a factor's interval", 0.05, 400)
                .excusedBy(CaveatKind.FEW_VALUES)
                .excusedBy(CaveatKind.DEPENDENT_PERIODS, serial)
                .on(Kind.IDEAL, data -> optionBook(data, Book.normal(data, 250), Dependence.NONE, false))
                .on(Kind.SMALL, data -> optionBook(data, Book.normal(data, 25), Dependence.NONE, false))
                .on(Kind.HEAVY, data -> optionBook(data, Book.student(data, 250, 3), Dependence.NONE, false))
                .on(Kind.DEPENDENT, data -> optionBook(data, Book.clustered(data, 500), Dependence.NONE, false));
    }

    private static Row surfaces() {
        return new Row("`region --surface`: a factor's interval", 0.05, 150)
                .on(Kind.IDEAL, data -> optionBook(data, Book.normal(data, 250), Dependence.NONE, true));
    }

    private static Verdict quantile(
            Data data, String law, int dimension, double rho, int sides, double probability, double truth) {
        CommonLimit limit = CommonQuantile.of(Mixture.of(law, Correlations.equal(dimension, rho)))
                .withTail(sides == 2 ? Tail.BOTH : Tail.UPPER)
                .withExecution(data.execution())
                .at(probability);
        return Verdict.of(Math.abs(limit.value() - truth) > limit.error(), limit);
    }

    /** Under the correlation ½, all of d coordinates are negative with the chance 1/(d + 1). */
    private static Row quantiles() {
        return new Row("`mixture quantile`: its error", 0.005, 60)
                .on(Kind.IDEAL, data -> quantile(data, "normal", 4, 0.5, 1, 0.2, 0))
                .on(Kind.HEAVY, data -> quantile(data, "t:df=2", 9, 0.5, 1, 0.1, 0))
                .on(Kind.DEGENERATE, data -> quantile(data, "t:df=1", 3, 1, 2, 0.5, 1));
    }

    private static Verdict variant(double[] values, String name, double truth) {
        FittedGarch fit = Garch.named("gjr-t").fit(values);
        return Verdict.of(
                !(Math.abs(fit.variantParameters().get(name) - truth)
                        <= 1.96 * fit.variantStandardErrors().get(name)),
                fit);
    }

    private static Row variants(String name, double truth) {
        return new Row("`garch --variant gjr-t`, " + name + " ± 1.96 standard errors", 0.05, 200)
                .excusedBy(CaveatKind.FEW_VALUES, CaveatKind.AT_BOUNDARY)
                .on(Kind.IDEAL, data -> variant(data.garch(2000, 0.1, 0.8), name, truth))
                .on(Kind.SMALL, data -> variant(data.garch(200, 0.1, 0.8), name, truth));
    }

    /** The first two of three factors tie, and the third falls least. */
    private static Verdict order(Book book) {
        double[][] rows = Arrays.stream(book.rows())
                .map(row -> new double[] {row[0], row[1], row[2] + 3})
                .toArray(double[][]::new);
        Shortfall shortfall = Shortfall.atQuantile(History.of(rows, Portfolio.equal(3)), 0.9);
        return Verdict.of(shortfall.compareOrder(0, 1, 2).pValue() <= 0.05, shortfall);
    }

    private static Row orders() {
        return new Row("`shortfall --compare A,B,C`: `p_value`", 0.05, 300)
                .on(Kind.IDEAL, data -> order(Book.normal(data, 500)))
                .on(Kind.SMALL, data -> order(Book.normal(data, 100)))
                .on(Kind.HEAVY, data -> order(Book.student(data, 500, 3)));
    }

    private static Verdict allAtOnce(Book book) {
        Region region = ReverseStressTest.moments()
                .estimate(book.history(), book.level())
                .region();
        return Verdict.of(
                IntStream.range(0, 3)
                        .anyMatch(j -> !region.simultaneousInterval(j, 0.95).contains(book.scenario()[j])),
                region.jointCaveats());
    }

    private static Row simultaneous() {
        return new Row("`region --simultaneous`: any of three intervals", 0.05, 400)
                .excusedBy(CaveatKind.FEW_VALUES)
                .on(Kind.IDEAL, data -> allAtOnce(Book.normal(data, 250)))
                .on(Kind.SMALL, data -> allAtOnce(Book.normal(data, 20)));
    }

    private static Row feature(String name) {
        BiFunction<Data, double[], Verdict> verdict = (data, values) -> {
            ConstancyTest test = ConstancyTest.of(ChangeStatistic.FOURIER)
                    .withFeature(Feature.named(name))
                    .withPermutations(99)
                    .withExecution(data.execution());
            Constancy result = test.test(values);
            return Verdict.of(result.pValue() <= 0.05, result);
        };
        return new Row("`timeseries test --feature " + name + "`", 0.05, 200)
                .excusedBy(CaveatKind.DEPENDENT_PERIODS)
                .on(Kind.IDEAL, data -> verdict.apply(data, Data.map(data.normal(300), z -> 5 + z)))
                .on(Kind.TIED, data -> verdict.apply(data, Data.rounded(data.normal(300), 0)))
                .on(Kind.HEAVY, data -> verdict.apply(data, data.student(300, 3)))
                .on(
                        Kind.DEPENDENT,
                        data -> verdict.apply(
                                data, name.equals("mad") ? data.garch(1000) : data.autoregressive(300, 0.6)));
    }

    @Test
    void books() throws IOException {
        CalibrationPage.check(
                HEADING,
                List.of(
                        test("`backtest`: `coverage_p`", BacktestResult::coverage),
                        test("`backtest`: the p-value of independence", BacktestResult::independence),
                        monitors(),
                        forecasts(),
                        ratios(),
                        horizons(),
                        optionBooks(),
                        surfaces(),
                        quantiles(),
                        variants("gamma", 0),
                        variants("df", 6),
                        orders(),
                        simultaneous(),
                        feature("mean"),
                        feature("median"),
                        feature("skewness"),
                        feature("mad")));
    }
}
