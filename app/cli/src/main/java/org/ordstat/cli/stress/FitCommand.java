package org.ordstat.cli.stress;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.SeriesInput;
import org.ordstat.cli.shell.Takes;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
import org.ordstat.spi.files.WholeFile;
import org.ordstat.stress.likelihood.Interval;
import org.ordstat.stress.skew.Family;
import org.ordstat.stress.skew.FittedModel;
import org.ordstat.stress.skew.MarginCheck;
import org.ordstat.stress.skew.ParameterIntervals;
import org.ordstat.stress.skew.SkewFit;
import org.ordstat.stress.skew.SkewModel;
import org.ordstat.stress.skew.SkewModelFile;
import org.ordstat.stress.skew.SkewnessTest;
import org.ordstat.tables.series.Observations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fit",
        description = "Fit an elliptical or skew model by maximum likelihood.",
        footer = "  ordstat stress fit examples/data/fund-returns.csv --family skew-t --test-skewness")
final class FitCommand extends ReportingCommand {

    private static final int MOST_PLOTS = 6;

    @Parameters(paramLabel = "FILE", description = LossOptions.FILE)
    Path file;

    @Option(names = "--family", required = true, paramLabel = "F", description = "normal, t, skew-normal or skew-t.")
    String family;

    @Option(names = "--df", paramLabel = "NU", description = "Hold the degrees of freedom at this value.")
    @Nullable
    Double df;

    @Option(names = "--penalized", description = "Subtract the penalty that keeps the skewness finite.")
    boolean penalized;

    @Option(names = "--test-skewness", description = "Add likelihood-ratio tests of every subset of the factors.")
    boolean testSkewness;

    @Option(
            names = "--bootstrap",
            paramLabel = "B",
            description = "Add intervals for the parameters, from so many samples.")
    @Nullable
    Integer bootstrap;

    @Option(names = "--confidence", paramLabel = "C", description = "Of those intervals. Default: 0.95.")
    double confidence = 0.95;

    @Takes(Takes.Kind.OUTPUT)
    @Option(names = "--save", paramLabel = "FILE", description = "Write the model there, for --model.")
    @Nullable
    Path save;

    @Mixin
    SeriesInput input;

    @Override
    protected Report run(Invocation invocation) {
        Optional<Path> target = Optional.ofNullable(save).map(invocation::output);
        Family kind = Family.named(family);
        SkewFit procedure = SkewFit.of(kind).withExecution(invocation.execution());
        procedure = df == null ? procedure : procedure.withDegreesOfFreedom(df);
        procedure = penalized ? procedure.withPenalty() : procedure;
        Observations data = input.read(invocation, file);
        Factors factors = new Factors(data.names());
        FittedModel fit = procedure.fit(data.rows());
        SkewModel model = fit.model().withNames(data.names());

        Report report = Report.titled("Fit of the " + kind + " family to " + Wording.count(data.size(), "row") + " of "
                        + Wording.count(factors.size(), "factor"))
                .field("family", kind.toString())
                .field("n", data.size())
                .field("columns", data.names())
                .field("location", model.location())
                .field("dispersion", model.dispersion())
                .field("skewness", model.skewness())
                .field("df", model.degreesOfFreedom())
                .field("log_likelihood", fit.logLikelihood())
                .field("penalized", penalized)
                .line(
                        "log-likelihood",
                        String.format(Locale.ROOT, "%,.2f", fit.logLikelihood()),
                        penalized ? "without the penalty" : "")
                .field("aic", procedure.aic(fit))
                .line("AIC", String.format(Locale.ROOT, "%,.2f", procedure.aic(fit)), "lower is better")
                .show("converged", "converged", fit.converged());
        if (kind.hasDegreesOfFreedom()) {
            report.line("degrees of freedom", model.degreesOfFreedom(), df == null ? "fitted" : "given");
        }
        String finding = fit.converged()
                ? "These are the parameters of the highest maximum found."
                : "The search found no maximum, so these parameters are only where it stopped.";
        if (testSkewness) {
            finding += addTests(report, factors, procedure.testSkewness(data.rows()));
            report.caveats(procedure.skewnessCaveats(data.rows()));
        }
        double[][] dispersion = model.dispersion();
        ResultTable estimates = factors.table()
                .column("location", model.location())
                .column("skewness", model.skewness())
                .column("scale", j -> Math.sqrt(dispersion[j][j]));
        if (bootstrap != null) {
            addIntervals(
                    report, estimates, model, kind, procedure.bootstrap(data.rows(), model, bootstrap, confidence));
        }
        target.ifPresent(path -> WholeFile.write(path, out -> out.write(SkewModelFile.toJson(model))));
        return report.table(estimates)
                .model(() -> SkewModelFile.toJson(model))
                .charts(() -> quantilePlots(model, data, invocation.execution().seed()))
                .caveats(data.caveats())
                .qualifiedBy(fit)
                .finding(finding);
    }

