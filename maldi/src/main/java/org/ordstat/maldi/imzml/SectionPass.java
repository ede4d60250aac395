package org.ordstat.maldi.imzml;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * One pass over the files of a cohort, as a {@link SectionRunner} sees it. Only a {@link Task} may leave this process.
 *
 * @param <R> the summary of one file
 */
public interface SectionPass<R extends Serializable> {
    /**
     * The work on one file. It may run on any machine that sees the file's absolute path, and more than once.
     *
     * @param <R> the summary of that file
     */
    @FunctionalInterface
    interface Task<R extends Serializable> extends Serializable {
        R run();
    }

    /** What the pass does, for a log or a progress bar. */
    String title();

    /** The file of each section. */
    List<Path> files();

    /** The result of an earlier run, which makes the task needless. For any thread. */
    Optional<R> kept(int section);

    /** It holds the section's labels, so ask for it only shortly before it can run. For any thread. */
    Task<R> task(int section);

    /** Saves a task's result, without waiting for those before it. For any thread. */
    void keep(int section, R result);

    /** Takes in the result of section 0, then of section 1, and so on, from the thread that called the runner. */
    void merge(int section, R result);
}
