package org.ordstat.spi;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;

/**
 * How to run: the seed, the threads, and who hears of progress. A result depends on the seed alone.
 *
 * <p>Long work stops with a {@link CancellationException} when the calling thread is interrupted.
 */
public final class Execution {
    private static final long DEFAULT_SEED = 1;
    private static final ProgressListener SILENT = (task, done, total) -> {};

    private final long seed;
    private final Executor executor;
    private final int threads;
    private final ProgressListener progress;

    private Execution(long seed, Executor executor, int threads, ProgressListener progress) {
        if (threads < 1) {
            throw new InvalidInputException("The number of threads is " + threads + ", but must be at least 1.");
        }
        this.seed = seed;
        this.executor = executor;
        this.threads = threads;
        this.progress = progress;
    }

    /** A fixed seed, every core through the common pool, and no listener. */
    public static Execution defaults() {
        return new Execution(
                DEFAULT_SEED, ForkJoinPool.commonPool(), Runtime.getRuntime().availableProcessors(), SILENT);
    }

    /** Everything random follows from it. The default is fixed, so that a run repeats. */
    public Execution withSeed(long seed) {
        return new Execution(seed, executor, threads, progress);
    }

    /** Uses at most this many threads, the caller's included. */
    public Execution withThreads(int threads) {
        return new Execution(seed, executor, threads, progress);
    }

    /** Takes the threads other than the caller's from this executor, which is never shut down. */
    public Execution withExecutor(Executor executor) {
        Objects.requireNonNull(executor, "executor");
        return new Execution(seed, executor, threads, progress);
    }

    /** The listener hears of long work, from any thread. */
    public Execution withProgress(ProgressListener progress) {
        Objects.requireNonNull(progress, "progress");
        return new Execution(seed, executor, threads, progress);
    }

    /** The same with no listener, for the inner steps of work that reports its own progress. */
    public Execution silent() {
        return withProgress(SILENT);
    }

    /** The seed of everything random. */
    public long seed() {
        return seed;
    }

    /** Where the threads beside the caller's come from. */
    public Executor executor() {
        return executor;
    }

    /** The most threads that work at once, the caller's included. */
    public int threads() {
        return threads;
    }

    /** Who hears of long work. */
    public ProgressListener progress() {
        return progress;
    }

    @Override
    public String toString() {
        return "Execution[seed=" + seed + ", threads=" + threads + "]";
    }
}
