package org.ordstat.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Execution;
import org.ordstat.spi.FittedVolatility;
import org.ordstat.spi.MixtureFitter;
import org.ordstat.spi.OrderStatisticLaw;
import org.ordstat.spi.VolatilityFilter;
import org.ordstat.spi.filters.Filters;
import org.ordstat.spi.lookup.Probe;

/** The rules of the services that one domain asks of another. */
final class ServiceRules {
    private ServiceRules() {}

    /** Fits at once, so that a missing parameter shows, and returns the rules. */
    static Runnable filter(VolatilityFilter filter, String model) {
        double[] values = clustered(600);
        FittedVolatility fit = filter.fit(values, model);
        return () -> {
            Probe probe = new Probe("volatility filter", model);
            Filters.checked(fit, values, model);
            probe.require(
                    Arrays.equals(values, clustered(600)),
                    "leave the values unchanged",
                    () -> "it changed some of 600");
            FunctionRules.agree(
                    probe,
                    "continue with nextMean + forecast·z",
                    "z = 2",
                    fit.continued(new double[] {2})[0],
                    fit.nextMean() + 2 * fit.forecast());
            double spread =
                    Arrays.stream(fit.residuals()).map(z -> z * z).average().orElseThrow();
            probe.require(
                    spread > 0.25 && spread < 4, "give standardised residuals", () -> "their mean square is " + spread);
            double scaled = filter.fit(
                            Arrays.stream(values).map(value -> value / 128).toArray(), model)
                    .forecast();
            probe.require(
                    Probe.isClose(128 * scaled, fit.forecast(), 0.01),
                    "not depend on the unit",
                    () -> "it forecasts " + fit.forecast() + ", and " + scaled + " for the values over 128");
            Filters.checked(fit.refit(Arrays.copyOf(values, 590)), Arrays.copyOf(values, 590), model);
            double[] shocked = Arrays.copyOf(values, values.length + 1);
            shocked[values.length] = fit.nextMean() + 12 * fit.forecast();
            double shock = fit.refit(shocked).residuals()[values.length];
            probe.require(
                    shock > 6,
                    "take each volatility from the values before it",
                    () -> "a last value of 12 forecasts has the residual " + shock);
            Repeats.check(
                    probe,
                    2,
                    i -> filter.fit(clustered(300 + i), model).residuals(),
                    i -> "for " + (300 + i) + " values");
        };
    }

    /** A GARCH(1,1) series with the variance 4. */
    private static double[] clustered(int count) {
        double[] values = SampleRules.normal(count, 1);
        double variance = 4;
        for (int t = 0; t < count; t++) {
            values[t] *= Math.sqrt(variance);
            variance = 0.2 + 0.1 * values[t] * values[t] + 0.85 * variance;
        }
        return values;
    }

    static void fitter(MixtureFitter fitter) {
        Probe probe = new Probe("mixture fitter", fitter);
        double[] values = clustered(200);
        double[][] rows =
                Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
        MixtureFitter.Estimate normal = fitter.fit(rows, "normal", Execution.defaults());
        double mean = Arrays.stream(values).average().orElseThrow();
        double variance = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow();
        FunctionRules.agree(
                probe, "give the mean as a normal distribution's location", "200 values", normal.location()[0], mean);
        FunctionRules.agree(
                probe, "give the variance of greatest likelihood", "200 values", normal.scale()[0][0], variance);
        FunctionRules.agree(
                probe,
                "give the log-likelihood",
                "200 values",
                normal.logLikelihood(),
                -100 * Math.log(2 * Math.PI * Math.E * variance));
        Repeats.forSeeds(probe, execution -> fitter.fit(rows, "t", execution).scale());
    }

    static void engine(OrderStatisticLaw engine) {
        Probe probe = new Probe("order-statistics engine", engine);
        // Beyond 1 − 1/n the distance has the tail 2(1 − d)ⁿ.
        FunctionRules.agree(
                probe,
                "give Kolmogorov's critical value",
                "n = 3 and alpha = 0.05",
                engine.kolmogorovCriticalValue(3, 0.05, Execution.defaults()),
                1 - Math.cbrt(0.025));
        // Daniels: n uniform values cross the line i·c/n with the chance c. Mirrored, their count falls short of n − i
        // + 1 at 1 − i·c/n.
        int n = 12;
        List<OrderStatisticLaw.Checkpoint> line = IntStream.rangeClosed(1, n)
                .mapToObj(required -> {
                    Chance point = Chance.of((n - required + 1) * 0.3 / n).mirrored();
                    return new OrderStatisticLaw.Checkpoint(point, point, required);
                })
                .toList();
        Function<Execution, Object> crossing = execution -> {
            double[] total = {0};
            engine.firstShortfall(
                    new OrderStatisticLaw.FixedGroups(5, n - 5),
                    line,
                    0,
                    (checkpoint, first, second, chance) -> total[0] += chance,
                    execution);
            return total[0];
        };
        FunctionRules.agree(
                probe,
                "report every shortfall once",
                "Daniels's line of slope 0.3",
                (Double) crossing.apply(Execution.defaults()),
                0.3);
        Repeats.forSeeds(probe, crossing);
    }
}
