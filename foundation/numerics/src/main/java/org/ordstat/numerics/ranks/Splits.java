package org.ordstat.numerics.ranks;

import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.rng.UniformRandomProvider;
import org.ordstat.numerics.Chunks;

/** The splits of some ties: all of them with their chances, or one at random. */
public final class Splits {
    /** Chances are scaled by this, so that those which are dropped sum to far below 1e-300. */
    private static final double SCALE = 0x1p200;

    /** Splits less likely than this share of the tail do not count. */
    private static final double NEGLIGIBLE = 1e-20;

    /** A count is within so many deviations of its mean unless its chance is negligible. */
    private static final double REACH = 11;

    private final Ties ties;
    private final int[] split;
    private final boolean placesFirst;
    private final double leastChance;
    private final ObjDoubleConsumer<int[]> visitor;
    private long visits;

    private Splits(Ties ties, double leastChance, ObjDoubleConsumer<int[]> visitor) {
        this.ties = ties;
        this.leastChance = leastChance;
        this.visitor = visitor;
        placesFirst = ties.first() == ties.smaller();
        split = placesFirst ? new int[ties.sizes().length] : ties.sizes().clone();
        place(0, ties.smaller(), ties.total(), SCALE);
    }

    /** Whether the splits that are not negligible number at most about {@code most}, by either of two bounds. */
    public static boolean hasAtMost(Ties ties, double most) {
        int placed = ties.smaller();
        // The count in the block with the most choices follows from the others.
        double product = 1;
        double widest = 1;
        for (int block = 0; block < ties.sizes().length && product <= most; block++) {
            Hypergeometric law = new Hypergeometric(ties.sizes()[block], placed, ties.total());
            double choices = Math.min(law.greatest() - law.least() + 1, 2 * REACH * (1 + law.deviation()));
            product *= Math.min(choices, widest);
            widest = Math.max(choices, widest);
        }
        int slots = Math.min(ties.total(), ties.sizes().length + placed - 1);
        return product <= most
                || placed >= slots
                || -Math.log(slots + 1.0) - LogBeta.value(placed + 1.0, slots - placed + 1.0) <= Math.log(most);
    }

    /** Every split once. The array is used again. */
    public static void forEach(Ties ties, Consumer<int[]> visitor) {
        new Splits(ties, 0, (split, chance) -> visitor.accept(split));
    }

    /** The chance that the strength is at least {@code leastHit}, as a sum of positive terms. */
    public static double tail(Ties ties, ToDoubleFunction<int[]> strength, double leastHit) {
        double assumed = 1e-6;
        while (true) {
            double[] sums = new double[2];
            new Splits(
                    ties,
                    SCALE * assumed * NEGLIGIBLE,
                    (split, chance) -> sums[strength.applyAsDouble(split) >= leastHit ? 0 : 1] += chance);
            double tail = sums[0] / (sums[0] + sums[1]);
            if (tail >= assumed || assumed <= Double.MIN_NORMAL) {
                return tail;
            }
            assumed = Math.max(Double.MIN_NORMAL, tail > 0 ? tail / 2 : Math.pow(assumed * NEGLIGIBLE, 3));
        }
    }

    /** Shares out {@code left} values of the smaller sample. It recurses only into blocks that take some. */
    private void place(int firstBlock, int left, int room, double chanceSoFar) {
        if (left == 0) {
            if (++visits % (1 << 16) == 0) {
                Chunks.stopIfInterrupted();
            }
            visitor.accept(split, chanceSoFar);
            return;
        }
        double chance = chanceSoFar;
        for (int block = firstBlock, rest = room; chance > leastChance; rest -= ties.sizes()[block++]) {
            int size = ties.sizes()[block];
            Hypergeometric law = new Hypergeometric(size, left, rest);
            int mode = Math.max(1, law.mode());
            double atMode = chance * law.chance(mode);
            for (int step = -1; step <= 1; step += 2) {
                int taken = step > 0 ? mode + 1 : mode;
                for (double own = step > 0 ? atMode * law.ratio(mode, 1) : atMode;
                        taken > 0 && own > leastChance;
                        own *= law.ratio(taken, step), taken += step) {
                    split[block] = placesFirst ? taken : size - taken;
                    place(block + 1, left - taken, rest - size, own);
                }
            }
            split[block] = placesFirst ? 0 : size;
            chance *= law.least() > 0 ? 0 : law.chance(0);
        }
    }

    /** For one thread: each call gives the strength of a random split. The largest block takes what is left, so zeros cost nothing. */
    public static ToDoubleFunction<UniformRandomProvider> random(Ties ties, ToDoubleFunction<int[]> strength) {
        int[] sizes = ties.sizes();
        int[] split = new int[sizes.length];
        int largest = ties.largest();
        return random -> {
            int left = ties.first();
            int room = ties.total();
            for (int block = 0; block < sizes.length; block++) {
                if (block != largest) {
                    split[block] = sizes[block] == 1
                            ? (random.nextDouble() * room < left ? 1 : 0)
                            : new Hypergeometric(sizes[block], left, room).draw(random);
                    left -= split[block];
                    room -= sizes[block];
                }
            }
            split[largest] = left;
            return strength.applyAsDouble(split);
        };
    }
}
