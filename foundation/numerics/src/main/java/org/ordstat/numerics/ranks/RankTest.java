package org.ordstat.numerics.ranks;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ordstat.numerics.Permutations;

/** A statistic of the split, with the observed one. Large strengths reject. */
public interface RankTest {
    Ties ties();

    /** The least strength that counts as reaching the observed one. */
    double observed();

    /** Several threads may call it at once. */
    double strength(int[] split);

    /** The p-value from the limit law, if the statistic has one. */
    Optional<Limit> limit();

    /** The best approximation, which may be better than the limit law. */
    default Optional<Limit> approximation() {
        return limit();
    }

    /** The exact p-value, if it takes at most about so many steps. The default goes through all splits. */
    default OptionalDouble exact(double steps) {
        // Reaching a split costs about as much as ten blocks of a statistic.
        return Splits.hasAtMost(ties(), steps / (10.0 + ties().sizes().length))
                ? OptionalDouble.of(Splits.tail(ties(), this::strength, Permutations.leastHit(observed())))
                : OptionalDouble.empty();
    }
}
