package org.ordstat.multitest.power;

import java.util.List;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;

/**
 * The least β at which the asymptotically optimal rejection curve controls the FDR.
 *
 * @param beta the least β
 * @param worstTrueNulls the number of true nulls at which the FDR reaches the level
 * @param exact true for a step-up test; for other orders β rests on an upper bound for the FDR
 */
public record CalibratedCurve(double beta, int worstTrueNulls, boolean exact) implements Qualified {
    @Override
    public List<Assumption> assumes() {
        return List.of(Assumption.INDEPENDENT_TESTS);
    }

    @Override
    public List<Caveat> caveats() {
        return List.of();
    }
}
