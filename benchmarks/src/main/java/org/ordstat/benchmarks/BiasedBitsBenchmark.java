package org.ordstat.benchmarks;

import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.ordstat.maldi.simulate.BiasedBits;
import org.ordstat.spi.Execution;

/** One MiB of biased bits on one thread, beside the usual comparison of one uniform number for each bit. */
@State(Scope.Benchmark)
public class BiasedBitsBenchmark {
    private static final int BITS = 1 << 23;

    @Param({"0.25", "0.3"})
    public double chance;

    @Benchmark
    public long[] byDigits() {
        return BiasedBits.of(chance)
                .withExecution(Execution.defaults().withThreads(1))
                .generate(BITS);
    }

    @Benchmark
    public long[] byComparison() {
        SplittableRandom random = new SplittableRandom(1);
        long[] words = new long[BITS / Long.SIZE];
        for (int bit = 0; bit < BITS; bit++) {
            words[bit / Long.SIZE] |= (random.nextDouble() < chance ? 1L : 0L) << bit;
        }
        return words;
    }
}
