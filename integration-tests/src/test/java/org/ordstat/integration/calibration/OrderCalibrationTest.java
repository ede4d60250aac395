package org.ordstat.integration.calibration;

import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ordstat.core.band.CountDistribution;
import org.ordstat.core.band.Fit;
import org.ordstat.core.band.GoodnessOfFit;
import org.ordstat.core.band.Rounding;
import org.ordstat.core.band.Statistic;
import org.ordstat.core.law.OrderStatistics;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Tail;

@Tag("calibration")
class OrderCalibrationTest {
    private static Verdict fit(GoodnessOfFit test, String law, double[] values, Data data) {
        Fit fit = test.withDistribution(Distribution.named(law))
                .withExecution(data.execution())
                .test(values);
        return Verdict.of(fit.rejected() || fit.pValue() <= 0.05, fit);
    }

    private static Row goodnessOfFit(String name) {
        GoodnessOfFit test = GoodnessOfFit.of(Statistic.named(name));
        Row rounded = new Row("`gof --rounded`, `" + name + "`", 0.05, 1000)
                .on(
                        Kind.TIED,
                        data -> fit(
                                test.withRounding(Rounding.asWritten()),
                                "uniform",
                                Data.rounded(data.uniform(200), 2),
                                data))
                .on(
                        Kind.TIED,
                        data -> fit(
                                test.withRounding(Rounding.asWritten()),
                                "normal",
                                Data.rounded(data.normal(200), 0),
                                data));
        Row lower = new Row("`gof --sides lower`, `" + name + "`", 0.05, 1000)
                .on(Kind.TIED, data -> fit(test.withTail(Tail.LOWER), "uniform", signTests(data), data));
        return new Row("`gof` p-value and band, `" + name + "`", 0.05, 1000)
                .excusedBy(CaveatKind.DEPENDENT_VALUES)
                .excusedBy(CaveatKind.ROUNDED_VALUES, rounded)
                .excusedBy(CaveatKind.DISCRETE_P_VALUES, lower)
                .on(Kind.IDEAL, data -> fit(test, "uniform", data.uniform(100), data))
                .on(Kind.SMALL, data -> fit(test, "uniform", data.uniform(3), data))
                .on(Kind.TIED, data -> fit(test, "uniform", Data.rounded(data.uniform(200), 2), data))
                .on(Kind.TIED, data -> fit(test, "normal", Data.rounded(data.normal(200), 0), data))
                .on(Kind.TIED, data -> fit(test, "uniform", signTests(data), data))
                .on(Kind.HEAVY, data -> fit(test, "t:df=3", data.student(50, 3), data))
                .on(Kind.DEPENDENT, data -> fit(test, "normal", data.autoregressive(200, 0.6), data))
                .on(Kind.DEGENERATE, data -> fit(test, "normal:sd=1e-8", Data.tiny(data.normal(50)), data));
    }

    /** The two-sided p-values of 200 fair coins, each tossed 5 to 24 times. */
    private static double[] signTests(Data data) {
        return data.random
                .ints(200, 5, 25)
                .mapToDouble(tosses -> {
                    int heads = Long.bitCount(data.random.nextLong(1L << tosses));
                    return Math.min(
                            1,
                            2
                                            * BinomialDistribution.of(tosses, 0.5)
                                                    .cumulativeProbability(Math.min(heads, tosses - heads))
                                    + 1e-12);
                })
                .toArray();
    }

    private static Verdict fitted(String family, double[] values, Data data) {
        return fitted(GoodnessOfFit.of(Statistic.named("ks")), family, values, data);
    }

    private static Verdict fittedRounded(String family, Rounding rounding, double[] values, Data data) {
        return fitted(GoodnessOfFit.of(Statistic.named("ell")).withRounding(rounding), family, values, data);
    }

    private static double[] weibull(int n, Data data) {
        return Data.map(data.uniform(n), u -> 3 * Math.sqrt(-Math.log(u)));
    }

    private static Verdict fitted(GoodnessOfFit test, String family, double[] values, Data data) {
        Fit fit = test.withExecution(data.execution()).testFitted(values, family, 99);
        return Verdict.of(fit.rejected() || fit.pValue() <= 0.05, fit);
    }

    private static double[] poisson(int n, Data data) {
        Distribution law = CountDistribution.named("poisson:mean=3");
        return Data.map(data.uniform(n), u -> law.quantile(Chance.of(u)));
    }

    private static Verdict counts(int n, Data data) {
        Fit fit = GoodnessOfFit.of(Statistic.named("ks"))
                .withDistribution(CountDistribution.named("poisson:mean=3"))
                .withExecution(data.execution())
                .test(poisson(n, data));
        return Verdict.of(fit.rejected() || fit.pValue() <= 0.05, fit);
    }

