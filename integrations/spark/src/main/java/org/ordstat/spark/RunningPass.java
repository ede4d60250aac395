package org.ordstat.spark;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.imzml.SectionPass;
import org.ordstat.spi.InvalidInputException;

/**
 * One pass as a sliding window of Spark jobs, one for each section. One job for all would hold every label and every
 * summary in the driver at once, and keep none until the last was done.
 */
final class RunningPass<R extends Serializable> {
    private static final long SECTIONS_FOR_EACH_CORE = 4;

    /** How long a finished summary may go unkept, and new executors unused. */
    private static final long POLL_MILLIS = 100;

    private static final String DESCRIPTION = "spark.job.description";

    private final JavaSparkContext spark;
    private final SectionPass<R> pass;
    private final List<String> files;

    /** The sections that are begun and not yet merged, in order. */
    private final Deque<Slot> window = new ArrayDeque<>();

    private int begun;
    private boolean failed;

    /** A section, with one of its job, its result and its failure. */
    private final class Slot {
        final int section;

        @Nullable
        Future<List<byte[]>> job;

        @Nullable
        R result;

        @Nullable
        RuntimeException failure;

        Slot(int section) {
            this.section = section;
        }
    }

    RunningPass(JavaSparkContext spark, SectionPass<R> pass) {
        this.spark = spark;
        this.pass = pass;
        files = pass.files().stream().map(Object::toString).toList();
    }

    void run() {
        try {
            while (begun < files.size() || !window.isEmpty()) {
                advance();
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The work was interrupted.");
        } finally {
            window.stream().map(slot -> slot.job).filter(Objects::nonNull).forEach(job -> job.cancel(true));
        }
    }

    private void advance() throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        // The parallelism grows as executors join.
        boolean hasRoom =
                !failed && begun < files.size() && window.size() < SECTIONS_FOR_EACH_CORE * spark.defaultParallelism();
        if (hasRoom) {
            window.add(begin(begun++));
        }
        Slot first = window.element();
        for (Slot slot : window) {
            collect(slot, slot.equals(first) && !hasRoom ? POLL_MILLIS : 0);
        }
        if (first.failure != null) {
            throw first.failure;
        }
        if (first.result != null) {
            pass.merge(first.section, first.result);
            window.remove();
        }
    }

    private Slot begin(int section) {
        Slot slot = new Slot(section);
        slot.result = pass.kept(section).orElse(null);
        if (slot.result == null) {
            try {
                slot.job = submit(section);
            } catch (InvalidInputException refused) {
                fail(slot, refused);
            }
        }
        return slot;
    }

    private Future<List<byte[]>> submit(int section) {
        RemoteTask task = new RemoteTask(pass.task(section));
        String usual = spark.getLocalProperty(DESCRIPTION);
        spark.setJobDescription(pass.title() + ": " + files.get(section));
        try {
            return spark.parallelize(List.of(section), 1).map(task).collectAsync();
        } finally {
            spark.setLocalProperty(DESCRIPTION, usual);
        }
    }

    /** Keeps the section's result, if its job ends within this time. */
    private void collect(Slot slot, long millis) throws InterruptedException {
        Future<List<byte[]>> job = slot.job;
        if (job == null || (millis == 0 && !job.isDone())) {
            return;
        }
        try {
            @SuppressWarnings("unchecked") // The task of this pass made it.
            R result =
                    (R) RemoteTask.result(job.get(millis, TimeUnit.MILLISECONDS).get(0));
            pass.keep(slot.section, result);
            slot.result = result;
        } catch (TimeoutException stillRunning) {
            return;
        } catch (InvalidInputException refused) {
            fail(slot, refused);
        } catch (ExecutionException givenUp) {
            String reason =
                    String.valueOf(givenUp.getMessage()).lines().findFirst().orElse("");
            fail(
                    slot,
                    new IllegalStateException("Spark gave up on " + files.get(slot.section) + ": " + reason, givenUp));
        }
        slot.job = null;
    }

    /** It is thrown when its turn comes, so that the first bad file is named, as on threads. */
    private void fail(Slot slot, RuntimeException failure) {
        slot.failure = failure;
        failed = true;
    }
}
