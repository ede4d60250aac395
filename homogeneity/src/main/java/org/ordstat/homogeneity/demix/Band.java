package org.ordstat.homogeneity.demix;

import java.util.Arrays;
import org.ordstat.homogeneity.sample.Pooled;
import org.ordstat.numerics.Chunks;

/** The band L ≤ · ≤ U around the observed distribution function F, and how the simulated one, G, is fitted into it. */
record Band(Pooled pooled, double radius) {
    /** Two distribution functions this close are taken to meet. */
    static final double TOUCH = 1e-12;

    double lower(int index) {
        double lower = pooled.xShare(index) - radius;
        return lower > 0 ? lower : 0;
    }

    double upper(int index) {
        double upper = pooled.xShare(index) + radius;
        return upper < 1 ? upper : 1;
    }

    /** Wornowizki's Problem 1: the largest s with L(a) + s·(G(b) − G(a)) ≤ U(b) for all a ≤ b. */
    double shrinkage(Chunks chunks) {
        double weight = 1;
        // Each step closes the worst violation exactly, so the loop ends at the optimum and needs no tolerance.
        for (double closing = closingWeight(weight, chunks);
                closing < weight;
                closing = closingWeight(weight, chunks)) {
            Chunks.stopIfInterrupted();
            weight = closing;
        }
        return weight;
    }

    /** The weight at which the pair that is violated most at {@code weight} is just met. */
    private double closingWeight(double weight, Chunks chunks) {
        Scan[] scans = new Scan[Chunks.rangeCount(pooled.size())];
        chunks.forRanges(pooled.size(), (start, end) -> scans[start / Chunks.RANGE] = scan(weight, start, end));
        Scan whole = Arrays.stream(scans).reduce(Scan::then).orElseThrow();
        int from = whole.from;
        int to = whole.to;
        double simulatedBetween = pooled.yShareBetween(from, to);
        if (simulatedBetween == 0) {
            return weight;
        }
        return (upper(to) - (from < 0 ? 0 : lower(from))) / simulatedBetween;
    }

    /**
     * The greatest values on a range of indices, and where they are met: of L − s·G and 0, which must be added; of s·G − U,
     * the excess; and of a violation, which is the one at {@code from} plus the other at a later {@code to}.
     */
    private record Scan(double added, int addedAt, double excess, int excessAt, double worst, int from, int to) {
        Scan then(Scan next) {
            Scan high = next.added > added ? next : this;
            Scan over = next.excess > excess ? next : this;
            Scan inside = next.worst > worst ? next : this;
            double across = added + next.excess;
            return across > inside.worst
                    ? new Scan(high.added, high.addedAt, over.excess, over.excessAt, across, addedAt, next.excessAt)
                    : new Scan(
                            high.added, high.addedAt, over.excess, over.excessAt, inside.worst, inside.from, inside.to);
        }
    }

    private Scan scan(double weight, int start, int end) {
        double added = 0;
        int addedAt = -1;
        double excess = Double.NEGATIVE_INFINITY;
        int excessAt = -1;
        double worst = 0;
        int from = -1;
        int to = -1;
        for (int index = start; index < end; index++) {
            double kept = weight * pooled.yShare(index);
            double over = kept - upper(index);
            if (lower(index) - kept > added) {
                added = lower(index) - kept;
                addedAt = index;
            }
            if (over > excess) {
                excess = over;
                excessAt = index;
            }
            if (added + over > worst) {
                worst = added + over;
                from = addedAt;
                to = index;
            }
        }
        return new Scan(added, addedAt, excess, excessAt, worst, from, to);
    }

    /** (1 − s)·H at each pooled value: the least that keeps the mixture above L, completed by Algorithm 5. */
    double[] addedMass(double weight) {
        double[] added = new double[pooled.size()];
        double least = 0;
        int lastTouch = 0;
        for (int index = 0; index < added.length; index++) {
            double kept = weight * pooled.yShare(index);
            if (lower(index) - kept > least) {
                least = lower(index) - kept;
            }
            added[index] = least;
            if (kept + least >= upper(index) - TOUCH) {
                lastTouch = index;
            }
        }
        if (lastTouch < added.length - 1) {
            complete(added, weight, lastTouch + 1);
        }
        return added;
    }

    /** Places the mass still missing by isotonic regression of the residuals in the maximum norm. */
    private void complete(double[] added, double weight, int afterTouch) {
        int last = added.length - 1;
        double missing = 1 - weight - added[last];
        int start = firstShortfall(added, weight, afterTouch);
        for (int index = last - 1; index >= start; index--) {
            if (-residual(added, weight, index) >= missing - TOUCH) {
                start = firstShortfall(added, weight, index + 1);
                break;
            }
        }
        double[] leastAhead = new double[added.length - start];
        double least = missing;
        for (int index = last; index >= start; index--) {
            double residual = residual(added, weight, index);
            least = residual < least ? residual : least;
            leastAhead[index - start] = least;
        }
        double greatest = 0;
        for (int index = start; index <= last; index++) {
            double residual = residual(added, weight, index);
            if (residual > greatest) {
                greatest = Math.max(greatest, Math.min(missing, residual));
            }
            double twice = greatest + leastAhead[index - start];
            added[index] += twice > 0 ? twice / 2 : 0;
        }
    }

    private int firstShortfall(double[] added, double weight, int from) {
        int index = from;
        while (index < added.length - 1 && residual(added, weight, index) <= TOUCH) {
            index++;
        }
        return index;
    }

    private double residual(double[] added, double weight, int index) {
        return pooled.xShare(index) - weight * pooled.yShare(index) - added[index];
    }
}
