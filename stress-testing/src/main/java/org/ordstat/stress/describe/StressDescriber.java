package org.ordstat.stress.describe;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.description.Describer;
import org.ordstat.spi.description.Report;
import org.ordstat.stress.backtest.BacktestResult;
import org.ordstat.stress.likelihood.Region;
import org.ordstat.stress.reverse.HorizonRisk;
import org.ordstat.stress.reverse.MacroScenario;
import org.ordstat.stress.reverse.ScenarioDraws;
import org.ordstat.stress.reverse.Shortfall;
import org.ordstat.stress.reverse.StressEstimate;
import org.ordstat.stress.reverse.TailRisk;
import org.ordstat.stress.skew.FittedModel;
import org.ordstat.stress.skew.ParameterIntervals;
import org.ordstat.stress.skew.Scenario;

/** Describes a result from what it holds itself, for {@code Reports}. */
public final class StressDescriber implements Describer {
    private static final double CONFIDENCE = 0.95;

    @Override
    public @Nullable Report describe(Object result) {
        if (result instanceof StressEstimate estimate) {
            return new EstimateReports(LossTail.of(estimate.history(), estimate.lossLevel()), estimate, "", "", false)
                    .scenario();
        }
        if (result instanceof Region region) {
            return of(region);
        }
        if (result instanceof Shortfall shortfall) {
            return new ShortfallReport(
                            LossTail.of(
                                    shortfall.history(),
                                    shortfall.risk(CONFIDENCE).lossLevel()),
                            shortfall,
                            CONFIDENCE)
                    .of(null, List.of());
        }
        if (result instanceof TailRisk risk) {
            return ShortfallReport.lead(risk, new Factors(List.of()), "interval ")
                    .qualifiedBy(risk);
        }
        if (result instanceof Shortfall.Asymptote limit) {
            return Report.titled("Marginal shortfall for large losses")
                    .show("asymptotic_mes", "mean falls", ShortfallReport.means(limit.factors()))
                    .show("asymptotic_mvs", "their variances", ShortfallReport.variances(limit.factors()))
                    .qualifiedBy(limit);
        }
        if (result instanceof HorizonRisk risk) {
            return HorizonReport.of(risk, "");
        }
        if (result instanceof MacroScenario scenario) {
            return MacroReport.of(scenario, CONFIDENCE, "", List.of());
        }
        if (result instanceof ScenarioDraws draws) {
            return DrawReports.of(LossTail.of(draws.history(), draws.lossLevel()), draws);
        }
        if (result instanceof BacktestResult backtest) {
            BacktestReport report = BacktestReport.of(backtest);
            return report.addTo(report.lead(), CONFIDENCE);
        }
        if (result instanceof FittedModel fit) {
            return new ModelReports(fit, fit.model().family(), false).of();
        }
        if (result instanceof ParameterIntervals intervals) {
            return ModelReports.addEnds(Report.titled("Intervals of the parameters"), intervals);
        }
        if (result instanceof Scenario scenario) {
            return Report.titled("The most likely loss scenario")
                    .show("scenario", "moves", scenario.move())
                    .field("binding", scenario.binding())
                    .estimate("mahalanobis", "Mahalanobis distance", scenario.mahalanobis())
                    .field("log_density", scenario.logDensity())
                    .chart(() -> Scenarios.chart(numbered(scenario.move().length), scenario.move()))
                    .qualifiedBy(scenario);
        }
        return null;
    }

    private static Report of(Region region) {
        Intervals intervals = Intervals.of(numbered(region.estimate().length), region, CONFIDENCE);
        return intervals
                .addTo(Report.titled("Confidence region"), "The estimate", "value")
                .table(intervals.addTo(intervals.factors().table().column("estimate", region.estimate())));
    }

    private static Factors numbered(int count) {
        return new Factors(
                IntStream.rangeClosed(1, count).mapToObj(j -> "x" + j).toList());
    }

    @Override
    public Map<String, String> spellings() {
        return Map.ofEntries(
                Map.entry("dependence=serial", "withDependence(Dependence.SERIAL)"),
                Map.entry("family=skew-t", "SkewFit.of(Family.SKEW_T)"),
                Map.entry("filter=gjr", "Horizon.withFilter(\"gjr\")"),
                Map.entry("forecast", "Backtest.withForecast(\"%s\")"),
                Map.entry("horizon", "Horizon.of(%s)"),
                Map.entry("loss-column", "History.ofLosses"),
                Map.entry("weights=1", "Portfolio.of(1)"),
                Map.entry("method=t", "ReverseStressTest.of(Family.T)"),
                Map.entry("penalized", "withPenalty()"),
                Map.entry("surface=quadratic", "ReverseStressTest.nonlinear()"),
                Map.entry("window", "Backtest.withWindow"));
    }
}
