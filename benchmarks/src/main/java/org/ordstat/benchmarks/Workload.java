package org.ordstat.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ordstat.spi.Execution;

/**
 * One timed job, and the run of a peer that it is held against.
 *
 * @param script the peers' script, without its ending
 * @param peer the workload in that script
 * @param target the ratio that we aim for
 * @param prepare builds the input, untimed, and returns the job. The job returns one number of its result.
 * @param agrees compares what the peer printed with that number
 */
record Workload(
        String name,
        String script,
        String peer,
        double target,
        Function<Execution, DoubleSupplier> prepare,
        BiPredicate<String, Double> agrees) {
    static final String SHARED_PROPERTY = "ordstat.shared";

    static List<Workload> all() {
        return Stream.of(
                        OrderWorkloads.all(),
                        MultitestWorkloads.all(),
                        HomogeneityWorkloads.all(),
                        MixtureWorkloads.all(),
                        StressWorkloads.all())
                .flatMap(List::stream)
                .toList();
    }

    /** A file or folder of the material that lies beside the checkout. */
    static Path shared(String relative) {
        return Path.of(System.getProperty(SHARED_PROPERTY, "../shared"), relative);
    }

    /** Agreement with a peer that prints one number. */
    static BiPredicate<String, Double> within(double relative) {
        return (peer, ours) -> Math.abs(Double.parseDouble(peer) - ours) <= relative * Math.abs(ours);
    }
}
