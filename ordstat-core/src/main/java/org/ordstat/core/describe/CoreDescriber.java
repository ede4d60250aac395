package org.ordstat.core.describe;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ordstat.core.band.Band;
import org.ordstat.core.band.Fit;
import org.ordstat.core.band.Power;
import org.ordstat.core.law.JointProbability;
import org.ordstat.spi.description.Describer;
import org.ordstat.spi.description.Report;

/** Describes a result from what it holds itself, for {@code Reports}. */
public final class CoreDescriber implements Describer {
    @Override
    public @Nullable Report describe(Object result) {
        if (result instanceof Fit fit) {
            return FitReports.of(fit);
        }
        if (result instanceof Band band) {
            return BandReports.of(band);
        }
        if (result instanceof Power power) {
            return BandReports.of(power);
        }
        if (result instanceof JointProbability chance) {
            return JointReports.addTo(Report.titled("Joint distribution of order statistics"), chance, "", null);
        }
        return null;
    }

    @Override
    public Map<String, String> spellings() {
        return Map.ofEntries(
                Map.entry("exact", "GoodnessOfFit.withExactLevels()"),
                Map.entry("fit", "GoodnessOfFit.testFitted"),
                Map.entry("rounded", "GoodnessOfFit.withRounding(Rounding.asWritten())"),
                Map.entry("sides=lower", "GoodnessOfFit.withTail(Tail.LOWER)"),
                Map.entry("total", "GoodnessOfFit.testSmallest"));
    }
}
