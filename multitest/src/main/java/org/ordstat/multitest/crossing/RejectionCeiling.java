package org.ordstat.multitest.crossing;

import java.util.function.IntFunction;
import org.ordstat.numerics.Bisection;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Counts;
import org.ordstat.spi.Chance;
import org.ordstat.spi.OrderStatisticLaw.Checkpoint;
import org.ordstat.spi.OrderStatisticLaw.FixedGroups;

/**
 * A quick upper bound on a quantile of the number of rejections R. Most often it is the quantile itself.
 *
 * <p>Let N(i) count the p-values at or below the i-th critical value. From the order on, R ≥ i needs N(i) ≥ i. Below the order,
 * R = i needs N(i) = i and N(i + s) &lt; i + s for the next few s. Neither takes a walk.
 */
public final class RejectionCeiling {
    private static final int LOOK_AHEAD = 3;

    /** The share of the tail's chance that one cut may add to the bound. */
    private static final double CUT = 1e-5;

    private final IntFunction<Checkpoint> atRank;
    private final int order;
    private final int nulls;
    private final int others;
    private final double tail;
    private final double depth;

    public RejectionCeiling(IntFunction<Checkpoint> atRank, int order, FixedGroups groups, double tail) {
        this.atRank = atRank;
        this.order = order;
        this.tail = tail;
        nulls = groups.first();
        others = groups.second();
        depth = -Math.log(CUT * tail);
    }

    /** A q with P(R &gt; q) at most the tail. */
    public int quantile() {
        Chunks.stopIfInterrupted();
        double above = greatestLikely(order) < order ? CUT * tail : new Total(atRank.apply(order)).atLeast(order);
        if (above > tail) {
            return steppingDown();
        }
        int rank = order - 1;
        while (rank > 0) {
            int greatest = greatestLikely(rank);
            above += greatest < rank ? CUT * tail : stopsAt(rank);
            if (above > tail) {
                return rank;
            }
            rank = Math.min(rank - 1, greatest);
        }
        return 0;
    }

    private int steppingDown() {
        int most = order;
        while (most < nulls + others) {
            int next = new Total(atRank.apply(most + 1)).quantile();
            if (next <= most) {
                break;
            }
            most = next;
        }
        return most;
    }

    /** By Bernstein's inequality, N(rank) exceeds this with a chance below e^−depth. */
    private int greatestLikely(int rank) {
        Checkpoint at = atRank.apply(rank);
        double ofNulls = nulls * at.first().value();
        double ofOthers = others * at.second().value();
        double variance =
                ofNulls * at.first().complement() + ofOthers * at.second().complement();
        return (int) (ofNulls + ofOthers + Math.sqrt(2 * variance * depth) + 2 * depth / 3);
    }

    /** The law of N at one rank. */
    private final class Total {
        private final CountLaw first;
        private final CountLaw second;

        Total(Checkpoint at) {
            first = CountLaw.binomial(nulls, at.first(), depth, 1);
            second = CountLaw.binomial(others, at.second(), depth, 1);
        }

        /** With the four tails that were cut. */
        double atLeast(int count) {
            double sum = 4 * CUT * tail;
            double enoughOthers = second.between(count - first.start() + 1, second.end());
            for (int k = first.start(); k < first.end(); k++) {
                enoughOthers += second.at(count - k);
                sum += first.at(k) * enoughOthers;
            }
            return sum;
        }

        int quantile() {
            return Bisection.first(
                    0, Math.min(nulls + others, first.end() + second.end()), count -> atLeast(count + 1) <= tail);
        }
    }

    /** At least the chance that the step up stops at this rank. It is summed over the nulls k below it, outwards from the mode. */
    private double stopsAt(int rank) {
        Checkpoint[] ahead = new Checkpoint[LOOK_AHEAD + 1];
        for (int step = 0; step <= LOOK_AHEAD; step++) {
            ahead[step] = atRank.apply(Math.min(order, rank + step));
        }
        Group first = Group.of(nulls, ahead[0].first(), ahead[1].first(), ahead[2].first(), ahead[3].first());
        Group second = Group.of(others, ahead[0].second(), ahead[1].second(), ahead[2].second(), ahead[3].second());
        int least = Math.max(first.least(), rank - second.most());
        int most = Math.min(first.most(), rank - second.least());
        if (least > most) {
            return 0;
        }
        int mode = Bisection.first(least, most, count -> !(first.ratio(count) > second.ratio(rank - count - 1)));
        double peak = Math.exp(first.logChance(mode) + second.logChance(rank - mode));
        // Hundreds of ranks each add what their sums leave out.
        double small = CUT * tail / 100 / peak;
        return peak
                * (ways(first, mode, second, rank - mode)
                        + beyond(first, mode, most, second, rank, small)
                        + beyond(second, rank - mode, rank - least, first, rank, small))
                * (1 + CUT);
    }

    /** The terms with more than {@code mode} from one group, relative to the mode's. They fall faster than a geometric series. */
    private static double beyond(Group one, int mode, int most, Group other, int rank, double small) {
        double sum = 0;
        double term = 1;
        double odds = one.odds / other.odds;
        for (int k = mode; k < most; k++) {
            double ratio = odds * ((double) (one.size - k) * (rank - k) / ((k + 1.0) * (other.size - rank + k + 1)));
            if (ratio < 1 && term <= small * (1 - ratio)) {
                return sum + term * ratio / (1 - ratio) * ways(one, k, other, rank - most);
            }
            term *= ratio;
            sum += term * ways(one, k + 1, other, rank - k - 1);
        }
        return sum;
    }

    /** No arrival in the first step, one at most by the second and two by the third, in units of the chance of none at all. */
    private static double ways(Group one, int count, Group other, int otherCount) {
        double second = (one.size - count) * one.secondStep + (other.size - otherCount) * other.secondStep;
        double third = (one.size - count) * one.thirdStep + (other.size - otherCount) * other.thirdStep;
        return 1 + second + third + third * (second + third / 2);
    }

    /**
     * One group's p-values around a rank.
     *
     * @param logPassing of the chance that one above the rank is also above the three steps
     * @param odds of lying below the rank, against above the steps
     * @param secondStep the odds of lying within that step, likewise
     */
    private record Group(int size, Chance below, double logPassing, double odds, double secondStep, double thirdStep) {
        static Group of(int size, Chance below, Chance first, Chance second, Chance third) {
            double beyond = third.complement();
            // Where next to nothing lies beyond the steps, this group's arrivals are not held against it.
            return beyond <= below.complement() * CUT
                    ? new Group(size, below, 0, Math.min(Double.MAX_VALUE, below.value() / below.complement()), 0, 0)
                    : new Group(
                            size,
                            below,
                            -Math.log1p(gap(below, third) / beyond),
                            below.value() / beyond,
                            gap(first, second) / beyond,
                            gap(second, third) / beyond);
        }

        private static double gap(Chance from, Chance to) {
            return Math.max(0, to.inLowerHalf() ? to.value() - from.value() : from.complement() - to.complement());
        }

        int least() {
            return below.complement() == 0 ? size : 0;
        }

        int most() {
            return below.value() == 0 ? 0 : size;
        }

        /** That this many lie below the rank, and none within the steps. */
        double logChance(int count) {
            return Counts.logBinomial(count, size, below) + (size - count) * logPassing;
        }

        /** That chance for one more, over that for {@code count}. */
        double ratio(int count) {
            return odds * ((size - count) / (count + 1.0));
        }
    }
}
