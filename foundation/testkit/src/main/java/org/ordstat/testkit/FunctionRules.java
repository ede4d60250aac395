package org.ordstat.testkit;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ordstat.core.band.Statistic;
import org.ordstat.core.contract.CoreRules;
import org.ordstat.homogeneity.contract.HomogeneityRules;
import org.ordstat.homogeneity.divergence.Divergence;
import org.ordstat.mixture.contract.MixtureRules;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.multitest.contract.MultitestRules;
import org.ordstat.multitest.power.Alternative;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.lookup.Probe;
import org.ordstat.stress.contract.StressRules;
import org.ordstat.stress.skew.Generator;
import org.ordstat.stress.skew.Skewing;
import org.ordstat.timeseries.contract.TimeseriesRules;
import org.ordstat.timeseries.volatility.Weight;

/** The rules of what is a function of a number. They are those that each domain probes at its entry, at many more points, and some that cost more. */
final class FunctionRules {
    private static final int POINTS = 200;
    private static final double[] LEVELS = Probe.levels(POINTS);
    private static final double[] SIZES = Probe.sizes(POINTS);
    /** What a difference quotient or a root may be off by. */
    private static final double ROUGH = 1e-4;

    private FunctionRules() {}

    static void distribution(Distribution law) {
        CoreRules.checked(law, POINTS);
        Probe probe = new Probe("distribution", law);
        for (double level : LEVELS) {
            agree(
                    probe,
                    "have cdf and quantile be inverses",
                    level,
                    law.cdf(law.quantile(Chance.of(level))).value(),
                    level);
        }
        Repeats.atPoints(probe, level -> law.cdf(law.quantile(Chance.of(level))), LEVELS);
    }

    static void statistic(Statistic statistic) {
        CoreRules.checked(statistic, POINTS);
        Probe probe = new Probe("statistic", statistic);
        for (double point : Probe.levels(20)) {
            double deviation = statistic.deviation(19, 20, Chance.of(point * 0.9));
            agree(
                    probe,
                    "have lowerBound be the inverse of deviation",
                    point * 0.9,
                    statistic.deviation(19, 20, statistic.lowerBound(19, 20, deviation, Chance.of(0.5))),
                    deviation);
            if (statistic.growsWithRank()) {
                probe.monotone(
                        "the deviation at " + point + ", as growsWithRank says,",
                        1,
                        rank -> statistic.deviation((int) rank, 20, Chance.of(point)),
                        IntStream.rangeClosed(1, 20).asDoubleStream().toArray());
            }
        }
        probe.monotone(
                "roughCriticalDeviation", -1, alpha -> statistic.roughCriticalDeviation(20, alpha), Probe.levels(20));
        Repeats.atPoints(probe, point -> statistic.deviation(5, 20, Chance.of(point)), LEVELS);
    }

    static void alternative(Alternative planned) {
        Alternative alternative = planned.leastSampleSize().isPresent()
                ? planned.withSampleSize(planned.leastSampleSize().getAsInt() + 10)
                : planned;
        MultitestRules.checked(alternative, POINTS);
        Probe probe = new Probe("alternative", alternative);
        for (double level : LEVELS) {
            Chance power = alternative.cdf(level);
            agree(probe, "give two tails that sum to 1", level, power.value() + power.complement(), 1);
            agree(
                    probe,
                    "have its tails add up to cdf",
                    level,
                    alternative.tails(level).stream()
                            .mapToDouble(tails -> tails.weight()
                                    * (tails.lower().value() + tails.upper().value()))
                            .sum(),
                    power.value());
        }
        Repeats.atPoints(probe, alternative::cdf, LEVELS);
    }

    static void mixingLaw(MixingLaw law) {
        MixtureRules.checked(law, POINTS);
        Probe probe = new Probe("mixing distribution", law);
        for (double level : LEVELS) {
            double logQuantile = Math.log(law.quantile(level));
            law.logQuantileByLogOdds()
                    .ifPresent(byLogOdds -> agree(
                            probe,
                            "have logQuantileByLogOdds agree with quantile",
                            level,
                            byLogOdds.applyAsDouble(Math.log(level / (1 - level))),
                            logQuantile));
            law.logDensity()
                    .ifPresent(density -> agree(
                            probe,
                            "have logDensity agree with quantile",
                            level,
                            density.function().applyAsDouble(logQuantile),
                            -Math.log(slope(u -> Math.log(law.quantile(u)), level))));
        }
        Repeats.atPoints(probe, law::quantile, LEVELS);
    }

    static void divergence(Divergence divergence) {
        HomogeneityRules.checked(divergence, POINTS);
        Probe probe = new Probe("divergence", divergence.title());
        for (double ratio : SIZES) {
            agree(
                    probe,
                    "have weighted be q·f(p/q)",
                    ratio,
                    divergence.weighted(Math.log(ratio) - 1, -1),
                    divergence.f(ratio) / Math.E);
        }
        Repeats.atPoints(probe, divergence::f, SIZES);
    }

    static void weight(Weight weight) {
        Repeats.atPoints(new Probe("weight", TimeseriesRules.checked(weight, POINTS)), weight::transform, SIZES);
    }

    static void generator(Generator generator) {
        Probe probe = new Probe("generator", generator);
        for (int dimension : new int[] {1, 2, 10}) {
            StressRules.checked(generator, dimension, POINTS);
            for (double q : SIZES) {
                agree(
                        probe,
                        "have logSlope be the derivative of logValue",
                        q,
                        generator.logSlope(q, dimension),
                        slope(at -> generator.logValue(at, dimension), q));
            }
        }
        Repeats.atPoints(probe, q -> generator.logValue(q, 2), SIZES);
    }

    static void skewing(Skewing skewing) {
        Probe probe = new Probe("skewing function", StressRules.checked(skewing, POINTS));
        for (double level : LEVELS) {
            double x = 8 * level - 4;
            agree(
                    probe,
                    "have logSlope be the derivative of logCdf",
                    x,
                    skewing.logSlope(x),
                    slope(skewing::logCdf, x));
        }
        Repeats.atPoints(probe, skewing::logCdf, SIZES);
    }

    private static double slope(DoubleUnaryOperator function, double point) {
        double step = 1e-6;
        return (function.applyAsDouble(point + step) - function.applyAsDouble(point - step)) / (2 * step);
    }

    static void agree(Probe probe, String rule, Object input, double found, double due) {
        probe.require(
                found == due || Math.abs(found - due) <= ROUGH * Math.max(1, Math.abs(due)),
                rule,
                () -> "at " + input + " it gives " + found + " in place of " + due);
    }
}
