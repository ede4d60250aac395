package org.ordstat.stress.describe;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;
import org.ordstat.stress.reverse.LossSurface;
import org.ordstat.stress.reverse.RevaluedScenario;
import org.ordstat.stress.reverse.StressEstimate;

/** How the scenarios of a loss that is not linear are put to a reader. */
final class WaysToLose {
    private WaysToLose() {}

    static Report addTo(Report report, Factors factors, StressEstimate estimate) {
        RevaluedScenario first = estimate.scenarios().get(0);
        report.show("method", "method", "nonlinear", "the nearest move that makes the loss");
        estimate.surface()
                .ifPresent(surface -> report.field("surface", fields(surface))
                        .line("quadratic surface", Wording.percent(surface.explained()), "of the losses' variance")
                        .line(
                                "its error in the tail",
                                Wording.percent(Math.rint(1e4 * surface.tailError()) / 1e4),
                                "in the " + Wording.count(surface.tailRows()) + " worst rows"));
        return report.field("scenario", first.move())
                .field(
                        "scenarios",
                        estimate.scenarios().stream().map(WaysToLose::fields).toList())
                .field("scenario_loss", first.loss())
                .line(
                        "loss in the scenario",
                        factors.amount(first.loss()),
                        estimate.surface().isPresent()
                                ? "on the surface"
                                : estimate.assumes().contains(Assumption.QUADRATIC_LOSS)
                                        ? "by the second derivatives"
                                        : "revalued")
                .estimate("mahalanobis", "Mahalanobis distance", first.mahalanobis(), "from the mean")
                .qualifiedBy(estimate);
    }

    private static Map<String, @Nullable Object> fields(RevaluedScenario scenario) {
        return Report.members(
                "scenario", scenario.move(), "mahalanobis", scenario.mahalanobis(), "loss", scenario.loss());
    }

    private static Map<String, @Nullable Object> fields(LossSurface surface) {
        return Report.members(
                "constant",
                surface.form().constant(),
                "weights",
                surface.form().weights(),
                "gamma",
                surface.form().gamma(),
                "explained",
                surface.explained(),
                "tail_rows",
                surface.tailRows(),
                "tail_error",
                surface.tailError());
    }

    /** A column for each scenario after the first. */
    static ResultTable withOthers(ResultTable table, List<RevaluedScenario> scenarios) {
        for (int k = 1; k < scenarios.size(); k++) {
            table.column("scenario_" + (k + 1), scenarios.get(k).move());
        }
        return table;
    }

    /** A sentence for each scenario after the first. */
    static String others(Factors factors, List<RevaluedScenario> scenarios) {
        return scenarios.stream()
                .skip(1)
                .map(other -> " Another way, at a distance of " + Wording.number(other.mahalanobis(), 3) + " against "
                        + Wording.number(scenarios.get(0).mahalanobis(), 3) + ", is "
                        + Scenarios.moves(factors, other.move(), Optional.empty()))
                .collect(Collectors.joining());
    }
}
