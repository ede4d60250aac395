package org.ordstat.core.band;

import org.ordstat.core.odds.LogOdds;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Provider;
import org.ordstat.spi.lookup.Services;

/**
 * A test statistic that is the greatest of n deviations, one for each order statistic.
 *
 * <p>It describes the lower side alone; the upper side is its mirror image. Only {@link #title} and {@link #deviation}
 * must be given. The other methods have general defaults that a closed form makes faster. Ranks count from 1.
 */
public interface Statistic {
    /** The built-in names are {@code ell}, {@code ks}, {@code hc} and {@code bj}. */
    static Statistic named(String text) {
        return Provider.resolve(Services.all(StatisticProvider.class), "statistic", text);
    }

    /** The name for a reader, such as "Kolmogorov-Smirnov". */
    String title();

    /** How strongly the rank-th smallest of n uniform values, at {@code point}, is too small. It must not grow with the point. */
    double deviation(int rank, int n, Chance point);

    /** The least point at which this rank's deviation is at most the given one. {@code guess} may be near it. */
    default Chance lowerBound(int rank, int n, double deviation, Chance guess) {
        return LogOdds.root(point -> deviation(rank, n, point) - deviation, guess);
    }

    /** The logarithm of a lower bound that is too small for a double, or −∞ if there is no bound. */
    default double logOfTinyBound(int rank, int n, double deviation) {
        return Double.NEGATIVE_INFINITY;
    }

    /** Roughly the deviation that one side exceeds with chance {@code alpha}. It must fall as alpha grows. */
    default double roughCriticalDeviation(int n, double alpha) {
        return -Math.log(alpha);
    }

    /** Whether the deviation at a point never falls as the rank grows. Simulations can then skip most ranks. */
    default boolean growsWithRank() {
        return false;
    }

    /** The number that users know as the statistic. */
    default double value(double deviation, Sides sides) {
        return deviation;
    }

    /** The natural logarithm of {@link #value}, which a statistic overrides if that can underflow. */
    default double logValue(double deviation, Sides sides) {
        return Math.log(value(deviation, sides));
    }
}
