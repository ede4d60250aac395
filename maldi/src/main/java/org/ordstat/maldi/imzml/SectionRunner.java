package org.ordstat.maldi.imzml;

import java.io.Serializable;
import java.util.Comparator;
import org.ordstat.maldi.passes.ThreadRunner;
import org.ordstat.spi.Execution;
import org.ordstat.spi.lookup.Services;

/** The service that runs the passes over a cohort's files. The built-in one uses threads; {@code ordstat-spark} has another. */
public interface SectionRunner {
    /** On the threads of the {@link Execution}. */
    static SectionRunner threads() {
        return new ThreadRunner();
    }

    /** The installed runner of the highest {@link #priority}. */
    static SectionRunner installed() {
        return Services.all(SectionRunner.class).stream()
                .max(Comparator.comparingInt(SectionRunner::priority))
                .orElseGet(SectionRunner::threads);
    }

    /**
     * Runs the task of each section that has no kept result, keeps each result as it comes, and merges all in order. Only
     * a few results for each running task may wait to be merged. If tasks refuse their input, it throws the refusal of
     * the first such section.
     */
    <R extends Serializable> void run(SectionPass<R> pass, Execution execution);

    /** The built-in runner has 0. One that cannot work here and now gives less. */
    default int priority() {
        return 1;
    }
}
