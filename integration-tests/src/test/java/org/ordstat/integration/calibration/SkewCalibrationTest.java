package org.ordstat.integration.calibration;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ordstat.core.band.GoodnessOfFit;
import org.ordstat.core.band.Statistic;
import org.ordstat.mixture.distribution.Correlations;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Distribution;
import org.ordstat.stress.reverse.History;
import org.ordstat.stress.reverse.ScenarioSampler;
import org.ordstat.stress.skew.Family;
import org.ordstat.stress.skew.FittedModel;
import org.ordstat.stress.skew.ParameterIntervals;
import org.ordstat.stress.skew.SkewFit;
import org.ordstat.stress.skew.SkewModel;

@Tag("calibration")
class SkewCalibrationTest {
    private static Verdict skewnessInterval(int n, Data data) {
        double[][] rows = SkewModel.of(new double[2], Correlations.equal(2, Book.RHO))
                .withDegreesOfFreedom(5)
                .withSkewness(1.5, -1)
                .draw(n, data.random.nextLong());
        SkewFit fit = SkewFit.of(Family.SKEW_T).withExecution(data.execution());
        ParameterIntervals intervals = fit.bootstrap(rows, fit.fit(rows).model(), 200, 0.95);
        return Verdict.of(!intervals.skewness().get(0).contains(1.5), intervals);
    }

    private static Row skewness(Family family, int runs) {
        return StressCalibrationTest.plainRow("`fit` test of skewness, `" + family + "`", runs, 300, (book, data) -> {
            SkewFit fit = SkewFit.of(family).withExecution(data.execution());
            double[][] pair =
                    Arrays.stream(book.rows()).map(row -> Arrays.copyOf(row, 2)).toArray(double[][]::new);
            return Verdict.of(fit.testSkewness(pair).get(0).adjustedPValue() <= 0.05, fit.skewnessCaveats(pair));
        });
    }

    /** Wrong if a search from any of 12 random models climbs higher. */
    private static Verdict maximum(Family family, int n, int factors, int df, Data data) {
        double[] skewness = Data.map(data.normal(factors), z -> 1.5 * z);
        SkewModel truth = symmetric(factors, df);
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
        // A fit whose skewness diverges has no maximum to reach, and is wrong as an estimate.
        return Verdict.of(best > fit.logLikelihood() + 0.01 || !fit.converged(), fit);
    }

    private static Row maximumRow(Family family, int runs, int df) {
        return new Row("`fit` misses the maximum, or has none, `" + family + "`", 0.01, runs)
                .on(Kind.IDEAL, data -> maximum(family, 400, 3, df, data))
                .on(Kind.SMALL, data -> maximum(family, 40, 3, df, data))
                .on(Kind.HEAVY, data -> maximum(family, 300, 6, 3, data))
                .excusedBy(CaveatKind.HEAVY_TAILS)
                .excusedBy(
                        CaveatKind.NOT_CONVERGED,
                        new Row("… with `--penalized`: has none", 0.01, runs)
                                .on(Kind.IDEAL, data -> penalized(family, 400, 3, df, data))
                                .on(Kind.SMALL, data -> penalized(family, 40, 3, df, data))
                                .on(Kind.HEAVY, data -> penalized(family, 300, 6, 3, data)));
    }

    private static Verdict penalized(Family family, int n, int factors, int df, Data data) {
        double[][] rows = symmetric(factors, df)
                .withSkewness(Data.map(data.normal(factors), z -> 1.5 * z))
                .draw(n, data.random.nextLong());
        return Verdict.of(!SkewFit.of(family)
                .withPenalty()
                .withExecution(data.execution())
                .fit(rows)
                .converged());
    }

    private static SkewModel symmetric(int factors, int df) {
        return SkewModel.of(new double[factors], Correlations.equal(factors, Book.RHO))
                .withDegreesOfFreedom(df > 0 ? df : Double.POSITIVE_INFINITY);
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
        return Verdict.of(GoodnessOfFit.of(Statistic.named("ks"))
                .withDistribution(law)
                .withExecution(data.execution())
                .test(Data.map(Data.transposed(draws)[0], value -> value / unit))
                .rejected());
    }

    private static Row sampler(String name, ScenarioSampler sampler, int concentration) {
        return new Row("`sample`, `" + name + "`: an exact test of its distribution rejects", 0.05, 300)
                .on(Kind.IDEAL, data -> draws(sampler, concentration, 3, 1, data))
                .on(Kind.SMALL, data -> draws(sampler, concentration, 2, 1, data))
                .on(Kind.DEGENERATE, data -> draws(sampler, concentration, 3, 1e-8, data));
    }

    @Test
    void fitsAndDraws() throws IOException {
        CalibrationPage.check(
                "Skew fits and draws",
                List.of(
                        new Row("`fit --bootstrap` interval of a skewness, `skew-t`", 0.05, 60)
                                .on(Kind.IDEAL, data -> skewnessInterval(500, data)),
                        skewness(Family.SKEW_NORMAL, 300)
                                .excusedBy(CaveatKind.HEAVY_TAILS, skewness(Family.SKEW_T, 200)),
                        maximumRow(Family.SKEW_NORMAL, 200, 0),
                        maximumRow(Family.SKEW_T, 100, 6),
                        sampler("dirichlet", ScenarioSampler.dirichlet(1), 1),
                        sampler("rejection", ScenarioSampler.rejection(), 2)));
    }
}
