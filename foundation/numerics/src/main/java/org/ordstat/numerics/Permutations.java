package org.ordstat.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

/**
 * The Monte Carlo p-value of a statistic whose large values reject. Negate a statistic whose small values do.
 *
 * <p>The draws come in chunks of a fixed size, each with its own random stream and its own work space, so the result
 * does not depend on the threads.
 */
public final class Permutations {
    public static final int DEFAULT_COUNT = 9_999;
    private static final int MOST = 1_000_000_000;

    /** A statistic this close to the observed one, relatively, differs by the order of summation alone. */
    private static final double TIE = 1e-10;

    private static final int CHUNK = 64;
    private static final int EAGER_CHUNKS = 4;

    /** The most chunks between two looks at whether the decision is certain. */
    private static final int LONGEST_WAVE = 16;

    private final int count;
    private final Execution execution;

    private Permutations(int count, Execution execution) {
        this.count = count;
        this.execution = execution;
    }

    /** Of {@code drawn} permutations, {@code hits} were at least as extreme as the data. */
    public record Tally(int hits, int drawn) {
        /** The data count as one more draw, so the test holds its level exactly (Phipson and Smyth). */
        public double pValue() {
            return (1.0 + hits) / (1.0 + drawn);
        }

        public double standardError() {
            return Math.sqrt(pValue() * (1 - pValue()) / drawn);
        }
    }

    public static Permutations of(int count, Execution execution) {
        return new Permutations(checkedCount(count), execution);
    }

    public static int checkedCount(int count) {
        return Checks.count("The number of permutations", count, 1, MOST);
    }

    /** The least statistic that counts as a hit. */
    public static double leastHit(double observed) {
        return Double.isInfinite(observed) ? observed : observed - TIE * Math.abs(observed);
    }

    /**
     * Draws every permutation. A statistic that is NaN counts as a hit, which errs on the safe side.
     *
     * @param workSpace called once for each chunk. What it returns permutes afresh on each call and gives the
     *     statistic; one thread uses it, so it may keep arrays between calls.
     */
    public Tally tally(double observed, Supplier<ToDoubleFunction<UniformRandomProvider>> workSpace) {
        return tallies(new double[] {observed}, ofOne(workSpace)).get(0);
    }

    /** Permutes afresh on each call, and writes one or more statistics of that permutation. For one thread. */
    @FunctionalInterface
    public interface Draw {
        void next(UniformRandomProvider random, double[] statistics);
    }

    /** The same for several statistics, which share each permutation. */
    public List<Tally> tallies(double[] observed, Supplier<Draw> workSpace) {
        return Lists.at(
                hits(Chunks.on(execution), 0, chunkCount(), observed, workSpace), hits -> new Tally(hits, count));
    }

    private static Supplier<Draw> ofOne(Supplier<ToDoubleFunction<UniformRandomProvider>> workSpace) {
        return () -> {
            ToDoubleFunction<UniformRandomProvider> statistic = workSpace.get();
            return (random, statistics) -> statistics[0] = statistic.applyAsDouble(random);
        };
    }

    /** Stops early once so many hits fix the p-value to a relative error of 1/√hits (Besag and Clifford). */
    public Tally tallyUntilHits(
            int enough, double observed, Supplier<ToDoubleFunction<UniformRandomProvider>> workSpace) {
        return tallyUntil(tally -> tally.hits >= enough, observed, workSpace);
    }

    /**
     * Draws the same permutations as {@link #tally}, but stops once the rest cannot change whether the p-value is at
     * most {@code alpha}. The p-value of the result lies on the same side of alpha as the full one.
     */
    public Tally tallyUntilDecided(
            double alpha, double observed, Supplier<ToDoubleFunction<UniformRandomProvider>> workSpace) {
        return tallyUntil(
                tally -> new Tally(tally.hits, count).pValue() > alpha
                        || new Tally(tally.hits + count - tally.drawn, count).pValue() <= alpha,
                observed,
                workSpace);
    }

    private Tally tallyUntil(
            Predicate<Tally> isEnough, double observed, Supplier<ToDoubleFunction<UniformRandomProvider>> workSpace) {
        Chunks chunks = Chunks.on(execution);
        int hits = 0;
        int done = 0;
        while (true) {
            int wave = Math.min(Math.min(done + 2, LONGEST_WAVE), chunkCount() - done);
            hits += hits(chunks, done, wave, new double[] {observed}, ofOne(workSpace))[0];
            done += wave;
            Tally tally = new Tally(hits, Math.min(count, done * CHUNK));
            if (tally.drawn == count || isEnough.test(tally)) {
                return tally;
            }
        }
    }

    private int chunkCount() {
        return (count + CHUNK - 1) / CHUNK;
    }

    private int[] hits(Chunks chunks, int firstChunk, int chunkCount, double[] observed, Supplier<Draw> workSpace) {
        if (Arrays.stream(observed).anyMatch(Double::isNaN)) {
            throw new InvalidInputException(
                    "The statistic of the data is NaN, so it has no p-value. If a plugin computes it, that gave no number.");
        }
        double[] leastHits = Vectors.map(observed, Permutations::leastHit);
        int[] hits = new int[observed.length];
        AtomicInteger drawn = new AtomicInteger(firstChunk * CHUNK);
        chunks.forEach(chunkCount, index -> {
            int[] own = hitsOfChunk(firstChunk + index, leastHits, workSpace.get(), drawn);
            synchronized (hits) {
                Arrays.setAll(hits, k -> hits[k] + own[k]);
            }
        });
        return hits;
    }

    private int[] hitsOfChunk(int chunk, double[] leastHits, Draw draw, AtomicInteger drawn) {
        UniformRandomProvider random = RandomStreams.stream(execution.seed(), chunk);
        double[] statistics = new double[leastHits.length];
        int[] hits = new int[leastHits.length];
        int size = Math.min(CHUNK, count - chunk * CHUNK);
        for (int done = 1, reported = 0; done <= size; done++) {
            Chunks.stopIfInterrupted();
            draw.next(random, statistics);
            for (int k = 0; k < hits.length; k++) {
                hits[k] += statistics[k] < leastHits[k] ? 0 : 1;
            }
            // The first draws report one by one, so that a listener soon knows how slow they are.
            if (done == size || chunk < EAGER_CHUNKS) {
                execution.progress().advanced("permutations", drawn.addAndGet(done - reported), count);
                reported = done;
            }
        }
        return hits;
    }
}
