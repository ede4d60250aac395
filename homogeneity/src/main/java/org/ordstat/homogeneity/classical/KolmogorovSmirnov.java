package org.ordstat.homogeneity.classical;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Kolmogorov;
import org.ordstat.numerics.ranks.Limit;
import org.ordstat.numerics.ranks.RankTest;
import org.ordstat.numerics.ranks.Strength;
import org.ordstat.numerics.ranks.Ties;
import org.ordstat.spi.Tail;

/** The two-sample Kolmogorov-Smirnov test. Its upper tail is that of x's distribution function less y's. */
public final class KolmogorovSmirnov implements RankTest {
    /** All chances are scaled by this, so those that are dropped for being subnormal sum to far below 1e-300. */
    private static final double SCALE = 0x1p200;

    /** A count further than so many deviations from its mean is dropped. */
    private static final double REACH = 42;

    /** A cell of the walk costs this share of a step of enumeration. */
    private static final double CELL = 0.06;

    /** How far a walk in steps of deviation 1 overshoots a far boundary, on average (Siegmund). */
    private static final double OVERSHOOT = 0.583;

    private final Ties ties;
    private final Tail side;

    /** nm times the distance, which is a whole number. */
    private final long scaled;

    public KolmogorovSmirnov(Ties ties, int[] split, Tail side) {
        this.ties = ties;
        this.side = side;
        scaled = scaledDistance(split);
    }

    public double distance() {
        return (double) scaled / ((double) ties.first() * (ties.total() - ties.first()));
    }

    private long scaledDistance(int[] split) {
        long greatest = 0;
        long excess = 0;
        for (int block = 0; block < split.length; block++) {
            excess += (long) split[block] * ties.total() - (long) ties.sizes()[block] * ties.first();
            greatest = Math.max(greatest, Strength.of(side, excess));
        }
        return greatest;
    }

    @Override
    public Ties ties() {
        return ties;
    }

    @Override
    public double observed() {
        return (double) scaled;
    }

    @Override
    public double strength(int[] split) {
        return (double) scaledDistance(split);
    }

    private double effectiveSize() {
        return (double) ties.first() * (ties.total() - ties.first()) / ties.total();
    }

    /** For the distance times the root of nm/(n + m). */
    public static double limitTail(double x, Tail side) {
        return side == Tail.BOTH ? Kolmogorov.cdf(x).complement() : Math.exp(-2 * x * x);
    }

    /** Ties hide some crossings, and the hypergeometric tail is lighter than the normal one unless it is skewed. */
    @Override
    public Optional<Limit> limit() {
        double root = Math.sqrt(effectiveSize());
        double x = distance() * root;
        double pValue = limitTail(x, side);
        double step = Math.max(Math.sqrt(ties.tiedShare()), 0.5 / root);
        double drift = 4 * OVERSHOOT * (x + 0.3) * step + 4 * Math.pow(x, 4) / (3 * effectiveSize());
        return Optional.of(new Limit(pValue, drift <= Limit.DRIFT, pValue));
    }

    @Override
    public OptionalDouble exact(double steps) {
        if (scaled == 0) {
            return OptionalDouble.of(1);
        }
        double likely = REACH * (1 + Math.sqrt(effectiveSize()) / 2);
        double band = Math.min(
                likely, (double) scaled / ties.total() + Math.min(likely, ties.tiedShare() * ties.total() + 1));
        double cells = ties.total() * Math.min(ties.smaller() + 1, band + (side == Tail.BOTH ? band : likely));
        // Two or three distinct values have fewer splits than the walk has cells.
        OptionalDouble enumerated = RankTest.super.exact(Math.min(steps, CELL * cells));
        return enumerated.isPresent() || CELL * cells > steps ? enumerated : OptionalDouble.of(walk());
    }

    /**
     * Deals the pooled values in order, and keeps the chance of each count of the smaller sample. After each distinct
     * value, the counts that are as far out as the data leave. Their chances add up to the tail with no cancellation.
     */
    private double walk() {
        int total = ties.total();
        int smaller = ties.smaller();
        int sign = smaller == ties.first() ? 1 : -1;
        double[] chances = new double[smaller + 1];
        chances[0] = SCALE;
        int low = 0;
        int high = 0;
        int dealt = 0;
        double tail = 0;
        for (int block = 0; block < ties.sizes().length && low <= high; block++) {
            for (int end = dealt + ties.sizes()[block]; dealt < end; dealt++) {
                Chunks.stopIfInterrupted();
                high = Math.min(high + 1, smaller);
                dealOne(chances, low, high, smaller, total - dealt);
                for (; low < high && chances[low] < Double.MIN_NORMAL; low++) {
                    chances[low] = 0;
                }
                for (; high > low && chances[high] < Double.MIN_NORMAL; high--) {
                    chances[high] = 0;
                }
            }
            long expected = (long) dealt * smaller;
            for (; low <= high && Strength.of(side, sign * ((long) low * total - expected)) >= scaled; low++) {
                tail += chances[low];
                chances[low] = 0;
            }
            for (; low <= high && Strength.of(side, sign * ((long) high * total - expected)) >= scaled; high--) {
                tail += chances[high];
                chances[high] = 0;
            }
        }
        return tail / SCALE;
    }

    private static void dealOne(double[] chances, int low, int high, int smaller, int left) {
        double each = 1.0 / left;
        double rising = 0;
        for (int count = low; count <= high; count++) {
            double share = chances[count] * each;
            chances[count] = rising + share * (left - smaller + count);
            rising = share * (smaller - count);
        }
    }
}
