package org.ordstat.benchmarks;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.ordstat.multitest.power.Alternative;
import org.ordstat.multitest.power.Hypotheses;
import org.ordstat.multitest.power.Study;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.spi.Execution;

/** The workloads of the multiple tests. */
final class MultitestWorkloads {
    /** Four standard errors of the peer's 10,000 simulations, relative to the power. */
    private static final double SIMULATION_ERROR = 1.3e-3;

    private MultitestWorkloads() {}

    static List<Workload> all() {
        return List.of(
                new Workload(
                        "power-20000",
                        "multitest",
                        "power-20000",
                        40,
                        MultitestWorkloads::power,
                        Workload.within(SIMULATION_ERROR)),
                new Workload(
                        "bh-5000000",
                        "multitest",
                        "bh-5000000",
                        2,
                        execution -> adjust("bh", 5_000_000),
                        Workload.within(0)),
                new Workload(
                        "hommel-20000",
                        "multitest",
                        "hommel-20000",
                        1000,
                        execution -> adjust("hommel", 20_000),
                        Workload.within(0)));
    }

    private static DoubleSupplier power(Execution execution) {
        Study study = Study.of(Procedure.named("bh")).withExecution(execution);
        return () -> study.law(Hypotheses.fixed(20_000, 18_000), Alternative.named("z:ncp=3"))
                .averagePower();
    }

    /** Unsorted p-values, a tenth of them small. */
    private static DoubleSupplier adjust(String method, int m) {
        double[] pValues = IntStream.rangeClosed(1, m)
                .mapToDouble(i -> Math.pow(i * 0.6180339887498949 % 1, i % 10 == 0 ? 8 : 1))
                .toArray();
        Procedure procedure = Procedure.named(method);
        return () -> procedure.adjust(pValues).rejections();
    }
}
