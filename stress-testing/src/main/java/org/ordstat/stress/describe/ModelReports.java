package org.ordstat.stress.describe;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Execution;
import org.ordstat.spi.SeriesView;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;
import org.ordstat.stress.likelihood.Interval;
import org.ordstat.stress.skew.FactorLimits;
import org.ordstat.stress.skew.Family;
import org.ordstat.stress.skew.FittedModel;
import org.ordstat.stress.skew.MarginCheck;
import org.ordstat.stress.skew.ParameterIntervals;
import org.ordstat.stress.skew.Portfolio;
import org.ordstat.stress.skew.Scenario;
import org.ordstat.stress.skew.SkewModel;
import org.ordstat.stress.skew.SkewModelFile;
import org.ordstat.stress.skew.SkewnessTest;

/** A fitted model of this {@code kind}, and the scenario under a model. */
public record ModelReports(FittedModel fit, Family kind, boolean dfGiven) {
    private static final int MOST_PLOTS = 6;

    /** Its own, or else x1, x2 and so on. */
    public static List<String> names(SkewModel model) {
        return model.names().isEmpty()
                ? IntStream.rangeClosed(1, model.dimension())
                        .mapToObj(j -> "x" + j)
                        .toList()
                : model.names();
    }

    public Report of(SeriesView data, boolean penalized, double aic) {
        Report report = addParameters(
                        Report.titled("Fit of the " + kind + " family to " + Wording.count(data.size(), "row") + " of "
                                        + Wording.count(data.names().size(), "factor"))
                                .field("family", kind.toString())
                                .field("n", data.size()),
                        penalized ? "without the penalty" : "")
                .field("penalized", penalized)
                .field("aic", aic)
                .line("AIC", String.format(Locale.ROOT, "%,.2f", aic), "lower is better")
                .caveats(data.caveats());
        return addEnding(report, dfGiven ? "given" : "fitted");
    }

    Report of() {
        return addEnding(
                        addParameters(
                                Report.titled("Fit of the " + kind + " family").field("family", kind.toString()), ""),
                        "")
                .qualifiedBy(fit);
    }

    private Report addParameters(Report report, String likelihoodRemark) {
        SkewModel model = fit.model();
        return report.field("columns", names(model))
                .field("location", model.location())
                .field("dispersion", model.dispersion())
                .field("skewness", model.skewness())
                .field("df", model.degreesOfFreedom())
                .field("log_likelihood", fit.logLikelihood())
                .line("log-likelihood", String.format(Locale.ROOT, "%,.2f", fit.logLikelihood()), likelihoodRemark);
    }

    private Report addEnding(Report report, String dfOrigin) {
        report.show("converged", "converged", fit.converged());
        if (kind.hasDegreesOfFreedom()) {
            report.line("degrees of freedom", Wording.estimate(fit.model().degreesOfFreedom()), dfOrigin);
        }
        return report.table(estimates())
                .model(() -> SkewModelFile.toJson(fit.model()))
                .finding(finding());
    }

    private String finding() {
        return fit.converged()
                ? "These are the parameters of the highest maximum found."
                : "The search found no maximum, so these parameters are only where it stopped.";
    }

    private ResultTable estimates() {
        SkewModel model = fit.model();
        double[][] dispersion = model.dispersion();
        return new Factors(names(model))
                .table()
                .column("location", model.location())
                .column("skewness", model.skewness())
                .column("scale", j -> Math.sqrt(dispersion[j][j]));
    }

    static Report addEnds(Report report, ParameterIntervals intervals) {
        Map<String, List<Interval>> byName = new LinkedHashMap<>();
        byName.put("skewness", intervals.skewness());
        byName.put("location", intervals.location());
        byName.put("scale", intervals.scale());
        byName.forEach(
                (name, ends) -> report.field(name + "_lower", lower(ends)).field(name + "_upper", upper(ends)));
        return report.field("df_lower", intervals.degreesOfFreedom().lower())
                .field("df_upper", intervals.degreesOfFreedom().upper())
                .qualifiedBy(intervals);
    }

