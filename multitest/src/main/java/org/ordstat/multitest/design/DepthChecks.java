package org.ordstat.multitest.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.description.Wording;

/** Whether dividing counts by the samples' depths has left a difference between the groups. */
public final class DepthChecks {
    /** With no effect, a third of the depth in one group keeps the level, and a tenth gave false claims in 9 runs of 20. */
    private static final double UNEQUAL_DEPTH = 4;

    /** In standard deviations. Such a shift of all true nulls nearly doubles the share of them beyond ±3. */
    private static final double OFF_CENTRE = 0.35;

    /** With fewer features, their centre is too uncertain. */
    private static final int FEWEST_FEATURES = 500;

    /** The effects within so many standard deviations of the centre count as those of true nulls. */
    private static final double BULK = 3;

    private static final int STEPS = 5;

    private static final double DEVIATION_PER_MAD = 1.4826;

    private DepthChecks() {}

    /** For a screen of counts that has found something. {@code effects} has those of all features for each tested column. */
    public static List<Caveat> of(Design design, double[] logDepths, double[][] effects) {
        List<Caveat> caveats = new ArrayList<>();
        double[] gaps = design.model().whole().fit(logDepths).effects();
        double ratio = Math.exp(Math.max(0, Vectors.max(gaps)) - Math.min(0, Vectors.min(gaps)));
        if (!design.tested().isNumeric() && ratio > UNEQUAL_DEPTH) {
            caveats.add(
                    Caveat.doubt(
                            CaveatKind.NORMALISATION_SHIFT,
                            "One group has " + Wording.number(ratio, 2)
                                    + " times the depth of another. Low counts then differ between the groups by their noise alone. Thin the deeper samples at random, or test only features with high counts in all samples."));
        }
        if (effects[0].length >= FEWEST_FEATURES && Arrays.stream(effects).anyMatch(DepthChecks::isOffCentre)) {
            caveats.add(
                    Caveat.doubt(
                            CaveatKind.NORMALISATION_SHIFT,
                            "The bulk of the differences is not centred at 0. Many features that move one way shift the samples' depths, so small differences in the other direction may be false. Normalise by features that do not change, and screen their logarithms."));
        }
        return caveats;
    }

    /** The centre is the median of the effects near it, which those of false hypotheses then no longer pull. */
    private static boolean isOffCentre(double[] effects) {
        double[] bulk = effects;
        double centre = 0;
        double deviation = 0;
        for (int step = 0; step < STEPS; step++) {
            double median = Vectors.median(bulk);
            double spread = DEVIATION_PER_MAD * Vectors.median(Vectors.map(bulk, effect -> Math.abs(effect - median)));
            bulk = Vectors.where(effects, effect -> Math.abs(effect - median) <= BULK * spread);
            centre = median;
            deviation = spread;
        }
        return Math.abs(centre) > OFF_CENTRE * deviation;
    }
}
