package org.ordstat.timeseries.statistic;

import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;

/** A statistic of one series whose large values reject, ready to be drawn under permutation. */
public interface Permutable {
    double observed();

    /** For one thread: each call permutes afresh and gives the statistic. */
    ToDoubleFunction<UniformRandomProvider> workSpace();

    /** The observed value as users know it. */
    default double reported() {
        return observed();
    }
}
