package org.ordstat.integration.calibration;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ordstat.spi.CaveatKind;
import org.ordstat.stress.likelihood.Region;
import org.ordstat.stress.reverse.Dependence;
import org.ordstat.stress.reverse.History;
import org.ordstat.stress.reverse.MacroScenario;
import org.ordstat.stress.reverse.MacroStress;
import org.ordstat.stress.reverse.ReverseStressTest;
import org.ordstat.stress.reverse.Shortfall;
import org.ordstat.stress.reverse.StressEstimate;
import org.ordstat.stress.skew.Family;

@Tag("calibration")
class StressCalibrationTest {
    private interface Judge {
        Verdict of(Book book, Dependence dependence, Data data);
    }

    /** The row on n periods, and that of its remedy for clusters. */
    private static Row row(String name, int runs, int n, Judge judge) {
        return row(name, runs, n, judge, serial("…", runs, judge));
    }

    private static Row row(String name, int runs, int n, Judge judge, Row serial) {
        return plainRow(name, runs, n, (book, data) -> judge.of(book, Dependence.NONE, data))
                .excusedBy(CaveatKind.DEPENDENT_PERIODS, serial);
    }

    private static Row serial(String name, int runs, Judge judge) {
        return new Row(name + " with `--dependence serial`, 2,000 periods", 0.05, runs)
                .atMost(0.1)
                .on(Kind.IDEAL, data -> judge.of(Book.normal(data, 2000), Dependence.SERIAL, data))
                .on(Kind.DEPENDENT, data -> judge.of(Book.clustered(data, 2000), Dependence.SERIAL, data));
    }

    static Row plainRow(String name, int runs, int n, BiFunction<Book, Data, Verdict> judge) {
        return new Row(name, 0.05, runs)
                .excusedBy(CaveatKind.FEW_VALUES)
                .on(Kind.IDEAL, data -> judge.apply(Book.normal(data, n), data))
                .on(Kind.SMALL, data -> judge.apply(Book.normal(data, 20), data))
                .on(Kind.SMALL, data -> judge.apply(Book.normal(data, 60), data))
                .on(
                        Kind.TIED,
                        data -> judge.apply(Book.normal(data, n, 3, Book.RHO, row -> Data.rounded(row, 2), 1), data))
                .on(Kind.HEAVY, data -> judge.apply(Book.student(data, n, 3), data))
                .on(Kind.DEPENDENT, data -> judge.apply(Book.clustered(data, n), data))
                .on(Kind.DEGENERATE, data -> judge.apply(Book.normal(data, n, 3, Book.RHO, Data::tiny, 1e-8), data));
    }

    private static Judge interval(ReverseStressTest test) {
        return (book, dependence, data) -> {
            StressEstimate estimate = test.withDependence(dependence)
                    .withExecution(data.execution())
                    .estimate(book.history(), book.level());
            Region region = estimate.region();
            return Verdict.of(!region.interval(0, 0.95).contains(book.scenario()[0]), estimate, region);
        };
    }

    /** The blocks keep the rows' own tails, so the fit's doubt about those is no doubt about this region. */
    private static Verdict blockInterval(Book book, Dependence dependence, Data data) {
        Region region = ReverseStressTest.of(Family.NORMAL)
                .withBootstrap(200)
                .withDependence(dependence)
                .withExecution(data.execution())
                .estimate(book.history(), book.level())
                .region();
        return Verdict.of(!region.interval(0, 0.95).contains(book.scenario()[0]), region);
    }

    private static Verdict studentInterval(Book book, Dependence dependence, Data data) {
        return interval(ReverseStressTest.of(Family.T)
                        .withDegreesOfFreedom(book.df())
                        .withBootstrap(200))
                .of(book, dependence, data);
    }

    private static Verdict wholeRegion(Book book, Dependence dependence, Data data) {
        StressEstimate estimate = ReverseStressTest.moments()
                .withDependence(dependence)
                .withExecution(data.execution())
                .estimate(book.history(), book.level());
        Region region = estimate.region();
        return Verdict.of(
                region.test(book.scenario()).pValue() < 0.05,
                Stream.concat(estimate.caveats().stream(), region.jointCaveats().stream())
                        .toList());
    }

    private static Verdict wholeRegion(Data data, int n, int factors, double rho) {
        return wholeRegion(Book.normal(data, n, factors, rho, row -> row, 1), Dependence.NONE, data);
    }

