package org.ordstat.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The ways in which a workload is timed. */
final class Timings {
    static final String VECTOR_MODULE = "--add-modules=jdk.incubator.vector";

    /** One run of a peer's script: the CPU time of its timed call, the wall time of all of it, and what it printed. */
    record PeerRun(double callSeconds, double scriptSeconds, String result) {}

    private Timings() {}

    /** On one thread of a warm JVM. */
    static double warm(Workload workload, String... jvmOptions) throws RunnerException {
        return median(new OptionsBuilder()
                .include(WorkloadBenchmark.class.getName())
                .param("workload", workload.name())
                .jvmArgsAppend(jvmOptions));
    }

    /** The two cells of {@link Scaling}. */
    static String scaling(Workload workload) throws IOException, InterruptedException {
        return Run.of(java("-Xmx8g", Scaling.class, workload.name()), Map.of())
                .requireSuccess()
                .output();
    }

    /** The median over JMH's iterations of one benchmark. */
    static double median(ChainedOptionsBuilder options) throws RunnerException {
        return new Runner(options.shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
    }

    static PeerRun peer(Workload workload) throws IOException, InterruptedException {
        Run run = Run.of(
                        List.of(
                                "Rscript",
                                workload.scriptFile().toString(),
                                "^" + workload.peer() + "$",
                                Workload.shared("").toString()),
                        Map.of("OMP_NUM_THREADS", "1", "OPENBLAS_NUM_THREADS", "1"))
                .requireSuccess();
        String[] fields = run.output()
                .lines()
                .filter(line -> line.startsWith(workload.peer() + "\t"))
                .findFirst()
                .orElseThrow(() -> new IOException(workload.script() + ".R gave no result for " + workload.peer()))
                .split("\t", 3);
        return new PeerRun(Double.parseDouble(fields[1]), run.seconds(), fields[2]);
    }

    /** Runs the command of these words, or {@link Once} if there are none. */
    static Run process(Workload workload, int scale, List<String> words) throws IOException, InterruptedException {
        String heap = "-Xmx" + workload.heapMegabytes() + "m";
        if (words.isEmpty()) {
            return Run.of(java(heap, Once.class, workload.name(), Integer.toString(scale)), Map.of());
        }
        return Run.of(command(words), Map.of("ORDSTAT_JAVA_OPTS", heap));
    }

    /** The launcher with these arguments. */
    static List<String> command(List<String> words) {
        List<String> line = new ArrayList<>(List.of(System.getProperty("ordstat.launcher", "./ordstat")));
        line.addAll(words);
        return line;
    }

    private static List<String> java(String heap, Class<?> main, String... arguments) {
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                heap,
                "-D" + Workload.SHARED_PROPERTY + "=" + Workload.shared(""),
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        line.addAll(List.of(arguments));
        return line;
    }
}
