package org.ordstat.spark;

import java.io.Serializable;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.ordstat.maldi.imzml.SectionPass;
import org.ordstat.maldi.imzml.SectionRunner;
import org.ordstat.spi.Execution;

/**
 * Runs each file's task on an executor, which must see the file under the driver's absolute path. The result has the same
 * bits as on threads.
 *
 * <pre>{@code
 * CohortSpectra units = Cohort.of(sections).withRunner(SparkRunner.on(context)).units();
 * }</pre>
 */
public final class SparkRunner implements SectionRunner {
    private final Supplier<SparkContext> context;

    /** As a service. It takes the running context, or starts the one that {@code spark-submit} describes. */
    public SparkRunner() {
        // spark-submit always names the application. With a SparkConf, Spark would warn at each pass that it ignores
        // it.
        this(SparkContext::getOrCreate);
    }

    private SparkRunner(Supplier<SparkContext> context) {
        this.context = context;
    }

    /** On this context, which it never stops. */
    public static SparkRunner on(SparkContext context) {
        Objects.requireNonNull(context, "context");
        return new SparkRunner(() -> context);
    }

    @Override
    public <R extends Serializable> void run(SectionPass<R> pass, Execution execution) {
        new RunningPass<>(JavaSparkContext.fromSparkContext(context.get()), pass).run();
    }

    /** Above the threads only where a master is named, as under {@code spark-submit}. */
    @Override
    public int priority() {
        return System.getProperty("spark.master") == null ? -1 : 1;
    }

    @Override
    public String toString() {
        return "SectionRunner[Spark]";
    }
}
