package org.ordstat.mixture.points;

import org.apache.commons.rng.UniformRandomProvider;
import org.ordstat.numerics.RandomStreams;

/** An endless run of points of the open unit cube, read in tiles. Any tile can be read on any thread. */
public interface Points {
    int TILE = 512;

    /** Writes one coordinate of the {@link #TILE} points of a tile. */
    void fill(int tile, int coordinate, double[] out);

    /** Independent points. */
    static Points random(long seed) {
        return (tile, coordinate, out) -> {
            UniformRandomProvider random = RandomStreams.stream(RandomStreams.childSeed(seed, tile), coordinate);
            for (int i = 0; i < TILE; i++) {
                out[i] = open(random);
            }
        };
    }

    /** A uniform value that is neither 0 nor 1. */
    static double open(UniformRandomProvider random) {
        return ((double) (random.nextLong() >>> 12) + 0.5) * 0x1p-52;
    }
}
