package org.ordstat.mixture.describe;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ordstat.mixture.distribution.CommonLimit;
import org.ordstat.mixture.distribution.Densities;
import org.ordstat.mixture.distribution.Draws;
import org.ordstat.mixture.distribution.FittedMixture;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.mixture.distribution.Probability;
import org.ordstat.mixture.distribution.Values;
import org.ordstat.spi.description.DataRows;
import org.ordstat.spi.description.Describer;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;

/** Describes a result from what it holds itself, for {@code Reports}. */
public final class MixtureDescriber implements Describer {
    @Override
    public @Nullable Report describe(Object result) {
        if (result instanceof Probability chance) {
            return BoxReports.addTo(Report.titled("Probability of a box"), chance);
        }
        if (result instanceof CommonLimit limit) {
            return BoxReports.addTo(Report.titled("Common quantile"), limit);
        }
        if (result instanceof FittedMixture fit) {
            return FitReports.of(fit, Models.lawOf(fit.mixture()) + (fit.isCopula() ? " as a copula" : " mixing"));
        }
        if (result instanceof Densities densities) {
            int size = densities.distances().length;
            return RowReports.addTo(
                    Report.titled("Density of " + Wording.count(size, "row")),
                    densities,
                    DataRows.numbered(size, 1, column -> densities.distances()),
                    false);
        }
        if (result instanceof Draws draws) {
            return RowReports.addTo(Report.titled(Wording.count(draws.count(), "draw")), draws, List.of());
        }
        if (result instanceof Values values) {
            double[] all = values.toArray();
            return Report.titled(Wording.count(all.length, "value"))
                    .field("values", all)
                    .table(ResultTable.ofRows(all.length).column("value", all).shownInText())
                    .qualifiedBy(values);
        }
        if (result instanceof Mixture mixture) {
            return Report.titled(Models.describe(mixture))
                    .field("mixing", mixture.mixingName().orElse(null))
                    .field("columns", Models.names(mixture))
                    .field("location", mixture.location())
                    .field("scale", mixture.scale())
                    .table(FitReports.estimates(mixture.withNames(Models.names(mixture))))
                    .qualifiedBy(mixture);
        }
        return null;
    }

    @Override
    public Map<String, String> spellings() {
        return Map.ofEntries(
                Map.entry("copula", "MixtureFit.fitCopula"),
                Map.entry("max-evaluations", "BoxProbability.withMaxEvaluations"));
    }
}
