package org.ordstat.homogeneity.sample;

import java.util.List;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;

/** Kolmogorov's law takes the weights to be spread alike over the range of the values. */
public final class UnevenWeights {
    /** A variance this much too large about doubles a level of 5%. */
    private static final double HARMFUL = 1.25;

    /** A scaled distance below this has a p-value above 0.1 even on one side, and no decision hangs on it. */
    private static final double TELLING = 1.07;

    private UnevenWeights() {}

    public static List<Caveat> caveats(Pooled pooled) {
        return pooled.varianceInflation() > HARMFUL && pooled.distance() * Math.sqrt(pooled.effectiveSize()) > TELLING
                ? List.of(
                        Caveat.doubt(
                                CaveatKind.RULED_BY_FEW_VALUES,
                                "The heavy weights crowd into one tail, where the distribution function varies more than the effective size allows for. A difference there may be chance. Simulate more events in that tail."))
                : List.of();
    }
}
