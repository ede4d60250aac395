package org.ordstat.numerics;

import java.util.SplittableRandom;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Independent random streams by number, so that chunk k draws the same values on whichever thread it runs. */
public final class RandomStreams {
    private RandomStreams() {}

    public static UniformRandomProvider stream(long seed, long index) {
        SplittableRandom mixer = new SplittableRandom(childSeed(seed, index));
        return RandomSource.XO_SHI_RO_256_PP.create(
                new long[] {mixer.nextLong(), mixer.nextLong(), mixer.nextLong(), mixer.nextLong()});
    }

    /** A seed for the part {@code index} of a job, whose own streams are unrelated to those of the other parts. */
    public static long childSeed(long seed, long index) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + index).nextLong();
    }
}