    /** Wrong if the scenario, revalued without the noise, makes under half of the loss. */
    private static Verdict makesItsLoss(ReverseStressTest test, Book book, double bend, double noise, Data data) {
        ToDoubleFunction<double[]> loss = move -> -Arrays.stream(move).sum() + bend * move[0] * move[0];
        History history = History.of(
                book.rows(),
                Arrays.stream(book.rows())
                        .mapToDouble(
                                row -> loss.applyAsDouble(row) + noise * data.random.nextGaussian() * Math.abs(row[1]))
                        .toArray());
        double level = history.lossQuantile(0.99);
        StressEstimate estimate = test.withExecution(data.execution()).estimate(history, level);
        return Verdict.of(loss.applyAsDouble(estimate.scenario()) < level / 2, estimate);
    }

    /** A surface is meant for full revaluations, so its ideal column has no noise. With noise it rightly says that it misses the worst rows. */
    private static Row lossColumn(String name, ReverseStressTest test, double idealNoise) {
        return new Row(name, 0.05, 300)
                .on(Kind.IDEAL, data -> makesItsLoss(test, Book.normal(data, 1000), 0, idealNoise, data))
                .on(Kind.HEAVY, data -> makesItsLoss(test, Book.student(data, 1000, 5), 0, 0.3, data))
                .on(Kind.DEGENERATE, data -> makesItsLoss(test, Book.normal(data, 1000), 10, 0.3, data));
    }

    private static Verdict shortfallAtALoss(Book book, Dependence dependence, Data data) {
        Shortfall shortfall = Shortfall.atLoss(book.history(), book.level()).withDependence(dependence);
        return Verdict.of(!shortfall.region().interval(0, 0.95).contains(book.shortfall(book.level()) / 3), shortfall);
    }

    private static Verdict comparison(Book book, Dependence dependence, Data data) {
        Shortfall shortfall = Shortfall.atLoss(book.history(), book.level()).withDependence(dependence);
        return Verdict.of(shortfall.compare(0, 1).pValue() < 0.05, shortfall);
    }

    private interface Coverage {
        Verdict of(Shortfall shortfall, Book book, double trueLevel);
    }

    private static Verdict atQuantile(Coverage coverage, Book book, double quantile, Dependence dependence) {
        Shortfall shortfall = Shortfall.atQuantile(book.history(), quantile).withDependence(dependence);
        return coverage.of(shortfall, book, book.valueAtRisk(quantile));
    }

    /** Its interval is exact for any number of rows. The doubt on few rows says that it is about the means. */
    private static Verdict valueAtRisk(Shortfall shortfall, Book book, double level) {
        return Verdict.of(
                !shortfall.risk(0.95).valueAtRiskInterval().orElseThrow().contains(level),
                shortfall.doubts().stream()
                        .filter(doubt -> !doubt.kind().equals(CaveatKind.FEW_VALUES))
                        .toList());
    }

    /** At 90%; and at 99%, where 1,000 periods have ten in the tail. */
    private static Row quantileRow(String name, Coverage coverage) {
        return row(name, 1000, 1000, (book, dependence, data) -> atQuantile(coverage, book, 0.9, dependence))
                .excusedBy(CaveatKind.HEAVY_TAILS)
                .on(Kind.SMALL, data -> atQuantile(coverage, Book.normal(data, 1000), 0.99, Dependence.NONE))
                .on(Kind.HEAVY, data -> atQuantile(coverage, Book.student(data, 1000, 3), 0.99, Dependence.NONE));
    }

    /** The rows are their own residuals, and the second follows the first by their correlation. */
    private static Verdict macro(Book book, Dependence dependence, Data data) {
        double level = -1.3 * book.unit();
        MacroScenario scenario = MacroStress.of(0, level)
                .withDependence(dependence)
                .withExecution(data.execution())
                .estimate(book.rows());
        Region region = scenario.region();
        return Verdict.of(!region.interval(1, 0.95).contains(Book.RHO * level), scenario, region);
    }

    /** With no choice of the dependence. Its columns differ in the data alone. */
    private static Row byDefault(String name, Judge judge) {
        return new Row("by default: " + name, 0.05, 600)
                .atMost(0.1)
                .on(Kind.IDEAL, data -> judge.of(Book.normal(data, 1000), Dependence.AUTO, data))
                .on(Kind.HEAVY, data -> judge.of(Book.student(data, 1000, 3), Dependence.AUTO, data))
                .on(Kind.DEPENDENT, data -> judge.of(Book.clustered(data, 2000), Dependence.AUTO, data));
    }

    private static Verdict farShortfall(Book book, Dependence dependence, Data data) {
        return atQuantile(
                (shortfall, own, level) ->
                        Verdict.of(!shortfall.region().interval(0, 0.95).contains(own.shortfall(level) / 3), shortfall),
                book,
                0.99,
                dependence);
    }

