package org.ordstat.maldi.screen;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.ordstat.maldi.design.Design;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.Remedy;

/** Dividing by a spectrum's sum passes the change of a strong marker on to all other channels, in the opposite direction. */
final class NormalisationShift {
    private static final Set<Normalization.Step> SUMS =
            EnumSet.of(Normalization.Step.TIC, Normalization.Step.RMS, Normalization.Step.ZSCORE);

    /** By this many standard errors of a sign test, more channels must move one way than the other. */
    private static final double LOPSIDED = 3.5;

    private NormalisationShift() {}

    /** A doubt if most channels move together, and that move is at least half the change of some selected ones. */
    static Optional<Caveat> check(
            List<Normalization.Step> steps, Spectra spectra, Labels labels, int[] selected, Execution execution) {
        List<Normalization.Step> afterMedian =
                steps.subList(steps.lastIndexOf(Normalization.Step.MEDIAN) + 1, steps.size());
        if (selected.length < 2 || Collections.disjoint(afterMedian, SUMS)) {
            return Optional.empty();
        }
        double[] reference = spectra.subset(Design.ofClass(labels, 0)).mean(execution);
        for (int index = 1; index < labels.classes().size(); index++) {
            double[] own = spectra.subset(Design.ofClass(labels, index)).mean(execution);
            double[] changes =
                    Vectors.of(own.length, j -> (own[j] - reference[j]) / (Math.abs(own[j]) + Math.abs(reference[j])));
            double[] moved = Vectors.where(changes, change -> Math.abs(change) > 0);
            if (Math.abs(Vectors.sum(moved, Math::signum)) <= LOPSIDED * Math.sqrt(moved.length)) {
                continue;
            }
            double common = Vectors.median(moved);
            long carried = Indices.count(selected, j -> common / changes[j] >= 0.5);
            if (carried > 0) {
                return Optional.of(Caveat.doubt(
                                CaveatKind.NORMALISATION_SHIFT,
                                String.format(
                                        Locale.ROOT,
                                        "After the normalisation most channels are %s in %s, which accounts for %,d of the %,d selected. A few strong markers may have moved the spectra's sums. Divide by the median instead.",
                                        common > 0 ? "higher" : "lower",
                                        labels.classes().get(index),
                                        carried,
                                        selected.length))
                        .withRemedy(Remedy.of("steps", "median")));
            }
        }
        return Optional.empty();
    }
}
