package org.ordstat.mixture.ecme;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordstat.mixture.radial.Kernel;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Remedy;

/** What the checks of a fit found, and the caveats that say so. */
record FitChecks(boolean uniformMargins, boolean converged, int iterations, boolean outOfReach, boolean hasPole) {
    /** With fewer rows, or an error above this share of the estimate, the likelihood is far from a parabola. */
    private static final int FEW_ROWS = 50;

    private static final double ROUGH_ERROR = 0.5;

    /** Clustered rows must be worth so many independent ones, as the widening is itself estimated. */
    private static final int FEW_CLUSTERS = 150;

    /** Mardia's kurtosis tells 10 degrees of freedom from infinitely many once rows × d(d + 2) reaches about this. */
    private static final int TELLS_TAILS = 1000;

    /** A parameter of the mixing law. {@code widening} is the factor on its error for clustered rows. */
    record Parameter(String name, double value, @Nullable Double error, double widening, boolean atEndOfRange) {}

    List<Caveat> of(List<Parameter> parameters, int rows, boolean clustered) {
        List<Caveat> caveats = ofAnyFit();
        if (clustered) {
            caveats.add(
                    Caveat.note(
                            CaveatKind.DEPENDENT_PERIODS,
                            "Large rows come in clusters. The standard errors allow for that, and the fit is that of a period picked at random."));
        }
        boolean few = rows < FEW_ROWS
                || (clustered
                        && parameters.stream().anyMatch(each -> rows < FEW_CLUSTERS * each.widening * each.widening));
        for (Parameter each : parameters) {
            if (each.error == null) {
                caveats.add(Caveat.doubt(
                        CaveatKind.AT_BOUNDARY,
                        (each.atEndOfRange
                                        ? "The estimate is at the end of the range searched for "
                                        : "The data do not determine ")
                                + each.name + ", so it has no standard error."));
            } else if (few || each.error > ROUGH_ERROR * Math.abs(each.value)) {
                caveats.add(
                        Caveat.doubt(
                                CaveatKind.FEW_VALUES,
                                "The rows are too few to fix " + each.name
                                        + ", so its standard error is only a rough guide. Give more rows, or hold it at a known value."));
            }
        }
        return caveats;
    }

    /** For a t law whose degrees of freedom came out infinite. */
    List<Caveat> ofNormalLimit(int rows, int dimension) {
        List<Caveat> caveats = ofAnyFit();
        caveats.add(Caveat.note(
                CaveatKind.AT_BOUNDARY,
                "The tails are no heavier than those of a normal distribution, so df is infinite."));
        if (rows < Math.max(FEW_ROWS, TELLS_TAILS / (dimension * (dimension + 2.0)))) {
            caveats.add(Caveat.doubt(
                    CaveatKind.FEW_VALUES,
                    "The rows are too few to rule out heavy tails. Give more rows, or hold df at a known value."));
        }
        return caveats;
    }

    private List<Caveat> ofAnyFit() {
        List<Caveat> caveats = new ArrayList<>();
        if (uniformMargins) {
            caveats.add(Caveat.doubt(
                            CaveatKind.UNIFORM_MARGINS,
                            "The columns look like ranks or uniform values, which no mixture has. The fit describes their flat margins, and not their copula, whose tails may be much heavier. Fit the copula.")
                    .withRemedy(Remedy.of("copula")));
        }
        if (!converged) {
            caveats.add(Caveat.doubt(
                    CaveatKind.NOT_CONVERGED, "The fit had not converged after " + iterations + " iterations."));
        }
        if (outOfReach) {
            caveats.add(Kernel.OUT_OF_REACH);
        }
        if (hasPole) {
            caveats.add(Caveat.doubt(
                    CaveatKind.DEGENERATE,
                    "The fitted density is unbounded at its centre, so this maximum is only a local one."));
        }
        return caveats;
    }
}
