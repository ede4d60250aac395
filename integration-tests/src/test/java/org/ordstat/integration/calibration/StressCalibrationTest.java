package org.ordstat.integration.calibration;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ordstat.core.band.GoodnessOfFit;
import org.ordstat.core.band.Statistic;
import org.ordstat.mixture.distribution.Correlations;
import org.ordstat.spi.Distribution;
import org.ordstat.stress.likelihood.Region;
import org.ordstat.stress.reverse.Dependence;
import org.ordstat.stress.reverse.History;
import org.ordstat.stress.reverse.MacroScenario;
import org.ordstat.stress.reverse.MacroStress;
import org.ordstat.stress.reverse.ReverseStressTest;
import org.ordstat.stress.reverse.ScenarioSampler;
import org.ordstat.stress.reverse.Shortfall;
import org.ordstat.stress.reverse.StressEstimate;
import org.ordstat.stress.reverse.TailRisk;
import org.ordstat.stress.skew.Family;
import org.ordstat.stress.skew.FittedModel;
import org.ordstat.stress.skew.ParameterIntervals;
import org.ordstat.stress.skew.Portfolio;
import org.ordstat.stress.skew.SkewFit;
import org.ordstat.stress.skew.SkewModel;

/** Three factors with equal correlations, unless a cell says otherwise, and a portfolio that holds one of each. */
@Tag("calibration")
class StressCalibrationTest {
    private static final double RHO = 0.4;
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final double LOSS_DEVIATION = Math.sqrt(3 + 6 * RHO);

    /** Rows in some unit, with the degrees of freedom of their law. The loss level is 1.3 deviations of a normal loss. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Book(double[][] rows, double unit, double df, boolean clustered) {
        Book(double[][] rows, double unit, double df) {
            this(rows, unit, df, false);
        }

        double quantile() {
            return TDistribution.of(Math.min(df, 1e9)).cumulativeProbability(1.3);
        }

        int factors() {
            return rows[0].length;
        }

        History history() {
            return History.of(
                    rows,
                    Portfolio.of(DoubleStream.generate(() -> 1).limit(factors()).toArray()));
        }

        double level() {
            return 1.3 * LOSS_DEVIATION * unit;
        }

        /** The factors are exchangeable, so each bears the same part of any loss. */
        double[] scenario() {
            return DoubleStream.generate(() -> -level() / factors())
                    .limit(factors())
                    .toArray();
        }

