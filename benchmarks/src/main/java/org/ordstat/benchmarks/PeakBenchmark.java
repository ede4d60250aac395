package org.ordstat.benchmarks;

import java.util.concurrent.TimeUnit;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The most fused multiply-adds that one core can do: ten independent chains of the widest vectors, all in registers. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
// Unrolled, or inlined into the harness, the chains no longer fit the 16 registers of AVX2.
@Fork(value = 1, jvmArgsPrepend = "-XX:LoopUnrollLimit=0")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class PeakBenchmark {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int CHAINS = 10;
    private static final int PER_CHAIN = 1 << 14;

    private final double[] values = new double[CHAINS * SPECIES.length()];

    @Benchmark
    @CompilerControl(CompilerControl.Mode.DONT_INLINE)
    @OperationsPerInvocation(CHAINS * PER_CHAIN)
    public double[] fusedMultiplyAdd() {
        int lanes = SPECIES.length();
        DoubleVector x = DoubleVector.broadcast(SPECIES, 0.5);
        DoubleVector s0 = DoubleVector.fromArray(SPECIES, values, 0);
        DoubleVector s1 = DoubleVector.fromArray(SPECIES, values, lanes);
        DoubleVector s2 = DoubleVector.fromArray(SPECIES, values, 2 * lanes);
        DoubleVector s3 = DoubleVector.fromArray(SPECIES, values, 3 * lanes);
        DoubleVector s4 = DoubleVector.fromArray(SPECIES, values, 4 * lanes);
        DoubleVector s5 = DoubleVector.fromArray(SPECIES, values, 5 * lanes);
        DoubleVector s6 = DoubleVector.fromArray(SPECIES, values, 6 * lanes);
        DoubleVector s7 = DoubleVector.fromArray(SPECIES, values, 7 * lanes);
        DoubleVector s8 = DoubleVector.fromArray(SPECIES, values, 8 * lanes);
        DoubleVector s9 = DoubleVector.fromArray(SPECIES, values, 9 * lanes);

        for (int done = 0; done < PER_CHAIN; done += lanes) {
            s0 = x.fma(x, s0);
            s1 = x.fma(x, s1);
            s2 = x.fma(x, s2);
            s3 = x.fma(x, s3);
            s4 = x.fma(x, s4);
            s5 = x.fma(x, s5);
            s6 = x.fma(x, s6);
            s7 = x.fma(x, s7);
            s8 = x.fma(x, s8);
            s9 = x.fma(x, s9);
        }
        s0.intoArray(values, 0);
        s1.intoArray(values, lanes);
        s2.intoArray(values, 2 * lanes);
        s3.intoArray(values, 3 * lanes);
        s4.intoArray(values, 4 * lanes);
        s5.intoArray(values, 5 * lanes);
        s6.intoArray(values, 6 * lanes);
        s7.intoArray(values, 7 * lanes);
        s8.intoArray(values, 8 * lanes);
        s9.intoArray(values, 9 * lanes);

        return values;
    }
}
