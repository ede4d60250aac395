package org.ordstat.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.ordstat.spi.Execution;

/**
 * Prints a workload's growth at ten times its size and, if that takes over a second, its gain from a second thread. The
 * runs take turns in one JVM, because the machine's speed drifts by more than these ratios differ.
 */
public final class Scaling {
    static final int TENFOLD = 10;

    private static final int ROUNDS = 5;
    private static final double WARMING_SECONDS = 2;

    /** No round begins after this long. */
    private static final double PATIENCE_SECONDS = 120;

    private static final double THREADS_TARGET = 1.6;

    private record Round(double small, double large, double twoThreads) {}

    private Scaling() {}

    public static void main(String[] arguments) {
        Workload.Job job = Workload.named(arguments[0]).job();
        Execution one = Execution.defaults().withThreads(1);
        DoubleSupplier small = job.prepare(1, one);
        DoubleSupplier large = job.prepare(TENFOLD, one);
        seconds(small, WARMING_SECONDS);
        boolean isLong = seconds(large, WARMING_SECONDS) > 1;
        DoubleSupplier shared = isLong ? job.prepare(TENFOLD, one.withThreads(2)) : () -> 0;
        List<Round> rounds = new ArrayList<>();
        long start = System.nanoTime();
        while (rounds.size() < ROUNDS && System.nanoTime() - start < PATIENCE_SECONDS * 1e9) {
            rounds.add(new Round(seconds(small, 0.2), seconds(large, 0), seconds(shared, 0)));
        }
        double gain = Compare.median(rounds, round -> round.large / round.twoThreads);
        System.out.print(Compare.rounded(Compare.median(rounds, round -> round.large / round.small)) + " |"
                + (isLong ? " " + Compare.marked(gain, gain < THREADS_TARGET) : ""));
    }

    /** The mean time of as many runs as fill this long, and at least one. */
    private static double seconds(DoubleSupplier work, double least) {
        long start = System.nanoTime();
        int runs = 0;
        do {
            if (Double.isNaN(work.getAsDouble())) {
                throw new IllegalStateException("The workload has no result.");
            }
            runs++;
        } while (System.nanoTime() - start < least * 1e9);
        return (System.nanoTime() - start) / 1e9 / runs;
    }
}