        double meanFall() {
            double z = 1.3;
            TDistribution law = TDistribution.of(Math.min(df, 1e9));
            return LOSS_DEVIATION
                    * unit
                    / factors()
                    * law.density(z)
                    / law.survivalProbability(z)
                    * (Double.isInfinite(df) ? 1 : (df + z * z) / (df - 1));
        }
    }

    private static Book normal(
            Data data, int n, int factors, double rho, UnaryOperator<double[]> written, double unit) {
        return new Book(
                Data.rows(n, () -> written.apply(data.commonFactor(factors, rho))), unit, Double.POSITIVE_INFINITY);
    }

    private static Book normal(Data data, int n) {
        return normal(data, n, 3, RHO, row -> row, 1);
    }

    private static Book student(Data data, int n, int df) {
        return new Book(
                Data.rows(n, () -> {
                    double factor = data.studentFactor(df);
                    return Data.map(data.commonFactor(3, RHO), z -> factor * z);
                }),
                1,
                df);
    }

    /** A common normal factor, and a GARCH series of its own for each. */
    private static Book clustered(Data data, int n) {
        double[][] own = Data.transposed(Data.rows(3, () -> data.garch(n)));
        return new Book(
                Arrays.stream(own)
                        .map(row -> {
                            double common = Math.sqrt(RHO) * data.random.nextGaussian();
                            return Data.map(row, z -> common + Math.sqrt(1 - RHO) * z);
                        })
                        .toArray(double[][]::new),
                1,
                Double.POSITIVE_INFINITY,
                true);
    }

    private static Row row(String name, int runs, int n, BiFunction<Book, Data, Verdict> judge) {
        return new Row(name, 0.05, runs)
                .on(Kind.IDEAL, data -> judge.apply(normal(data, n), data))
                .on(Kind.SMALL, data -> judge.apply(normal(data, 10), data))
                .on(Kind.SMALL, data -> judge.apply(normal(data, 60), data))
                .on(Kind.TIED, data -> judge.apply(normal(data, n, 3, RHO, row -> Data.rounded(row, 2), 1), data))
                .on(Kind.HEAVY, data -> judge.apply(student(data, n, 3), data))
                .on(Kind.DEPENDENT, data -> judge.apply(clustered(data, n), data))
                .on(Kind.DEGENERATE, data -> judge.apply(normal(data, n, 3, RHO, Data::tiny, 1e-8), data));
    }

    /** The closer a factor follows the loss, the more the error of the quantile counts. */
    private static Verdict shortfallAtAQuantile(Data data) {
        History history = normal(data, 1000, 3, 0.9, row -> row, 1).history();
        Region region =
                Shortfall.atQuantile(history, NORMAL.cumulativeProbability(1.3)).region();
        return Verdict.of(
                !region.interval(0, 0.95)
                        .contains(Math.sqrt(3 + 6 * 0.9) / 3 * NORMAL.density(1.3) / NORMAL.survivalProbability(1.3)),
                region.warnings());
    }

    /** Ten rows leave only one in the tail, which is always refused. */
    private static Row quantileRow(String name, BiFunction<Book, Data, Verdict> judge) {
        return new Row(name, 0.05, 600)
                .on(Kind.IDEAL, data -> judge.apply(normal(data, 1000), data))
                .on(Kind.SMALL, data -> judge.apply(normal(data, 60), data))
                .on(Kind.HEAVY, data -> judge.apply(student(data, 1000, 3), data))
                .on(Kind.DEPENDENT, data -> judge.apply(clustered(data, 1000), data))
                .on(Kind.DEGENERATE, data -> judge.apply(normal(data, 1000, 3, RHO, Data::tiny, 1e-8), data));
    }

    private static Verdict expectedShortfall(Book book, Data data) {
        TailRisk risk = Shortfall.atQuantile(book.history(), book.quantile())
                .withExecution(data.execution())
                .risk(0.95);
        return Verdict.of(!risk.expectedShortfallInterval().contains(3 * book.meanFall()), risk.warnings());
    }

    private static Verdict valueAtRisk(Book book, Data data) {
        TailRisk risk = Shortfall.atQuantile(book.history(), book.quantile())
                .withExecution(data.execution())
                .risk(0.95);
        return Verdict.of(!risk.valueAtRiskInterval().orElseThrow().contains(book.level()), risk.warnings());
    }

    /** With serial dependence allowed for. A miss counts whether or not a warning came with it. */
    private static Row serialRow(String name, int runs, BiPredicate<Book, Data> covers) {
        return new Row(name + ", `--dependence serial`, 2,000 periods: at most 10", 0.05, runs)
                .atMost(0.1)
                .on(Kind.IDEAL, data -> new Verdict(!covers.test(normal(data, 2000), data), false))
                .on(Kind.DEPENDENT, data -> new Verdict(!covers.test(clustered(data, 2000), data), false));
    }

    private static Region serialRegion(ReverseStressTest test, Book book, Data data) {
        return test.withDependence(Dependence.SERIAL)
                .withExecution(data.execution())
                .estimate(book.history(), book.level())
                .region();
    }

    private static List<Row> serialRows() {
        // The tail of the clustered book has no closed form, so its truth is that of one very long run.
        double[] losses = Arrays.stream(clustered(new Data(1), 2_000_000).rows)
                .mapToDouble(row -> -Arrays.stream(row).sum())
                .sorted()
                .toArray();
        double[] tail = Arrays.copyOfRange(losses, losses.length / 20 * 19, losses.length);
        double z = NORMAL.inverseCumulativeProbability(0.95);
        ToDoubleFunction<Book> level = book -> book.clustered ? tail[0] : z * LOSS_DEVIATION;
        double clusteredMean = Arrays.stream(tail).average().orElseThrow();
        ToDoubleFunction<Book> mean =
                book -> book.clustered ? clusteredMean : NORMAL.density(z) / 0.05 * LOSS_DEVIATION;
        Function<Book, Shortfall> worst =
                book -> Shortfall.atQuantile(book.history(), 0.95).withDependence(Dependence.SERIAL);
        return List.of(
                serialRow(
                        "`region` interval, `moments`",
                        1000,
                        (book, data) -> serialRegion(ReverseStressTest.moments(), book, data)
                                .interval(0, 0.95)
                                .contains(book.scenario()[0])),
                serialRow(
                        "`region` test of a whole scenario",
                        1000,
                        (book, data) -> serialRegion(ReverseStressTest.moments(), book, data)
                                        .test(book.scenario())
                                        .pValue()
                                >= 0.05),
                serialRow(
                        "`region` interval, `normal`",
                        150,
                        (book, data) -> serialRegion(
                                        ReverseStressTest.of(Family.NORMAL).withBootstrap(100), book, data)
                                .interval(0, 0.95)
                                .contains(book.scenario()[0])),
                serialRow(
                        "`shortfall` interval at a given loss",
                        1000,
                        (book, data) -> Shortfall.of(book.history(), level.applyAsDouble(book))
                                .withDependence(Dependence.SERIAL)
                                .region()
                                .interval(0, 0.95)
                                .contains(mean.applyAsDouble(book) / 3)),
                serialRow(
                        "`shortfall` interval at a quantile",
                        1000,
                        (book, data) ->
                                worst.apply(book).region().interval(0, 0.95).contains(mean.applyAsDouble(book) / 3)),
                serialRow(
                        "`shortfall` comparison",
                        1000,
                        (book, data) -> worst.apply(book).compare(0, 1).pValue() >= 0.05),
                serialRow(
                        "value at risk",
                        1000,
                        (book, data) -> worst.apply(book)
                                .risk(0.95)
                                .valueAtRiskInterval()
                                .orElseThrow()
                                .contains(level.applyAsDouble(book))),
                serialRow(
                        "expected shortfall",
                        1000,
                        (book, data) -> worst.apply(book)
                                .risk(0.95)
                                .expectedShortfallInterval()
                                .contains(mean.applyAsDouble(book))));
    }

    private static Verdict skewnessInterval(int n, Data data) {
        double[][] rows = SkewModel.of(new double[2], Correlations.equal(2, RHO))
                .withDegreesOfFreedom(5)
                .withSkewness(1.5, -1)
                .draw(n, data.random.nextLong());
        SkewFit fit = SkewFit.of(Family.SKEW_T).withExecution(data.execution());
        ParameterIntervals intervals = fit.bootstrap(rows, fit.fit(rows).model(), 200, 0.95);
        return Verdict.of(!intervals.skewness().get(0).contains(1.5), intervals.warnings());
    }

    private static List<String> both(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static Verdict interval(ReverseStressTest test, Book book, Data data) {
        StressEstimate estimate = test.withExecution(data.execution()).estimate(book.history(), book.level());
        Region region = estimate.region();
        return Verdict.of(
                !region.interval(0, 0.95).contains(book.scenario()[0]), both(estimate.warnings(), region.warnings()));
    }

    private static Verdict wholeRegion(Book book, Data data) {
        StressEstimate estimate =
                ReverseStressTest.moments().withExecution(data.execution()).estimate(book.history(), book.level());
        Region region = estimate.region();
        return Verdict.of(
                region.test(book.scenario()).pValue() < 0.05, both(estimate.warnings(), region.jointWarnings()));
    }

    /** Its target is κ times the mean of the tail. */
    private static Verdict tailMean(Book book, Data data) {
        StressEstimate estimate = ReverseStressTest.tailMean()
                .withDegreesOfFreedom(book.df)
                .withExecution(data.execution())
                .estimate(book.history(), book.level());
        Region region = estimate.region();
        return Verdict.of(
                !region.interval(0, 0.95).contains(-(1 - 1 / book.df) * book.meanFall()),
                both(estimate.warnings(), region.warnings()));
    }

    private static Verdict shortfall(Book book) {
        Region region = Shortfall.of(book.history(), book.level()).region();
        return Verdict.of(!region.interval(0, 0.95).contains(book.meanFall()), region.warnings());
    }

    private static Verdict comparison(Book book, Data data) {
        Shortfall shortfall = Shortfall.of(book.history(), book.level()).withExecution(data.execution());
        return Verdict.of(
                shortfall.compare(0, 1).pValue() < 0.05, shortfall.region().warnings());
    }

    /** The rows are their own residuals, and the second follows the first by their correlation. */
    private static Verdict macro(Book book, Data data) {
        MacroScenario scenario = MacroStress.of(0, -1.3 * book.unit)
                .withDegreesOfFreedom(book.df)
                .withExecution(data.execution())
                .estimate(book.rows);
        Region region = scenario.region();
        double truth = -RHO * (1 - 1 / book.df) * book.meanFall() * 3 / LOSS_DEVIATION;
        return Verdict.of(!region.interval(1, 0.95).contains(truth), both(scenario.warnings(), region.warnings()));
    }

    private static Verdict skewness(Family family, Book book, Data data) {
        SkewFit fit = SkewFit.of(family).withExecution(data.execution());
        double[][] pair =
                Arrays.stream(book.rows).map(row -> Arrays.copyOf(row, 2)).toArray(double[][]::new);
        return Verdict.of(fit.testSkewness(pair).get(0).adjustedPValue() <= 0.05, fit.skewnessWarnings(pair));
    }

    /** Wrong if a search from any of 12 random models climbs higher. */
    private static Verdict maximum(Family family, int n, int factors, int df, Data data) {
        double[] skewness = Data.map(data.normal(factors), z -> 1.5 * z);
        SkewModel truth = SkewModel.of(new double[factors], Correlations.equal(factors, RHO))
                .withDegreesOfFreedom(df > 0 ? df : Double.POSITIVE_INFINITY);
        double[][] rows = truth.withSkewness(skewness).draw(n, data.random.nextLong());
        SkewFit procedure = SkewFit.of(family).withExecution(data.execution());
        FittedModel fit = procedure.fit(rows);
        double best = IntStream.range(0, 12)
                .mapToObj(start ->
                        procedure.refit(rows, truth.withSkewness(Data.map(data.normal(factors), z -> 3 * z))))
                .filter(FittedModel::converged)
                .mapToDouble(FittedModel::logLikelihood)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
        return Verdict.of(
                best > fit.logLikelihood() + 0.01,
                fit.warnings().stream()
                        .filter(warning -> !warning.contains("df is infinite"))
                        .toList());
    }

    /** From the corners of a simplex the draws are Dirichlet, so a coordinate has a beta law. */
    private static Verdict draws(ScenarioSampler sampler, int concentration, int corners, double unit, Data data) {
        double[][] rows = Arrays.stream(Correlations.identity(corners))
                .map(row -> Data.map(row, value -> unit * value))
                .toArray(double[][]::new);
        double[][] draws = sampler.withExecution(data.execution())
                .draw(History.of(rows, new double[corners]), 0, 1100)
                .rows();
        Distribution law = Distribution.named("beta:a=" + concentration + ",b=" + concentration * (corners - 1));
        return new Verdict(
                GoodnessOfFit.of(Statistic.named("ks"))
                        .withDistribution(law)
                        .withExecution(data.execution())
                        .test(Data.map(Data.transposed(draws)[0], value -> value / unit))
                        .rejected(),
                false);
    }

    private static Row sampler(String name, ScenarioSampler sampler, int concentration) {
        return new Row("`sample`, `" + name + "`: an exact test of its law rejects", 0.05, 300)
                .on(Kind.IDEAL, data -> draws(sampler, concentration, 3, 1, data))
                .on(Kind.SMALL, data -> draws(sampler, concentration, 2, 1, data))
                .on(Kind.DEGENERATE, data -> draws(sampler, concentration, 3, 1e-8, data));
    }

    @Test
    void stressTests() throws IOException {
        CalibrationPage.check(
                "Stress tests",
                Stream.concat(plainRows().stream(), serialRows().stream()).toList());
    }

    private static List<Row> plainRows() {
        return List.of(
                row(
                        "`region` interval, `moments`",
                        1000,
                        1000,
                        (book, data) -> interval(ReverseStressTest.moments(), book, data)),
                row("`region` test of a whole scenario, `moments`", 1000, 1000, StressCalibrationTest::wholeRegion)
                        .on(Kind.DEGENERATE, data -> wholeRegion(normal(data, 60, 80, RHO, row -> row, 1), data))
                        .on(Kind.DEGENERATE, data -> wholeRegion(normal(data, 200, 10, RHO, row -> row, 1), data))
                        .on(Kind.DEGENERATE, data -> wholeRegion(normal(data, 1000, 3, 1 - 1e-8, row -> row, 1), data)),
                row("`region` interval, `tail-mean`", 1000, 1000, StressCalibrationTest::tailMean),
                row(
                                "`region` interval, `normal`",
                                400,
                                300,
                                (book, data) -> interval(
                                        ReverseStressTest.of(Family.NORMAL).withBootstrap(200), book, data))
                        .failing(Kind.DEPENDENT),
                row(
                                "`region` interval, `t`",
                                100,
                                200,
                                (book, data) -> interval(
                                        ReverseStressTest.of(Family.T)
                                                .withDegreesOfFreedom(book.df)
                                                .withBootstrap(200),
                                        book,
                                        data))
                        .failing(Kind.DEPENDENT),
                row("`shortfall` interval at a given loss", 1000, 1000, (book, data) -> shortfall(book))
                        .failing(Kind.DEPENDENT),
                new Row("`shortfall` interval at a quantile", 0.05, 1000)
                        .on(Kind.IDEAL, StressCalibrationTest::shortfallAtAQuantile),
                quantileRow("value at risk", StressCalibrationTest::valueAtRisk),
                quantileRow("expected shortfall", StressCalibrationTest::expectedShortfall)
                        .failing(Kind.DEPENDENT),
                new Row("`fit --bootstrap` interval of a skewness, `skew-t`", 0.05, 60)
                        .on(Kind.IDEAL, data -> skewnessInterval(500, data)),
                row("`shortfall` comparison", 1000, 1000, StressCalibrationTest::comparison)
                        .failing(Kind.DEPENDENT),
                row("`macro` interval", 1000, 1000, StressCalibrationTest::macro),
                row(
                        "`fit` test of skewness, `skew-normal`",
                        200,
                        300,
                        (book, data) -> skewness(Family.SKEW_NORMAL, book, data)),
                row("`fit` test of skewness, `skew-t`", 100, 300, (book, data) -> skewness(Family.SKEW_T, book, data)),
                new Row("`fit` stops short of the maximum, `skew-normal`", 0.01, 200)
                        .on(Kind.IDEAL, data -> maximum(Family.SKEW_NORMAL, 400, 3, 0, data))
                        .on(Kind.SMALL, data -> maximum(Family.SKEW_NORMAL, 40, 3, 0, data))
                        .on(Kind.HEAVY, data -> maximum(Family.SKEW_NORMAL, 300, 6, 3, data)),
                new Row("`fit` stops short of the maximum, `skew-t`", 0.01, 100)
                        .on(Kind.IDEAL, data -> maximum(Family.SKEW_T, 400, 3, 6, data))
                        .on(Kind.SMALL, data -> maximum(Family.SKEW_T, 40, 3, 6, data))
                        .on(Kind.HEAVY, data -> maximum(Family.SKEW_T, 300, 6, 3, data)),
                sampler("dirichlet", ScenarioSampler.dirichlet(1), 1),
                sampler("rejection", ScenarioSampler.rejection(), 2));
    }
}