    public void addIntervals(Report report, ParameterIntervals intervals, double confidence) {
        SkewModel model = fit.model();
        addEnds(report, intervals);
        String shown = kind.isSkewed() ? "skewness" : "location";
        List<Interval> ends = kind.isSkewed() ? intervals.skewness() : intervals.location();
        report.table(estimates().column(shown + "_lower", lower(ends)).column(shown + "_upper", upper(ends)));
        Interval freedom = intervals.degreesOfFreedom();
        String percent = Wording.number(100 * confidence) + "%";
        if (kind.hasDegreesOfFreedom() && !dfGiven) {
            report.line(
                    "their interval",
                    Wording.number(freedom.lower(), 3) + " to " + Wording.number(freedom.upper(), 3),
                    "");
        }
        report.field("confidence", confidence)
                .line("confidence", percent, "for each interval on its own, by a parametric bootstrap")
                .chart(() -> Chart.intervals(
                        "The " + shown + ", with " + percent + " intervals",
                        shown,
                        "factor",
                        model.names(),
                        kind.isSkewed() ? model.skewness() : model.location(),
                        lower(ends),
                        upper(ends)));
    }

    private static double[] lower(List<Interval> intervals) {
        return Vectors.ofEach(intervals, Interval::lower);
    }

    private static double[] upper(List<Interval> intervals) {
        return Vectors.ofEach(intervals, Interval::upper);
    }

    public Report addTests(Report report, List<SkewnessTest> tests) {
        Factors factors = new Factors(names(fit.model()));
        SkewnessTest strongest = tests.get(0);
        report.field(
                        "skewness_tests",
                        tests.stream()
                                .map(test -> Report.members(
                                        "columns",
                                        test.factors().stream()
                                                .map(factors::name)
                                                .toList(),
                                        "statistic",
                                        test.statistic(),
                                        "p_value",
                                        test.pValue(),
                                        "adjusted_p_value",
                                        test.adjustedPValue()))
                                .toList())
                .estimate(
                        "skewness_p_value",
                        "p-value of no skewness",
                        strongest.adjustedPValue(),
                        "Bonferroni, over " + Wording.count(tests.size(), "subset"));
        return report.finding(finding()
                + (strongest.adjustedPValue() > 0.05
                        ? " The data show no skewness at the 5% level."
                        : " The data are skewed at the 5% level, most clearly in "
                                + strongest.factors().stream()
                                        .map(factors::name)
                                        .collect(Collectors.joining(", ")) + "."));
    }

    public static List<Chart> quantilePlots(SkewModel model, SeriesView data, Execution execution) {
        MarginCheck check = MarginCheck.of(model, data.rows(), execution);
        return Lists.of(Math.min(MOST_PLOTS, model.dimension()), j -> {
            double[] expected = check.expected(j);
            return Chart.titled(
                            "Q-Q plot of " + data.names().get(j),
                            "quantile of the model, from " + Wording.count(check.draws(), "draw"),
                            "observed")
                    .dashed("perfect fit", expected, expected)
                    .points("rows", expected, check.observed(j))
                    .caption("Points below the line at the left are falls worse than the model expects.");
        });
    }

    public static Report scenario(
            SkewModel model, Portfolio portfolio, double level, FactorLimits limits, List<Caveat> ofHoldings) {
        Factors factors = new Factors(names(model));
        Report report = Report.titled("The most likely loss scenario under a " + model.family() + " model")
                .field("columns", factors.names())
                .field("method", model.family().toString())
                .show("loss_level", "loss level", level)
                .caveats(ofHoldings);
        Scenario scenario = model.mostLikelyScenario(portfolio, level, limits);
        Scenarios.underModel(report, model, portfolio, level, scenario.move());
        Scenarios.addLimits(
                report.estimate(
                        "mahalanobis", "Mahalanobis distance", scenario.mahalanobis(), "from the model's location"),
                factors,
                scenario.atLimits(),
                !limits.isEmpty());
        report.qualifiedBy(scenario)
                .field("scenario", scenario.move())
                .show(
                        "scenario_loss",
                        "loss in the scenario",
                        portfolio.loss(scenario.move()),
                        scenario.binding() ? "" : "the model's mode already loses enough");
        return EstimateReports.describe(report, factors, scenario.move(), Optional.of(portfolio), level, List.of());
    }
}
