package org.ordstat.maldi.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.ordstat.maldi.significance.Plan;
import org.ordstat.maldi.significance.Scores;
import org.ordstat.maldi.significance.Screen;
import org.ordstat.maldi.spatial.SpatialTest;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.maldi.statistic.Auc;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;

/** The rank tests of single spectra, with the allowance for neighbouring pixels where that is needed and possible. */
record PixelTests(Scores scores, Neighbours neighbours, List<Caveat> caveats) {
    /** If the smaller class amounts to fewer independent pixels, a shift of two standard deviations is mostly missed. */
    private static final double FEW_PATCHES = 6;

    static PixelTests of(Plan plan, Spectra spectra, Labels labels, PixelDependence asked, Execution execution) {
        Optional<Caveat> obstacle = plan.statistic() instanceof Auc
                ? obstacle(plan)
                : Optional.of(Neighbours.doubt("Only the AUC can allow for that.", Remedy.of("statistic", "auc")));
        if (obstacle.isPresent() && asked == PixelDependence.SPATIAL) {
            throw new InvalidInputException(
                    "The spatial test is that of the AUC, with automatic p-values and no subsamples.");
        }
        Scores scores = new Screen(plan, spectra, labels, execution).test();
        Neighbours neighbours = Neighbours.of(spectra, labels, asked, obstacle, scores::ranking);
        List<Caveat> caveats = new ArrayList<>();
        int groups = Set.copyOf(labels.groups()).size();
        if (groups < labels.groups().size() && (groups > 1 || labels.pixels().isEmpty())) {
            caveats.add(Caveat.doubt(
                            CaveatKind.DEPENDENT_PIXELS,
                            "The p-values compare pixels, and do not allow for the differences between patients. Read them as a ranking, or take the group as the unit.")
                    .withRemedy(Remedy.of("unit", "group")));
        }
        if (neighbours.dependence() == PixelDependence.SPATIAL) {
            SpatialTest spatial = SpatialTest.of(spectra, labels, execution);
            scores.allowFor(spatial);
            if (spatial.patches() < FEW_PATCHES) {
                caveats.add(Caveat.doubt(
                        CaveatKind.LOW_POWER,
                        String.format(
                                Locale.ROOT,
                                "The regions span only a few correlation lengths: the smaller is worth about %.1f independent pixels. Only the strongest markers can be told from the noise. Label more tissue, or compare patients.",
                                spatial.patches())));
            }
        }
        return new PixelTests(scores, neighbours, caveats);
    }

    /** A choice of the caller's that holds only for independent pixels. */
    static Optional<Caveat> obstacle(Plan plan) {
        return plan.method() == PValueMethod.AUTO && plan.subsample() == 0
                ? Optional.empty()
                : Optional.of(Neighbours.doubt(
                        "To allow for that, take no subsamples, and automatic p-values.",
                        Remedy.of("p-value", "auto")));
    }
}
