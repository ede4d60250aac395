package org.ordstat.multitest.describe;

import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.ordstat.multitest.power.CalibratedCurve;
import org.ordstat.multitest.power.CalibratedLevel;
import org.ordstat.multitest.power.ErrorLaw;
import org.ordstat.multitest.power.NullBound;
import org.ordstat.multitest.power.SampleSize;
import org.ordstat.multitest.procedure.Adjustment;
import org.ordstat.multitest.screen.Discoveries;
import org.ordstat.multitest.screen.ScreenedFeatures;
import org.ordstat.spi.description.Describer;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Wording;

/** Describes a result from what it holds itself, for {@code Reports}. */
public final class MultitestDescriber implements Describer {
    /** The share of the false hypotheses that lambda-power asks to find. */
    public static final double USUAL_SHARE = 0.9;

    @Override
    public @Nullable Report describe(Object result) {
        if (result instanceof Adjustment adjustment) {
            return AdjustmentReports.of(adjustment);
        }
        if (result instanceof Discoveries found) {
            return new Claims(found, Claims.USUAL_GAMMA)
                    .addTo(Report.titled("True discoveries"), Claims.Choice.ALL, row -> row + 1, Map.of());
        }
        if (result instanceof ScreenedFeatures screen) {
            return ScreenReports.addTo(
                    Report.titled(ScreenReports.title(screen) + " for each row"),
                    screen,
                    row -> screen.names().isEmpty()
                            ? (Object) (row + 1)
                            : screen.names().get(row),
                    Claims.Choice.ALL,
                    Claims.USUAL_GAMMA);
        }
        if (result instanceof ErrorLaw law) {
            return LawReports.addTo(
                            Report.titled("Error rates and power on " + law.hypotheses()),
                            law,
                            Claims.USUAL_GAMMA,
                            USUAL_SHARE,
                            "")
                    .charts(() -> LawReports.charts(law, null));
        }
        if (result instanceof SampleSize size) {
            return PlanReports.addTo(Report.titled("Sample size"), size, "power", "")
                    .finding("The power reaches its target at n = " + Wording.count(size.n()) + ".");
        }
        if (result instanceof NullBound bound) {
            return PlanReports.addTo(Report.titled("Bound on the true nulls"), bound, "the stated confidence")
                    .qualifiedBy(bound);
        }
        if (result instanceof CalibratedCurve curve) {
            return PlanReports.addTo(Report.titled("Calibration of the critical values"), curve, "its level");
        }
        if (result instanceof CalibratedLevel level) {
            return PlanReports.addTo(
                    Report.titled("Calibrated level on " + level.law().hypotheses()), level, OptionalDouble.empty());
        }
        return null;
    }

    @Override
    public Map<String, String> spellings() {
        return Map.ofEntries(
                Map.entry("alt=dirac", "Alternative.named(\"dirac\")"),
                Map.entry("counts", "MatrixScreen.withCounts()"),
                Map.entry("covariates", "SampleGroups.withCovariates"),
                Map.entry("levels", "SampleGroups.withLevels"),
                Map.entry("method=bh", "Procedure.named(\"bh\")"),
                Map.entry("permutations", "MatrixScreen.withPermutations"),
                Map.entry("total", "Procedure.withTotal"));
    }
}
