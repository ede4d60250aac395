package org.ordstat.testkit;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ordstat.spi.Execution;
import org.ordstat.spi.lookup.Probe;

/** The same question gets the same answer: when it is asked again, and from several threads at once. */
final class Repeats {
    private static final int THREADS = 4;
    /** Long enough for a race to show, even on one core. */
    private static final long RACE_NANOS = TimeUnit.MILLISECONDS.toNanos(60);

    private Repeats() {}

    static void atPoints(Probe probe, DoubleFunction<Object> function, double[] points) {
        check(probe, points.length, i -> function.apply(points[i]), i -> "at " + points[i]);
    }

    /** For a result that may depend on the seed, and on nothing else of the execution. */
    static void forSeeds(Probe probe, Function<Execution, Object> result) {
        Object alone = result.apply(Execution.defaults().withSeed(7).withThreads(1));
        probe.require(
                Objects.deepEquals(
                        alone, result.apply(Execution.defaults().withSeed(7).withThreads(3))),
                "give equal results for equal seeds",
                () -> "two runs with the seed 7 differ");
        check(
                probe,
                2,
                seed -> result.apply(Execution.defaults().withSeed(seed).withThreads(1)),
                seed -> "with the seed " + seed);
    }

    static void check(Probe probe, int count, IntFunction<Object> answer, IntFunction<String> question) {
        List<Object> first = IntStream.range(0, count).mapToObj(answer).toList();
        IntPredicate changed = i -> !Objects.deepEquals(first.get(i), answer.apply(i));
        OptionalInt again = IntStream.range(0, count)
                .map(i -> count - 1 - i)
                .filter(changed)
                .findFirst();
        probe.require(
                again.isEmpty(),
                "give the same answer each time",
                () -> "it changed " + question.apply(again.orElseThrow()));
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            long end = System.nanoTime() + RACE_NANOS;
            List<CompletableFuture<OptionalInt>> races = IntStream.range(0, THREADS)
                    .mapToObj(thread -> CompletableFuture.supplyAsync(
                            () -> IntStream.iterate(thread, i -> i == thread || System.nanoTime() < end, i -> i + 1)
                                    .map(i -> i % count)
                                    .filter(changed)
                                    .findFirst(),
                            pool))
                    .toList();
            for (CompletableFuture<OptionalInt> race : races) {
                OptionalInt lost = race.join();
                probe.require(
                        lost.isEmpty(),
                        "be thread-safe",
                        () -> "with " + THREADS + " threads its answer changed " + question.apply(lost.orElseThrow()));
            }
        } finally {
            pool.shutdown();
        }
    }
}
