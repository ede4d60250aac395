package org.ordstat.maldi.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

/**
 * Independent bits that are 1 with a given chance, after appendix C.3 of von Schroeder's thesis.
 *
 * <p>Each bit takes the binary digit of the chance at which its own fair bits first show a 1. The 64 bits of a word do so
 * together, which costs about 7.3 random words, and the chance is met exactly however small it is.
 */
public final class BiasedBits {
    private static final int CHUNK_WORDS = 1 << 14;
    private static final long MOST_BITS = 1L << 36;

    private final double chance;
    private final Execution execution;

    private BiasedBits(double chance, Execution execution) {
        this.chance = chance;
        this.execution = execution;
    }

    /** Bits that are each 1 with this probability. */
    public static BiasedBits of(double chance) {
        return new BiasedBits(Checks.probability("The probability of a 1", chance), Execution.defaults());
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public BiasedBits withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new BiasedBits(chance, execution);
    }

    /** The bits, packed as {@link java.util.BitSet#valueOf(long[])} reads them. */
    public long[] generate(long count) {
        if (count < 0 || count > MOST_BITS) {
            throw new InvalidInputException("The number of bits is " + count + ", but must lie between 0 and 2^36.");
        }
        long[] words = new long[(int) ((count + Long.SIZE - 1) / Long.SIZE)];
        long[] digits = digits();
        Chunks.on(execution).forEach((words.length + CHUNK_WORDS - 1) / CHUNK_WORDS, chunk -> {
            UniformRandomProvider random = RandomStreams.stream(execution.seed(), chunk);
            for (int i = chunk * CHUNK_WORDS; i < Math.min(words.length, (chunk + 1) * CHUNK_WORDS); i++) {
                words[i] = chance == 1 ? -1 : word(digits, random);
            }
        });
        if (count % Long.SIZE != 0) {
            words[words.length - 1] &= (1L << count) - 1;
        }
        return words;
    }

    /** The binary digits after the point, each spread over a word. */
    private long[] digits() {
        List<Long> digits = new ArrayList<>();
        for (double rest = chance % 1; rest > 0; rest = 2 * rest % 1) {
            digits.add(rest >= 0.5 ? -1L : 0L);
        }
        return digits.stream().mapToLong(Long::longValue).toArray();
    }

    private static long word(long[] digits, UniformRandomProvider random) {
        long word = 0;
        long undecided = -1;
        for (int place = 0; place < digits.length && undecided != 0; place++) {
            long decided = undecided & random.nextLong();
            word |= decided & digits[place];
            undecided ^= decided;
        }
        return word;
    }

    @Override
    public String toString() {
        return Summary.of(this).with("chance", chance).toString();
    }
}
