package org.ordstat.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.ordstat.spi.Execution;

/**
 * One timed job, and the run of a peer that it is held against.
 *
 * @param script the peers' script, without its ending
 * @param peer the workload in that script
 * @param target the ratio that we aim for
 * @param agrees compares what the peer printed with the number that the job returns
 */
record Workload(
        String name,
        String script,
        String peer,
        double target,
        Job job,
        Command command,
        BiPredicate<String, Double> agrees) {
    static final String SHARED_PROPERTY = "ordstat.shared";

    /** The scale multiplies the workload's size. */
    @FunctionalInterface
    interface Job {
        /** Builds the input, untimed, and returns the work, which gives one number of its result. */
        DoubleSupplier prepare(int scale, Execution execution);
    }

    /** The same job on the command line. */
    @FunctionalInterface
    interface Command {
        /** For a job that only a program can do. */
        Command NONE = (scale, inputs) -> List.of();

        /** Writes the input, and returns the arguments. */
        List<String> words(int scale, Inputs inputs);
    }

    /** The words of {@code options}, then each further one as it is. */
    static List<String> words(String options, String... more) {
        return Stream.concat(Stream.of(options.split(" ", -1)), Stream.of(more)).toList();
    }

    static Workload named(String name) {
        return all().stream()
                .filter(workload -> workload.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Enough at ten times the size. Tens of millions of values need the most. */
    int heapMegabytes() {
        return script.equals("order") ? 512 : script.equals("homogeneity") || name.startsWith("bh") ? 2048 : 1024;
    }

    static List<Workload> all() {
        return Stream.of(
                        OrderWorkloads.all(),
                        MultitestWorkloads.all(),
                        HomogeneityWorkloads.all(),
                        MixtureWorkloads.all(),
                        TimeseriesWorkloads.all(),
                        BookWorkloads.all(),
                        MaldiWorkloads.all(),
                        StressWorkloads.all())
                .flatMap(List::stream)
                .toList();
    }

    /** The checkout's own script of that name, or else the shared one. */
    Path scriptFile() {
        Path own = peers().resolve(script + ".R");
        return Files.exists(own) ? own : shared("peers/" + script + ".R");
    }

    static Path peers() {
        return Path.of(System.getProperty("ordstat.peers", "benchmarks/peers"));
    }

    /** A file or folder of the material that lies beside the checkout. */
    static Path shared(String relative) {
        return Path.of(System.getProperty(SHARED_PROPERTY, "../shared"), relative);
    }

    /** The numbers of an R expression, for a workload whose data the peer draws with R's generator. */
    static double[] drawnByR(String expression) {
        try {
            Process process = new ProcessBuilder(
                            "Rscript", "-e", "cat(sprintf('%.17g', {" + expression + "}), sep = '\\n')")
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Agreement with a peer that prints one number. */
    static BiPredicate<String, Double> within(double relative) {
        return (peer, ours) -> Math.abs(Double.parseDouble(peer) - ours) <= relative * Math.abs(ours);
    }
}
