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
                        execution -> twoGroups(100, execution),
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
                        Workload.within(QQCONF_ACCURACY)),
                // The peer's search stops at a relative error of 1e-8 in the level, or at its last iteration.
                new Workload(
                        "band-search-10000",
                        "order",
                        "band-search-10000",
                        60,
                        OrderWorkloads::bandSearch,
                        Workload.within(1e-6)));
    }

    private static Workload largeTwoGroups(int size, double target) {
        return new Workload(
                "two-group-" + size,
                "order",
                "two-group-100",
                target,
                execution -> {
                    OrderStatistics event = line(size).withExecution(execution);
                    return () -> event.probability().log10();
                },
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

    /** The Benjamini-Hochberg line, with F = √ for the second group. */
    private static OrderStatistics line(int size) {
        double[] upper = IntStream.rangeClosed(1, 2 * size)
                .mapToDouble(i -> 0.05 * i / (2 * size))
                .toArray();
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
                execution -> {
                    double[] lower = betaQuantiles(n);
                    double[] upper = IntStream.range(0, n)
                            .mapToDouble(i -> 1 - lower[n - 1 - i])
                            .toArray();
                    return () -> OrderStatistics.between(lower, upper)
                            .withPrecision(precision)
                            .withExecution(execution)
                            .probability()
                            .complement();
                },
                Workload.within(QQCONF_ACCURACY));
    }

    private static DoubleSupplier oneSided(Execution execution) {
        double[] lower = betaQuantiles(10_000);
        return () -> OrderStatistics.atLeast(lower)
                .withExecution(execution)
                .probability()
                .complement();
    }

    private static DoubleSupplier bandSearch(Execution execution) {
        GoodnessOfFit test =
                GoodnessOfFit.of(Statistic.named("ell")).withAlpha(0.02).withExecution(execution);
        return () -> test.band(10_000).criticalValue();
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
