package org.ordstat.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.ordstat.spi.Execution;

/** Runs workloads beside their peers, and prints the ratios. It fails if a result disagrees, never for a time. */
public final class Compare {
    private record PeerRun(double seconds, String result) {}

    private Compare() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, RunnerException {
        List<String> words = new ArrayList<>(List.of(arguments));
        boolean threads = words.remove("--threads");
        Pattern pattern = Pattern.compile(words.isEmpty() ? "." : words.get(0));
        List<Workload> chosen = Workload.all().stream()
                .filter(workload -> pattern.matcher(workload.name()).find())
                .toList();
        if (chosen.isEmpty()) {
            System.err.println("No workload matches. Known: "
                    + Workload.all().stream().map(Workload::name).toList());
            System.exit(2);
        }
        if (threads) {
            compareThreads(chosen);
        } else if (!comparePeers(chosen)) {
            System.exit(1);
        }
    }

    private static boolean comparePeers(List<Workload> workloads)
            throws IOException, InterruptedException, RunnerException {
        Map<String, PeerRun> peers = new HashMap<>();
        boolean allAgree = true;
        System.out.printf(
                Locale.ROOT,
                "%-28s %9s %9s %8s %7s  %s%n",
                "workload",
                "peer s",
                "our s",
                "ratio",
                "target",
                "results");
        for (Workload workload : workloads) {
            PeerRun peer = peers.get(workload.peer());
            if (peer == null) {
                peer = runPeer(workload);
                peers.put(workload.peer(), peer);
            }
            double ours = workload.prepare().apply(Execution.defaults()).getAsDouble();
            boolean agrees = workload.agrees().test(peer.result, ours);
            allAgree &= agrees;
            double seconds = seconds(workload, 1);
            System.out.printf(
                    Locale.ROOT,
                    "%-28s %9.3f %9.4f %8.1f %7.0f  %s%n",
                    workload.name(),
                    peer.seconds,
                    seconds,
                    peer.seconds / seconds,
                    workload.target(),
                    agrees ? "agree" : "DIFFER: " + peer.result + " against our " + ours);
        }
        return allAgree;
    }

    private static void compareThreads(List<Workload> workloads) throws RunnerException {
        System.out.printf(Locale.ROOT, "%-28s %9s %9s %8s%n", "workload", "1 thread", "2 threads", "ratio");
        for (Workload workload : workloads) {
            double one = seconds(workload, 1);
            double two = seconds(workload, 2);
            System.out.printf(Locale.ROOT, "%-28s %9.4f %9.4f %8.2f%n", workload.name(), one, two, one / two);
        }
    }

    /** The median over JMH's iterations. */
    private static double seconds(Workload workload, int threads) throws RunnerException {
        OptionsBuilder options = new OptionsBuilder();
        options.include(WorkloadBenchmark.class.getName())
                .param("workload", workload.name())
                .param("threads", Integer.toString(threads))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        return new Runner(options)
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
    }

    private static PeerRun runPeer(Workload workload) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        "Rscript",
                        Workload.shared("peers/" + workload.script() + ".R").toString(),
                        "^" + workload.peer() + "$")
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().putAll(Map.of("OMP_NUM_THREADS", "1", "OPENBLAS_NUM_THREADS", "1"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        int status = process.waitFor();
        String[] fields = output.lines()
                .filter(line -> line.startsWith(workload.peer() + "\t"))
                .findFirst()
                .orElseThrow(() -> new IOException(
                        workload.script() + ".R ended with status " + status + " and no result for " + workload.peer()))
                .split("\t", 3);
        return new PeerRun(Double.parseDouble(fields[1]), fields[2]);
    }
}
