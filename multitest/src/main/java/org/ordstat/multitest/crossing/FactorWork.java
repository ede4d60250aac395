package org.ordstat.multitest.crossing;

import org.ordstat.spi.Execution;

/** Reports the nodes of all the laws of one job as one task, so that its length is known soon after its start. */
public final class FactorWork implements AutoCloseable {
    private static final String TASK = "common factor";

    private final Execution execution;
    private final long expected;
    private long done;

    public FactorWork(Execution execution, long expectedNodes) {
        this.execution = execution;
        expected = expectedNodes;
        advance(0);
    }

    /** The step must be about as wide as the law given the factor, which narrows as 1/√m. The constant is measured. */
    public static long nodesOfWholeLaw(int m, double rho) {
        return Math.max(64, Math.round(5 * Math.sqrt(m * rho / (1 - rho))));
    }

    Execution execution() {
        return execution;
    }

    void advance(int nodes) {
        done += nodes;
        execution.progress().advanced(TASK, Math.min(done, expected - 1), expected);
    }

    @Override
    public void close() {
        execution.progress().advanced(TASK, expected, expected);
    }
}
