package org.ordstat.mixture.points;

import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.random.SobolSequenceGenerator;
import org.ordstat.numerics.RandomStreams;

/** Sobol' points with Joe and Kuo's direction numbers, in tiles and under digital shifts. */
public final class Sobol {
    private static final int BITS = 30;
    private static final int TILE_BITS = Integer.numberOfTrailingZeros(Points.TILE);
    public static final int MOST_TILES = 1 << (BITS - TILE_BITS);

    private final int[][] directions;
    private final int[][] firstTile;

    /** With {@code antithetic}, each point u is followed by 1 − u. */
    public Sobol(int dimension, boolean antithetic) {
        directions = new int[dimension][BITS + 1];
        SobolSequenceGenerator generator = new SobolSequenceGenerator(dimension);
        for (int bit = 0; bit < BITS; bit++) {
            // The generator runs in Gray code, so this point is the direction number alone.
            double[] point = generator.skipTo((int) ((2L << bit) - 1));
            for (int j = 0; j < dimension; j++) {
                directions[j][antithetic ? bit + 1 : bit] = (int) (long) (point[j] * 0x1p32);
            }
        }
        firstTile = new int[dimension][Points.TILE];
        for (int j = 0; j < dimension; j++) {
            if (antithetic) {
                directions[j][0] = -1;
            }
            for (int i = 1; i < Points.TILE; i++) {
                firstTile[j][i] = firstTile[j][i & (i - 1)] ^ directions[j][Integer.numberOfTrailingZeros(i)];
            }
        }
    }

    public Points shifted(long seed) {
        UniformRandomProvider random = RandomStreams.stream(seed, 0);
        int[] shifts = random.ints(directions.length).toArray();
        return (tile, coordinate, out) -> {
            int mask = shifts[coordinate];
            for (int rest = tile; rest != 0; rest &= rest - 1) {
                mask ^= directions[coordinate][TILE_BITS + Integer.numberOfTrailingZeros(rest)];
            }
            fill(firstTile[coordinate], mask, out);
        };
    }

    /** Writes the digits behind "1." and takes the 1 away, which is quicker than a conversion from int. */
    private static void fill(int[] digits, int mask, double[] out) {
        long bits = Double.doubleToRawLongBits(1 + 0x1p-33) | Integer.toUnsignedLong(mask ^ Integer.MIN_VALUE) << 20;
        for (int i = 0; i < out.length; i++) {
            out[i] = Double.longBitsToDouble(bits ^ (Integer.toUnsignedLong(digits[i]) << 20)) - 1;
        }
    }
}
