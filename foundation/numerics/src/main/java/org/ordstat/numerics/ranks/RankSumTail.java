package org.ordstat.numerics.ranks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Normal;
import org.ordstat.spi.Tail;

/**
 * The tail of a rank sum where its exact law is too large: the normal one where that is good, and else Skovgaard's
 * saddlepoint approximation, whose relative error stays small far out.
 */
public final class RankSumTail {
    /** In squared steps. Noise of this variance damps a lattice's ripple by exp(−2π² · 0.6), to under 1e-5. */
    private static final double BLURRING_VARIANCE = 0.6;

    /** The greatest error of the normal tail, as a logarithm, that is left alone. */
    private static final double DRIFT = 0.12;

    /** With fewer values that are free to change sample, the saddlepoint sees too little of the law. */
    private static final double LEAST_FREE = 1.2;

    private static final int FEW_LEVELS = 6;

    private double tail;
    private double roughPart;

    private RankSumTail() {}

    /** The normal tail, with the corrections for ties and continuity. */
    public static double normal(RankSumShape shape, long observed, Tail side) {
        double upper = Normal.cdf((1 - (double) Strength.of(side, observed)) / shape.deviation());
        return side == Tail.BOTH ? Math.min(1, 2 * upper) : upper;
    }

    public static Limit best(Ties ties, RankSumShape shape, long observed, Tail side) {
        if (shape.drift((double) observed / shape.deviation()) <= DRIFT) {
            double normal = normal(shape, observed, side);
            return new Limit(normal, true, normal);
        }
        RankSumTail sum = new RankSumTail();
        long least = Strength.of(side, observed);
        long[] scores = ties.scores();
        boolean symmetric = side == Tail.BOTH && (scores.length == ties.total() || 2 * ties.first() == ties.total());
        if (side != Tail.LOWER) {
            sum.add(symmetric ? 2 : 1, scores, ties.sizes(), ties.first(), least);
        }
        if (side != Tail.UPPER && !symmetric) {
            // The second sample's sum is minus the first's.
            sum.add(1, scores, ties.sizes(), ties.total() - ties.first(), least);
        }
        return new Limit(
                Math.min(1, sum.tail), sum.roughPart <= 0.1 * sum.tail, Math.min(1, sum.tail + 10 * sum.roughPart));
    }

    /** Adds the weight times the chance that {@code drawn} of the rising scores sum to at least {@code least}. */
    private void add(double weight, long[] scores, int[] sizes, int drawn, long least) {
        Ties ties = Ties.of(sizes, drawn);
        long greatest = extremeSum(scores, sizes, drawn, -1);
        if (least > greatest) {
            return;
        }
        if (least <= extremeSum(scores, sizes, drawn, 1)) {
            tail += weight;
        } else if (ties.smaller() == 1 || least == greatest) {
            tail += weight * chanceAtTheEdge(ties, scores, greatest - least);
        } else if (isStepped(ties, scores)) {
            addGivenLargest(weight, ties, scores, least);
        } else {
            addSaddlepoint(weight, ties, scores, least);
        }
    }

    /** Of the lowest scores for a direction of 1, and of the highest for −1. */
    private static long extremeSum(long[] scores, int[] sizes, int drawn, int direction) {
        long sum = 0;
        for (int block = direction > 0 ? 0 : scores.length - 1, left = drawn; left > 0; block += direction) {
            sum += Math.min(left, sizes[block]) * scores[block];
            left -= Math.min(left, sizes[block]);
        }
        return sum;
    }

    /** Exact where the sum is the greatest, or one value decides how far it falls short of that. */
    private static double chanceAtTheEdge(Ties ties, long[] scores, long slack) {
        int[] sizes = ties.sizes();
        if (ties.smaller() == 1) {
            long end = scores[ties.first() == 1 ? scores.length - 1 : 0];
            return (double) IntStream.range(0, sizes.length)
                            .filter(block -> Math.abs(scores[block] - end) <= slack)
                            .map(block -> sizes[block])
                            .sum()
                    / ties.total();
        }
        double chance = 1;
        for (int block = sizes.length - 1, left = ties.first(), room = ties.total(); left > 0; room -= sizes[block--]) {
            int taken = Math.min(left, sizes[block]);
            chance *= new Hypergeometric(sizes[block], left, room).chance(taken);
            left -= taken;
        }
        return chance;
    }

    /** Whether the sum moves in steps with the count in the largest block, which the other values do not blur. */
    private static boolean isStepped(Ties ties, long[] scores) {
        int largest = ties.largest();
        double others = ties.total() - ties.sizes()[largest];
        double sum = 0;
        double squares = 0;
        for (int block = 0; block < scores.length; block++) {
            double distance = (double) (scores[block] - scores[largest]);
            sum += ties.sizes()[block] * distance;
            squares += ties.sizes()[block] * distance * distance;
        }
        double gap = sum / others;
        double share = (double) ties.first() / ties.total();
        return ties.sizes()[largest] > 1 && share * (1 - share) * (squares - sum * gap) < BLURRING_VARIANCE * gap * gap;
    }

    private void addGivenLargest(double weight, Ties ties, long[] scores, long least) {
        int largest = ties.largest();
        int[] kept = Indices.where(scores.length, block -> block != largest);
        long[] otherScores =
                Arrays.stream(kept).mapToLong(block -> scores[block]).toArray();
        int[] otherSizes = Indices.map(kept, block -> ties.sizes()[block]);
        Hypergeometric law = new Hypergeometric(ties.sizes()[largest], ties.first(), ties.total());
        for (int step = -1; step <= 1; step += 2) {
            int count = step > 0 ? law.mode() + 1 : law.mode();
            double chance = weight * law.chance(law.mode()) * (step > 0 ? law.ratio(law.mode(), 1) : 1);
            for (; chance > Math.max(1e-6 * tail, Double.MIN_NORMAL); chance *= law.ratio(count, step), count += step) {
                add(chance, otherScores, otherSizes, ties.first() - count, least - count * scores[largest]);
            }
        }
    }

    private void addSaddlepoint(double weight, Ties ties, long[] scores, long least) {
        Saddlepoint saddle = Saddlepoint.of(ties, scores, least);
        tail += weight * saddle.tail();
        // A few levels of about one size leave the sum on a coarse lattice, which no common divisor shows.
        double step = scores.length <= FEW_LEVELS
                ? (double) (scores[scores.length - 1] - scores[0]) / (scores.length - 1)
                : 0;
        roughPart += weight
                * Math.min(saddle.tail(), 1 - saddle.tail())
                * (saddle.free() < LEAST_FREE ? 1 : Math.min(1, Math.abs(saddle.decay()) * step / 4));
    }
}
