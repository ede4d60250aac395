package org.ordstat.integration.calibration;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ordstat.core.band.CountDistribution;
import org.ordstat.core.band.Fit;
import org.ordstat.core.band.GoodnessOfFit;
import org.ordstat.core.band.Rounding;
import org.ordstat.core.band.Statistic;
import org.ordstat.core.law.OrderStatistics;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;

@Tag("calibration")
class OrderCalibrationTest {
    private static Verdict fit(GoodnessOfFit test, String law, double[] values, Data data) {
        Fit fit = test.withDistribution(Distribution.named(law))
                .withExecution(data.execution())
                .test(values);
        return Verdict.of(fit.rejected() || fit.pValue() <= 0.05, fit.warnings());
    }

    private static Row goodnessOfFit(String name) {
        GoodnessOfFit test = GoodnessOfFit.of(Statistic.named(name));
        return new Row("`gof` p-value and band, `" + name + "`", 0.05, 1000)
                .on(Kind.IDEAL, data -> fit(test, "uniform", data.uniform(100), data))
                .on(Kind.SMALL, data -> fit(test, "uniform", data.uniform(3), data))
                .on(Kind.TIED, data -> fit(test, "uniform", Data.rounded(data.uniform(200), 2), data))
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
                                data))
                .on(Kind.HEAVY, data -> fit(test, "t:df=3", data.student(50, 3), data))
                .on(Kind.DEPENDENT, data -> fit(test, "normal", data.autoregressive(200, 0.6), data))
                .on(Kind.DEGENERATE, data -> fit(test, "normal:sd=1e-8", Data.tiny(data.normal(50)), data));
    }

    private static Verdict fitted(String family, double[] values, Data data) {
        Fit fit = GoodnessOfFit.of(Statistic.named("ks"))
                .withExecution(data.execution())
                .testFitted(values, family, 99);
        return Verdict.of(fit.rejected() || fit.pValue() <= 0.05, fit.warnings());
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
        return Verdict.of(fit.rejected() || fit.pValue() <= 0.05, fit.warnings());
    }

    private static Verdict jointLaw(double[] bounds) {
        Arrays.sort(bounds);
        double value = OrderStatistics.atMost(bounds).probability().value();
        BigFraction exact = bolshev(bounds);
        return new Verdict(
                exact.compareTo(BigFraction.from(Math.nextDown(value))) <= 0
                        || exact.compareTo(BigFraction.from(Math.nextUp(value))) >= 0,
                false);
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

    @Test
    void orderStatistics() throws IOException {
        List<Row> rows = new ArrayList<>(Stream.of("ell", "ks", "hc", "bj")
                .map(OrderCalibrationTest::goodnessOfFit)
                .toList());
        rows.add(new Row("`gof --fit`", 0.05, 500)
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