    /** The probability is wrong if it is three times off. */
    private static Verdict bookProbability(Book book) {
        double probability = ReverseStressTest.moments()
                .estimate(book.history(), book.valueAtRisk(0.99))
                .bookProbability()
                .orElseThrow();
        return Verdict.of(Math.abs(Math.log(probability / 0.01)) > Math.log(3));
    }

    @Test
    void stressTests() throws IOException {
        Row blocks = serial("`region` interval under a model,", 250, StressCalibrationTest::blockInterval);
        Row student = row("`region` interval, `t`", 100, 200, StressCalibrationTest::studentInterval, blocks);
        CalibrationPage.check(
                "Stress tests",
                List.of(
                        byDefault("`region` interval", interval(ReverseStressTest.moments())),
                        new Row("`region` interval, `moments`, with `--dependence serial` on heavy tails", 0.05, 600)
                                .atMost(0.1)
                                .on(Kind.HEAVY, data -> {
                                    Book book = Book.student(data, 1000, 3);
                                    return Verdict.of(!ReverseStressTest.moments()
                                            .withDependence(Dependence.SERIAL)
                                            .estimate(book.history(), book.level())
                                            .region()
                                            .interval(0, 0.95)
                                            .contains(book.scenario()[0]));
                                }),
                        byDefault("`shortfall` interval at 99%", StressCalibrationTest::farShortfall),
                        new Row("`book_probability` of 1% is three times off", 0.05, 200)
                                .on(Kind.IDEAL, data -> bookProbability(Book.normal(data, 1000)))
                                .on(Kind.HEAVY, data -> bookProbability(Book.student(data, 1000, 3))),
                        row("`region` interval, `moments`", 1000, 1000, interval(ReverseStressTest.moments()))
                                .excusedBy(CaveatKind.HEAVY_TAILS, student),
                        row(
                                        "`region` test of a whole scenario, `moments`",
                                        1000,
                                        1000,
                                        StressCalibrationTest::wholeRegion)
                                .excusedBy(CaveatKind.HEAVY_TAILS, student)
                                .on(Kind.DEGENERATE, data -> wholeRegion(data, 60, 80, Book.RHO))
                                .on(Kind.DEGENERATE, data -> wholeRegion(data, 200, 10, Book.RHO))
                                .on(Kind.DEGENERATE, data -> wholeRegion(data, 1000, 3, 1 - 1e-8)),
                        row("`region` interval, `tail-mean`", 600, 1000, interval(ReverseStressTest.tailMean()))
                                .excusedBy(CaveatKind.HEAVY_TAILS),
                        new Row("`region` interval, `tail-mean --df`", 0.05, 300)
                                .excusedBy(CaveatKind.LIMIT_SCALING)
                                .on(
                                        Kind.HEAVY,
                                        data -> interval(ReverseStressTest.tailMean()
                                                        .withDegreesOfFreedom(5))
                                                .of(Book.student(data, 1000, 5), Dependence.NONE, data)),
                        row(
                                        "`region` interval, `normal`",
                                        400,
                                        300,
                                        interval(ReverseStressTest.of(Family.NORMAL)
                                                .withBootstrap(200)),
                                        blocks)
                                .excusedBy(CaveatKind.HEAVY_TAILS),
                        student,
                        lossColumn(
                                        "`scenario` from a loss column makes under half of its loss",
                                        ReverseStressTest.moments(),
                                        0.3)
                                .excusedBy(
                                        CaveatKind.NONLINEAR_LOSS,
                                        lossColumn("… with `--surface quadratic`", ReverseStressTest.nonlinear(), 0)),
                        row("`shortfall` interval at a given loss", 1000, 1000, StressCalibrationTest::shortfallAtALoss)
                                .excusedBy(CaveatKind.HEAVY_TAILS),
                        row("`shortfall` comparison", 1000, 1000, StressCalibrationTest::comparison),
                        quantileRow(
                                "`shortfall` interval at a quantile",
                                (shortfall, book, level) -> Verdict.of(
                                        !shortfall.region().interval(0, 0.95).contains(book.shortfall(level) / 3),
                                        shortfall)),
                        quantileRow("value at risk", StressCalibrationTest::valueAtRisk),
                        quantileRow(
                                "expected shortfall",
                                (shortfall, book, level) -> Verdict.of(
                                        !shortfall
                                                .risk(0.95)
                                                .expectedShortfallInterval()
                                                .contains(book.shortfall(level)),
                                        shortfall)),
                        row("`macro` interval", 400, 1000, StressCalibrationTest::macro)
                                .excusedBy(CaveatKind.HEAVY_TAILS)));
    }
}
