package org.ordstat.benchmarks;

import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Prints each kernel's share of the machine's fused multiply-add peak. */
final class KernelShares {
    /** {@code products} counts the multiplications, fused or not, in one operation of the benchmark. */
    private record Entry(String benchmark, boolean vector, int products) {}

    private static final List<Entry> ENTRIES = List.of(
            new Entry("pairs", false, 4),
            new Entry("pairs", true, 4),
            new Entry("doubles", false, 1),
            new Entry("doubles", true, 1),
            new Entry("normalStep", false, KernelBenchmark.PRODUCTS_IN_A_STEP),
            new Entry("denseOffsets", false, 1));

    private KernelShares() {}

    static void print() throws RunnerException {
        double peak = perNanosecond(PeakBenchmark.class, "fusedMultiplyAdd", true);
        System.out.println("Peak: " + Compare.rounded(peak) + " fused multiply-adds in a nanosecond.");
        for (Entry entry : ENTRIES) {
            double rate = perNanosecond(KernelBenchmark.class, entry.benchmark, entry.vector);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %s | %.0f%% |%n",
                    entry.benchmark,
                    entry.vector ? "Vector API" : "plain",
                    Compare.rounded(rate),
                    100 * rate * entry.products / peak);
        }
    }

    private static double perNanosecond(Class<?> type, String method, boolean vector) throws RunnerException {
        return Timings.median(new OptionsBuilder()
                .include(type.getName() + "." + method + "$")
                .jvmArgsAppend(vector ? new String[] {Timings.VECTOR_MODULE} : new String[0]));
    }
}
