package org.ordstat.benchmarks;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.ordstat.mixture.lanes.Panel;
import org.ordstat.numerics.NormalLanes;
import org.ordstat.numerics.kernel.Convolution;
import org.ordstat.numerics.kernel.Convolver;
import org.ordstat.numerics.kernel.Kernel;
import org.ordstat.numerics.kernel.Strip;

/** The innermost loops alone. An operation is one term of a sum, or one point's step. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class KernelBenchmark {
    /** 25 in Φ and 24 in Φ⁻¹. Its three divisions and four square roots are not counted. */
    static final int PRODUCTS_IN_A_STEP = 49;

    private static final int CELLS = 2048;
    private static final int WEIGHTS = 64;
    private static final int LANES = 512;
    private static final int STEPS = 96;

    private final SplittableRandom random = new SplittableRandom(1);
    private final Convolver convolver = Kernel.IN_USE.convolver();
    private final Convolution inPairs = convolution(true);
    private final Convolution inDoubles = convolution(false);
    private final NormalLanes normal = new NormalLanes(LANES);
    private final double[][] values = uniform(STEPS, LANES);
    private final double[][] offsets = uniform(STEPS + Panel.ROWS, LANES);
    private final Panel panel = new Panel(uniform(Panel.ROWS, STEPS));

    @Benchmark
    @OperationsPerInvocation(CELLS * WEIGHTS)
    public void pairs() {
        convolver.run(inPairs, 0, CELLS);
    }

    @Benchmark
    @OperationsPerInvocation(CELLS * WEIGHTS)
    public void doubles() {
        convolver.run(inDoubles, 0, CELLS);
    }

    @Benchmark
    @OperationsPerInvocation(LANES)
    public void normalStep() {
        normal.cdf(2, values[0], values[1], values[2]);
        normal.invert(values[2]);
    }

    @Benchmark
    @OperationsPerInvocation(LANES * STEPS * Panel.ROWS)
    public void denseOffsets() {
        panel.evaluate(values, offsets);
    }

    private Convolution convolution(boolean pairs) {
        int margin = convolver.margin(1);
        double[] signal = new double[CELLS + WEIGHTS + 2 * margin];
        System.arraycopy(random.doubles(CELLS + WEIGHTS).toArray(), 0, signal, margin, CELLS + WEIGHTS);
        return new Convolution(
                new Strip(signal, new double[signal.length], margin, CELLS + WEIGHTS),
                new Strip(random.doubles(WEIGHTS).toArray(), new double[WEIGHTS], 0, WEIGHTS),
                0,
                pairs ? WEIGHTS : 0,
                1,
                1,
                0,
                WEIGHTS,
                new Strip(new double[CELLS], new double[pairs ? CELLS : 0], 0, CELLS));
    }

    private double[][] uniform(int rows, int columns) {
        double[][] table = new double[rows][];
        Arrays.setAll(table, row -> random.doubles(columns).toArray());
        return table;
    }
}
