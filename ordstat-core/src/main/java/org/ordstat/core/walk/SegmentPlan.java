package org.ordstat.core.walk;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Walk} needs to know about one segment.
 *
 * @param windows the counts that can still matter at each gate
 * @param exits values the mass that fails a gate; null if nobody asks
 */
record SegmentPlan(
        Corridor corridor,
        Segment segment,
        IntFunction<Window> windows,
        @Nullable Exits exits) {
    /** The read-out of a walk. */
    @FunctionalInterface
    interface Exits {
        /** What the mass that fails at this gate is worth. */
        double value(int gate, Mass leaving);

        /** Whether only the sum of the values counts, and not the gate, the order or the thread of each. */
        default boolean needsOnlyTheSum() {
            return false;
        }
    }

    boolean needsOnlyTheSum() {
        return exits == null || exits.needsOnlyTheSum();
    }
}
