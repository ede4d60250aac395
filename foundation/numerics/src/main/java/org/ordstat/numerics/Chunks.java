package org.ordstat.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.Execution;

/**
 * Runs work that is cut into numbered chunks. Cut it without regard to the thread count, and the result is the same on
 * any number of threads.
 *
 * <p>The caller works too and waits only for chunks that have begun, so nested use cannot deadlock. A helper lingers for
 * a moment after a batch: keep one instance for a run of short batches, and they do not each pay for waking a thread.
 */
public final class Chunks {
    /** A few times the cost of waking a parked thread. */
    private static final long LINGER_NANOS = 300_000;

    public static final int RANGE = 1 << 16;

    private final Execution execution;
    private final AtomicInteger helpers = new AtomicInteger();
    private volatile @Nullable Batch latest;

    private Chunks(Execution execution) {
        this.execution = execution;
    }

    public static Chunks on(Execution execution) {
        return new Chunks(execution);
    }

    /** Throws if the thread is interrupted, and leaves it so. */
    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The work was interrupted.");
        }
    }

    /** The results of chunks 0 to {@code count} − 1, in order, with progress reported under the name {@code task}. */
    public <T> List<T> map(String task, int count, IntFunction<T> work) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        AtomicInteger done = new AtomicInteger();
        forEach(count, chunk -> {
            results.set(chunk, work.apply(chunk));
            execution.progress().advanced(task, done.incrementAndGet(), count);
        });
        List<T> ordered = new ArrayList<>(count);
        for (int chunk = 0; chunk < count; chunk++) {
            ordered.add(results.get(chunk));
        }
        return ordered;
    }

    /** Runs chunks 0 to {@code count} − 1. If some fail, throws the failure of the lowest. */
    public void forEach(int count, IntConsumer work) {
        if (count <= 1 || execution.threads() == 1) {
            for (int chunk = 0; chunk < count; chunk++) {
                stopIfInterrupted();
                work.accept(chunk);
            }
            return;
        }
        Batch batch = new Batch(count, work);
        latest = batch;
        recruit(Math.min(count, execution.threads()) - 1);
        batch.work();
        batch.await();
    }

    /** Work on the indices from {@code from} up to but not including {@code to}. */
    @FunctionalInterface
    public interface RangeWork {
        void accept(int from, int to);
    }

    /** Covers the indices below {@code length} with ranges of {@link #RANGE}, for loops that do little with each. */
    public void forRanges(int length, RangeWork work) {
        forEach(rangeCount(length), range -> work.accept(range * RANGE, (int) Math.min(length, (range + 1L) * RANGE)));
    }

    public static int rangeCount(int length) {
        return (int) ((length + RANGE - 1L) / RANGE);
    }

    private void recruit(int wanted) {
        for (int missing = wanted - helpers.get(); missing > 0; missing--) {
            helpers.incrementAndGet();
            try {
                execution.executor().execute(this::help);
            } catch (RejectedExecutionException busy) {
                // The caller does the chunks itself.
                helpers.decrementAndGet();
                return;
            }
        }
    }

    private void help() {
        long idleSince = System.nanoTime();
        while (System.nanoTime() - idleSince < LINGER_NANOS) {
            Batch batch = latest;
            if (batch != null && batch.work()) {
                idleSince = System.nanoTime();
            }
            Thread.onSpinWait();
        }
        helpers.decrementAndGet();
    }

    private static final class Batch {
        private final Thread caller = Thread.currentThread();
        private final int count;
        private final IntConsumer work;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger finished = new AtomicInteger();
        private final List<Thread> busy = new ArrayList<>();
        private volatile int failedChunk = Integer.MAX_VALUE;
        private volatile @Nullable Throwable failure;
        private boolean cancelled;

        Batch(int count, IntConsumer work) {
            this.count = count;
            this.work = work;
        }

        /** Takes chunks until none is left; false if there was none. */
        boolean work() {
            if (next.get() >= count) {
                return false;
            }
            enter();
            for (int chunk = next.getAndIncrement(); chunk < count; chunk = next.getAndIncrement()) {
                run(chunk);
                if (finished.incrementAndGet() == count) {
                    LockSupport.unpark(caller);
                }
            }
            leave();
            return true;
        }

        private void run(int chunk) {
            try {
                if (chunk < failedChunk) {
                    stopIfInterrupted();
                    work.accept(chunk);
                }
            } catch (RuntimeException | Error thrown) {
                fail(chunk, thrown);
            }
        }

        private synchronized void fail(int chunk, Throwable thrown) {
            if (chunk < failedChunk) {
                failedChunk = chunk;
                failure = thrown;
            }
        }

        private synchronized void enter() {
            busy.add(Thread.currentThread());
        }

        /** Clears the interrupt that {@link #cancel} lent to a thread of the executor. */
        private synchronized void leave() {
            busy.remove(Thread.currentThread());
            if (cancelled) {
                Thread.interrupted();
            }
        }

        private synchronized void cancel() {
            if (!cancelled) {
                cancelled = true;
                busy.forEach(Thread::interrupt);
            }
        }

        void await() {
            long start = System.nanoTime();
            while (finished.get() < count) {
                if (caller.isInterrupted()) {
                    cancel();
                }
                if (System.nanoTime() - start < LINGER_NANOS) {
                    Thread.onSpinWait();
                } else {
                    LockSupport.park(this);
                }
            }
            Throwable thrown = failure;
            if (thrown instanceof Error error) {
                throw error;
            }
            if (thrown instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }
}
