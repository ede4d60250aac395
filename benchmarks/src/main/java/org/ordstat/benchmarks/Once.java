package org.ordstat.benchmarks;

import org.ordstat.spi.Execution;

/** Runs a workload once, as an embedding program would. It stands in where no command does the same job. */
public final class Once {
    private Once() {}

    /** Takes the workload's name and its scale. */
    public static void main(String[] arguments) {
        System.out.println(Workload.named(arguments[0])
                .job()
                .prepare(Integer.parseInt(arguments[1]), Execution.defaults())
                .getAsDouble());
    }
}
