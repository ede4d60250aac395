package org.ordstat.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.ordstat.core.band.GoodnessOfFit;
import org.ordstat.core.band.Statistic;
import org.ordstat.core.law.OrderStatistics;
import org.ordstat.core.law.Precision;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Execution;

/** The workloads of the order-statistics engine. */
final class OrderWorkloads {
    private static final double LOCAL_LEVEL = 0.00025;

    /** qqconf works by FFT, and keeps about this much of a level. */
    private static final double QQCONF_ACCURACY = 1e-8;

    private OrderWorkloads() {}

    static List<Workload> all() {
        return List.of(
                new Workload(
                        "two-group-100",
                        "order",
                        "two-group-100",
                        1000,
                        (scale, execution) -> twoGroups(100 * scale, execution),
                        (scale, inputs) -> twoGroupCommand(100 * scale, inputs),
                        Workload.within(3e-16)),
                // The peer would take hours on these, so our two arithmetics check each other.
                largeTwoGroups(400, 20),
                twoSided(10_000, Precision.FAITHFUL, 3),
                twoSided(50_000, Precision.FAITHFUL, 3),
                twoSided(10_000, Precision.DOUBLE, 15),
                twoSided(50_000, Precision.DOUBLE, 15),
                new Workload(
                        "one-sided-10000",
                        "order",
                        "one-sided-10000",
                        25,
                        OrderWorkloads::oneSided,
                        (scale, inputs) -> Workload.words(
                                "order cdf --bounds", inputs.columns("bounds", "lower", betaQuantiles(10_000 * scale))),
                        Workload.within(QQCONF_ACCURACY)),
                // The peer's search stops at a relative error of 1e-8 in the level, or at its last iteration.
                new Workload(
                        "band-search-10000",
                        "order",
                        "band-search-10000",
                        60,
                        OrderWorkloads::bandSearch,
                        (scale, inputs) -> Workload.words("order band --alpha 0.02 --n " + 10_000 * scale),
                        Workload.within(1e-6)),
                new Workload(
                        "lilliefors-1000",
                        "studies",
                        "lilliefors-1000",
                        8,
                        OrderWorkloads::lilliefors,
                        (scale, inputs) -> Workload.words(
                                "order gof --dist normal --fit --statistic ks",
                                inputs.columns("values", "x", studentQuantiles(1000 * scale))),
                        // Four standard errors of the difference of two simulations.
                        (peer, ours) -> Math.abs(Double.parseDouble(peer) - ours)
                                <= 4 * Math.sqrt(2 * ours * (1 - ours) / 9999)));
    }

    private static DoubleSupplier lilliefors(int scale, Execution execution) {
        double[] values = studentQuantiles(1000 * scale);
        GoodnessOfFit test = GoodnessOfFit.of(Statistic.named("ks")).withExecution(execution);
        return () -> test.testFitted(values, "normal", 9999).pValue();
    }

    private static double[] studentQuantiles(int n) {
        Distribution law = Distribution.named("t:df=6");
        return IntStream.range(0, n)
                .mapToDouble(i -> law.quantile(Chance.of((i + 0.5) / n)))
                .toArray();
    }

    private static Workload largeTwoGroups(int size, double target) {
        return new Workload(
                "two-group-" + size,
                "order",
                "two-group-100",
                target,
                (scale, execution) -> {
                    OrderStatistics event = line(size * scale).withExecution(execution);
                    return () -> event.probability().log10();
                },
                (scale, inputs) -> twoGroupCommand(size * scale, inputs),
                (peer, ours) -> Math.abs(line(size)
                                        .withPrecision(Precision.DOUBLE)
                                        .probability()
                                        .log10()
                                - ours)
                        < 1e-11);
    }

    private static DoubleSupplier twoGroups(int size, Execution execution) {
        OrderStatistics event = line(size).withExecution(execution);
        return () -> event.probability().value();
    }

    private static List<String> twoGroupCommand(int size, Inputs inputs) {
        double[] upper = lineBounds(size);
        return Workload.words(
                "order cdf --n2 " + size + " --bounds",
                inputs.columns(
                        "bounds",
                        "upper,upper2",
                        upper,
                        Arrays.stream(upper).map(Math::sqrt).toArray()));
    }

    private static double[] lineBounds(int size) {
        return IntStream.rangeClosed(1, 2 * size)
                .mapToDouble(i -> 0.05 * i / (2 * size))
                .toArray();
    }

    /** The Benjamini-Hochberg line, with F = √ for the second group. */
    private static OrderStatistics line(int size) {
        double[] upper = lineBounds(size);
        return OrderStatistics.atMost(upper)
                .withSecondGroup(
                        size,
                        new double[upper.length],
                        Arrays.stream(upper).map(Math::sqrt).toArray());
    }

    private static Workload twoSided(int n, Precision precision, double target) {
        String peer = "two-sided-" + n;
        return new Workload(
                peer + (precision == Precision.DOUBLE ? "-double" : ""),
                "order",
                peer,
                target,
                (scale, execution) -> {
                    double[] lower = betaQuantiles(n * scale);
                    double[] upper = mirrored(lower);
                    return () -> OrderStatistics.between(lower, upper)
                            .withPrecision(precision)
                            .withExecution(execution)
                            .probability()
                            .complement();
                },
                (scale, inputs) -> Workload.words(
                        "order cdf --precision " + precision + " --bounds", twoSidedBounds(n * scale, inputs)),
                Workload.within(QQCONF_ACCURACY));
    }

    static String twoSidedBounds(int n, Inputs inputs) {
        double[] lower = betaQuantiles(n);
        return inputs.columns("bounds", "lower,upper", lower, mirrored(lower));
    }

    private static double[] mirrored(double[] lower) {
        return IntStream.range(0, lower.length)
                .mapToDouble(i -> 1 - lower[lower.length - 1 - i])
                .toArray();
    }

    private static DoubleSupplier oneSided(int scale, Execution execution) {
        double[] lower = betaQuantiles(10_000 * scale);
        return () -> OrderStatistics.atLeast(lower)
                .withExecution(execution)
                .probability()
                .complement();
    }

    private static DoubleSupplier bandSearch(int scale, Execution execution) {
        GoodnessOfFit test =
                GoodnessOfFit.of(Statistic.named("ell")).withAlpha(0.02).withExecution(execution);
        return () -> test.band(10_000 * scale).criticalValue();
    }

    private static double[] betaQuantiles(int n) {
        Statistic statistic = Statistic.named("ell");
        return IntStream.rangeClosed(1, n)
                .mapToDouble(rank -> statistic
                        .lowerBound(rank, n, -Math.log(LOCAL_LEVEL), Chance.of(rank / (n + 1.0)))
                        .value())
                .toArray();
    }
}
