package org.ordstat.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;

/**
 * A command that is timed from its input file to its answer, beside another process that starts from the same file.
 *
 * @param isCost whether the ratio is our time over the other's, and the target its greatest value
 * @param agrees compares our output with the other's
 */
record WholeJob(
        String name,
        double target,
        boolean isCost,
        int heapMegabytes,
        Sides sides,
        BiPredicate<String, String> agrees) {
    private static final int RUNS = 7;

    /** A job that has taken so long stops after fewer runs. */
    private static final double ENOUGH_SECONDS = 30;

    private static final int FEWEST_RUNS = 3;

    /** Our arguments, and the other process's whole line. */
    record Lines(List<String> ours, List<String> other) {}

    /** Writes the input at a scale. */
    @FunctionalInterface
    interface Sides {
        Lines prepare(int scale, Inputs inputs);
    }

    /** Prints its row of the table, and tells whether the answers agree. */
    boolean print(boolean tenfold) throws IOException, InterruptedException {
        record Pair(double ours, double other) {}
        List<Pair> pairs = new ArrayList<>();
        boolean agreed = true;
        try (Inputs inputs = Inputs.temporary()) {
            Lines lines = sides.prepare(1, inputs);
            while (pairs.size() < RUNS
                    && (pairs.size() < FEWEST_RUNS
                            || pairs.stream()
                                            .mapToDouble(pair -> pair.ours + pair.other)
                                            .sum()
                                    < ENOUGH_SECONDS)) {
                Run other =
                        Run.of(lines.other, Map.of("OPENBLAS_NUM_THREADS", "1")).requireSuccess();
                Run ours = Run.of(Timings.command(lines.ours), Map.of()).requireSuccess();
                agreed &= !pairs.isEmpty() || agrees.test(ours.output(), other.output());
                pairs.add(new Pair(ours.seconds(), other.seconds()));
            }
        }
        double ratio = Compare.median(pairs, pair -> isCost ? pair.ours / pair.other : pair.other / pair.ours);
        System.out.printf(
                Locale.ROOT,
                "| `%s` | | %s | %s | %s%,.0f |%s%n",
                name,
                Compare.rounded(Compare.median(pairs, Pair::ours)),
                Compare.marked(ratio, isCost ? ratio > target : ratio < target),
                isCost ? "at most " : "",
                target,
                tenfold ? " | | " + tenfold() + " |" : "");
        if (!agreed) {
            System.err.println(name + " DIFFERS from its peer.");
        }
        return agreed;
    }

    private String tenfold() throws IOException, InterruptedException {
        try (Inputs inputs = Inputs.temporary()) {
            return Compare.described(Run.of(
                    Timings.command(sides.prepare(Scaling.TENFOLD, inputs).ours),
                    Map.of("ORDSTAT_JAVA_OPTS", "-Xmx" + heapMegabytes + "m")));
        }
    }
}