    private static Verdict jointLaw(double[] bounds) {
        Arrays.sort(bounds);
        double value = OrderStatistics.atMost(bounds).probability().value();
        BigFraction exact = bolshev(bounds);
        return Verdict.of(exact.compareTo(BigFraction.from(Math.nextDown(value))) <= 0
                || exact.compareTo(BigFraction.from(Math.nextUp(value))) >= 0);
    }

    /** Bolshev's recursion in rationals: 1 less the chance of failing first at each bound. */
    private static BigFraction bolshev(double[] bounds) {
        BigFraction[] within = new BigFraction[bounds.length + 1];
        for (int n = 0; n < within.length; n++) {
            within[n] = BigFraction.ONE;
            long ways = 1;
            for (int k = 0; k < n; k++) {
                within[n] = within[n].subtract(within[k]
                        .multiply(ways)
                        .multiply(BigFraction.ONE
                                .subtract(BigFraction.from(bounds[k]))
                                .pow(n - k)));
                ways = ways * (n - k) / (k + 1);
            }
        }
        return within[bounds.length];
    }

    /** A few values are shrunk, so that the p-values range from ordinary to tiny. */
    private static Verdict extrapolated(Data data) {
        double[] values = data.uniform(1_000_001);
        double shrink = Math.pow(10, -data.random.nextInt(6));
        IntStream.range(0, 100_000).forEach(i -> values[i] = values[i] < 1e-4 ? shrink * values[i] : values[i]);
        GoodnessOfFit test = GoodnessOfFit.of(Statistic.named(data.random.nextBoolean() ? "ell" : "bj"))
                .withTail(Tail.LOWER)
                .withExecution(data.execution());
        Fit found = test.test(values);
        Fit exact = test.withExactLevels().test(values);
        // The level changes more slowly than the local level, and about as fast as e to the Berk-Jones statistic.
        double critical = exact.band().criticalValue();
        double shift = Math.abs(found.band().criticalValue() - critical) / Math.min(1, critical);
        return Verdict.of(
                Math.abs(found.log10PValue() - exact.log10PValue()) > found.log10PValueError()
                        || 0.05 * shift > found.band().levelError(),
                found);
    }

    @Test
    void orderStatistics() throws IOException {
        List<Row> rows = new ArrayList<>(Stream.of("ell", "ks", "hc", "bj")
                .map(OrderCalibrationTest::goodnessOfFit)
                .toList());
        Row rounded = new Row("`gof --fit --rounded`", 0.05, 300)
                .on(
                        Kind.IDEAL,
                        data -> fittedRounded("normal", Rounding.asWritten(), Data.rounded(data.normal(100), 3), data))
                .on(
                        Kind.SMALL,
                        data -> fittedRounded("normal", Rounding.asWritten(), Data.rounded(data.normal(8), 1), data))
                .on(
                        Kind.TIED,
                        data -> fittedRounded("normal", Rounding.asWritten(), Data.rounded(data.normal(5000), 0), data))
                .on(
                        Kind.TIED,
                        data -> fittedRounded(
                                "weibull", Rounding.asWritten(), Data.rounded(weibull(1000, data), 0), data))
                .on(
                        Kind.TIED,
                        data -> fittedRounded(
                                "weibull",
                                Rounding.toClassWidth(0.5),
                                Data.map(weibull(1000, data), x -> Math.floor(2 * x) / 2 + 0.25),
                                data));
        rows.add(new Row("`gof` above a million values: errors of the p-value and the level", 0, 6)
                .on(Kind.IDEAL, OrderCalibrationTest::extrapolated));
        rows.add(new Row("`gof --fit`", 0.05, 500)
                .excusedBy(CaveatKind.ROUNDED_VALUES, rounded)
                .on(Kind.TIED, data -> fitted("normal", Data.rounded(data.normal(200), 0), data))
                .on(Kind.IDEAL, data -> fitted("normal", data.normal(50), data))
                .on(Kind.SMALL, data -> fitted("normal", data.normal(5), data))
                .on(Kind.TIED, data -> fitted("poisson", poisson(30, data), data))
                .on(Kind.DEGENERATE, data -> fitted("normal", Data.tiny(data.normal(20)), data)));
        rows.add(new Row("`gof` on counts", 0.05, 500)
                .on(Kind.IDEAL, data -> counts(50, data))
                .on(Kind.SMALL, data -> counts(3, data)));
        rows.add(new Row("`cdf` is faithfully rounded", 0, 100)
                .on(Kind.IDEAL, data -> jointLaw(data.uniform(15)))
                .on(Kind.SMALL, data -> jointLaw(data.uniform(3)))
                .on(
                        Kind.TIED,
                        data -> jointLaw(Data.map(Data.rounded(data.uniform(15), 1), bound -> Math.max(0.1, bound))))
                .on(Kind.DEGENERATE, data -> jointLaw(Data.tiny(data.uniform(15)))));
        CalibrationPage.check("Order statistics", rows);
    }
}