    private void addIntervals(
            Report report, ResultTable table, SkewModel model, Family kind, ParameterIntervals intervals) {
        Map<String, List<Interval>> byName = new LinkedHashMap<>();
        byName.put("skewness", intervals.skewness());
        byName.put("location", intervals.location());
        byName.put("scale", intervals.scale());
        byName.forEach(
                (name, ends) -> report.field(name + "_lower", lower(ends)).field(name + "_upper", upper(ends)));
        String shown = kind.isSkewed() ? "skewness" : "location";
        List<Interval> ends = kind.isSkewed() ? intervals.skewness() : intervals.location();
        table.column(shown + "_lower", lower(ends)).column(shown + "_upper", upper(ends));
        Interval freedom = intervals.degreesOfFreedom();
        String percent = Wording.number(100 * confidence) + "%";
        if (kind.hasDegreesOfFreedom() && df == null) {
            report.line(
                    "their interval",
                    Wording.number(freedom.lower(), 3) + " to " + Wording.number(freedom.upper(), 3),
                    "");
        }
        report.field("df_lower", freedom.lower())
                .field("df_upper", freedom.upper())
                .field("confidence", confidence)
                .line("confidence", percent, "for each interval on its own, by a parametric bootstrap")
                .chart(() -> Chart.intervals(
                        "The " + shown + ", with " + percent + " intervals",
                        shown,
                        "factor",
                        model.names(),
                        kind.isSkewed() ? model.skewness() : model.location(),
                        lower(ends),
                        upper(ends)))
                .qualifiedBy(intervals);
    }

    private static double[] lower(List<Interval> intervals) {
        return intervals.stream().mapToDouble(Interval::lower).toArray();
    }

    private static double[] upper(List<Interval> intervals) {
        return intervals.stream().mapToDouble(Interval::upper).toArray();
    }

    private static String addTests(Report report, Factors factors, List<SkewnessTest> tests) {
        SkewnessTest strongest = tests.get(0);
        report.field(
                        "skewness_tests",
                        tests.stream()
                                .map(test -> {
                                    Map<String, Object> fields = new LinkedHashMap<>();
                                    fields.put(
                                            "columns",
                                            test.factors().stream()
                                                    .map(factors::name)
                                                    .toList());
                                    fields.put("statistic", test.statistic());
                                    fields.put("p_value", test.pValue());
                                    fields.put("adjusted_p_value", test.adjustedPValue());
                                    return fields;
                                })
                                .toList())
                .show(
                        "skewness_p_value",
                        "p-value of no skewness",
                        strongest.adjustedPValue(),
                        "Bonferroni, over " + Wording.count(tests.size(), "subset"));
        return strongest.adjustedPValue() > 0.05
                ? " The data show no skewness at the 5% level."
                : " The data are skewed at the 5% level, most clearly in "
                        + strongest.factors().stream().map(factors::name).collect(Collectors.joining(", ")) + ".";
    }

    private static List<Chart> quantilePlots(SkewModel model, Observations data, long seed) {
        MarginCheck check = MarginCheck.of(model, data.rows(), seed);
        return IntStream.range(0, Math.min(MOST_PLOTS, model.dimension()))
                .mapToObj(j -> {
                    double[] expected = check.expected(j);
                    return Chart.titled(
                                    "Q-Q plot of " + data.names().get(j),
                                    "quantile of the model, from " + Wording.count(check.draws(), "draw"),
                                    "observed")
                            .dashed("perfect fit", expected, expected)
                            .points("rows", expected, check.observed(j))
                            .caption("Points below the line at the left are falls worse than the model expects.");
                })
                .toList();
    }
}
