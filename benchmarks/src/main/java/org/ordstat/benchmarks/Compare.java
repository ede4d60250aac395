package org.ordstat.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.RunnerException;
import org.ordstat.benchmarks.Timings.PeerRun;
import org.ordstat.spi.Execution;

/** Runs workloads beside their peers, and prints a Markdown table. It fails if a result disagrees, never for a time. */
public final class Compare {
    private static final int RUNS = 3;

    /** A peer is run again until it has used this long. */
    private static final double PEER_SECONDS = 8;

    private static final int REFUSED = 2;

    private final Map<String, List<PeerRun>> peers = new HashMap<>();
    private boolean allAgree = true;

    private record KernelSeconds(double plain, double vector) {}

    private Compare() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, RunnerException {
        List<String> words = new ArrayList<>(List.of(arguments));
        if (words.remove("--kernels")) {
            KernelShares.print();
            return;
        }
        boolean vector = words.remove("--vector");
        boolean tenfold = words.remove("--tenfold");
        boolean beside = !words.remove("--no-peers") && !vector;
        Pattern pattern = Pattern.compile(words.isEmpty() ? "." : words.get(0));
        List<Workload> chosen = Workload.all().stream()
                .filter(workload -> pattern.matcher(workload.name()).find())
                .toList();
        List<WholeJob> jobs = WholeJobs.all().stream()
                .filter(job -> beside && pattern.matcher(job.name()).find())
                .toList();
        List<String> inR = beside ? ClientWorkloads.matching(pattern) : List.of();
        if (chosen.isEmpty() && jobs.isEmpty() && inR.isEmpty()) {
            System.err.println("No workload matches. Known: "
                    + Workload.all().stream().map(Workload::name).toList() + ", "
                    + WholeJobs.all().stream().map(WholeJob::name).toList() + ", " + ClientWorkloads.NAMES);
            System.exit(2);
        }
        Compare compare = new Compare();
        System.out.println("| workload | warm, s |" + (vector ? " Vector API's gain |" : "")
                + (beside ? " command, s | ratio | target |" : "")
                + (tenfold ? " growth | two threads | command at 10× |" : ""));
        for (Workload workload : chosen) {
            System.out.println("| `" + workload.name() + "` |"
                    + (vector
                            ? onVectorApi(workload)
                            : beside ? compare.besidePeer(workload) : " " + rounded(Timings.warm(workload)) + " |")
                    + (tenfold ? tenfold(workload) : ""));
        }
        for (WholeJob job : jobs) {
            compare.allAgree &= job.print(tenfold);
        }
        if (!ClientWorkloads.print(inR) || !compare.allAgree) {
            System.exit(1);
        }
    }

    private static String onVectorApi(Workload workload) throws RunnerException {
        List<KernelSeconds> pairs = new ArrayList<>();
        while (pairs.size() < RUNS) {
            pairs.add(new KernelSeconds(Timings.warm(workload), Timings.warm(workload, Timings.VECTOR_MODULE)));
        }
        return " " + rounded(median(pairs, KernelSeconds::plain)) + " | "
                + rounded(median(pairs, pair -> pair.plain / pair.vector)) + " |";
    }

    /** The peer's script, our command and our warm JVMs take turns, so that all meet the same machine. */
    private String besidePeer(Workload workload) throws IOException, InterruptedException, RunnerException {
        List<PeerRun> theirs = peers.computeIfAbsent(workload.peer(), peer -> new ArrayList<>());
        List<Run> ours = new ArrayList<>();
        List<Double> warm = new ArrayList<>();
        try (Inputs inputs = Inputs.temporary()) {
            List<String> words = workload.command().words(1, inputs);
            while (ours.size() < RUNS) {
                warm.add(Timings.warm(workload));
                if (theirs.size() < RUNS
                        && theirs.stream().mapToDouble(PeerRun::scriptSeconds).sum() < PEER_SECONDS) {
                    theirs.add(Timings.peer(workload));
                }
                ours.add(Timings.process(workload, 1, words).requireSuccess());
            }
        }
        double result = workload.job().prepare(1, Execution.defaults()).getAsDouble();
        if (!workload.agrees().test(theirs.get(0).result(), result)) {
            allAgree = false;
            System.err.println(workload.name() + " DIFFERS: " + theirs.get(0).result() + " against our " + result);
        }
        double seconds = median(warm, Double::doubleValue);
        double ratio = median(theirs, PeerRun::callSeconds) / seconds;
        return String.format(
                Locale.ROOT,
                " %s | %s | %s | %,.0f |",
                rounded(seconds),
                rounded(median(ours, Run::seconds)),
                marked(ratio, ratio < workload.target()),
                workload.target());
    }

    private static String tenfold(Workload workload) throws IOException, InterruptedException {
        Run run;
        try (Inputs inputs = Inputs.temporary()) {
            run = Timings.process(workload, Scaling.TENFOLD, workload.command().words(Scaling.TENFOLD, inputs));
        }
        return " " + (run.status() == REFUSED ? "|" : Timings.scaling(workload)) + " | " + described(run) + " |";
    }

    /** A run at ten times the size. */
    static String described(Run run) {
        if (run.status() == 0) {
            return rounded(run.seconds()) + " s, " + run.megabytes() + " MB";
        }
        System.err.println(run.errors());
        return (run.status() == REFUSED ? "refused in " : "failed after ") + rounded(run.seconds()) + " s";
    }

    static String marked(double figure, boolean missesTarget) {
        return missesTarget ? "**" + rounded(figure) + "**" : rounded(figure);
    }

    static <T> double median(List<T> runs, ToDoubleFunction<T> figure) {
        double[] sorted = runs.stream().mapToDouble(figure).sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    /** Two digits, or a whole number. */
    static String rounded(double value) {
        int decimals = Math.max(0, 1 - (int) Math.floor(Math.log10(value)));
        return String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }
}
