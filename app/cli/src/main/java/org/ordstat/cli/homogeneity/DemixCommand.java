package org.ordstat.cli.homogeneity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.homogeneity.demix.CorrectedMixture;
import org.ordstat.homogeneity.demix.Correction;
import org.ordstat.homogeneity.demix.DemixedVariable;
import org.ordstat.homogeneity.demix.Demixing;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
import org.ordstat.spi.description.Sentence;
import org.ordstat.tables.series.Observations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "demix",
        description = "Find how much of a simulated sample fits the observed one, and what it lacks.",
        footer = "  ordstat homogeneity demix examples/data/energies.csv --group source")
final class DemixCommand extends ReportingCommand {
    @Mixin
    SampleOptions samples;

    @Option(names = "--alpha", paramLabel = "A", description = "The level of the band. Default: 0.05.")
    double alpha = 0.05;

    @Option(
            names = "--critical",
            paramLabel = "LAW",
            description = "asymptotic (default), Kolmogorov's limit; or finite, the exact one-sample law.")
    Demixing.Critical critical = Demixing.Critical.ASYMPTOTIC;

    @Option(
            names = "--sample",
            paramLabel = "N",
            description = "Draw N values from the corrected mixture. They replace the correction as the main table.")
    @Nullable
    Integer draws;

    @Mixin
    VariablesOption many;

    @Override
    protected Report run(Invocation invocation) {
        Demixing demixing = Demixing.of(critical).withAlpha(alpha).withExecution(invocation.execution());
        if (draws != null && !many.names.isEmpty()) {
            throw Sentence.refusal("{sample} draws one variable, so it does not go with {columns}.");
        }
        SamplePair pair = samples.read(invocation, many.names, Observations::of);
        if (!many.names.isEmpty()) {
            return ofEach(demixing.demixEach(pair.variables), pair);
        }
        CorrectedMixture mixture = demixing.demix(pair.x, pair.y);
        Report report = pair.report("Kolmogorov-Smirnov demixing")
                .show("shrinkage", "shrinkage", mixture.shrinkage(), "the most weight that y can keep")
                .show("ks_distance", "distance", mixture.ksDistance())
                .show("radius", "radius of the band", mixture.radius())
                .field("rejected", mixture.rejected())
                .charts(() -> DemixCharts.of(mixture, pair))
                .qualifiedBy(mixture)
                .finding(finding(mixture, pair));
        mixture.correction().ifPresent(correction -> describe(correction, report));
        if (draws == null) {
            return report.table(() -> correctionTable(mixture));
        }
        double[] sample = mixture.sample(draws);
        return report.field("sample", sample)
                .table(ResultTable.ofRows(sample.length).column("value", sample).shownInText());
    }

    private Report ofEach(List<DemixedVariable> results, SamplePair pair) {
        List<Map<String, @Nullable Object>> fields = new ArrayList<>();
        for (DemixedVariable result : results) {
            Map<String, @Nullable Object> row = new LinkedHashMap<>();
            row.put("name", result.name());
            row.put("shrinkage", result.shrinkage());
            row.put("ks_distance", result.ksDistance());
            row.put("radius", result.radius());
            row.put("rejected", result.rejected());
            row.put("correction_mean", result.correctionMean());
            row.put("correction_sd", result.correctionSd());
            fields.add(row);
        }
        long rejected = results.stream().filter(DemixedVariable::rejected).count();
        double[] shrinkages =
                results.stream().mapToDouble(DemixedVariable::shrinkage).toArray();
        double[] none =
                DoubleStream.generate(() -> Double.NaN).limit(results.size()).toArray();
        return pair.report(
                        "Kolmogorov-Smirnov demixing of " + Wording.count(results.size(), "variable"), results, fields)
                .chart(() -> Chart.intervals(
                        "The most weight that y can keep",
                        "shrinkage",
                        "variable",
                        results.stream().map(DemixedVariable::name).toList(),
                        shrinkages,
                        none,
                        none))
                .finding(pair.yName + " does not fit " + pair.xName + " in " + Wording.count(rejected)
                        + " of the variables, each at the " + Wording.percent(alpha) + " level."
                        + (rejected == 0
                                ? ""
                                : " The worst is " + results.get(0).name() + ", where at least "
                                        + Wording.percent(1 - shrinkages[0]) + " of it must be replaced."));
    }

    private static void describe(Correction correction, Report report) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("mean", correction.mean());
        fields.put("sd", correction.sd());
        fields.put("support", correction.support());
        fields.put("mass", correction.mass());
        report.field("correction", fields)
                .line("mean of the correction", correction.mean(), "sd " + Wording.number(correction.sd()));
    }

    private static ResultTable correctionTable(CorrectedMixture mixture) {
        double[] support = mixture.correction().map(Correction::support).orElse(new double[0]);
        return ResultTable.ofRows(support.length)
                .column("value", support)
                .column("mass", mixture.correction().map(Correction::mass).orElse(new double[0]));
    }

    private String finding(CorrectedMixture mixture, SamplePair pair) {
        String level = " at the " + Wording.percent(alpha) + " level";
        return mixture.correction()
                .map(correction -> pair.yName + " does not fit " + pair.xName + level + ". At least "
                        + Wording.number(100 * (1 - mixture.shrinkage()), 3) + "% of it must be replaced, mostly by "
                        + bulk(correction)
                        + ". The correction shows only where the band is left, so the true share may be much larger.")
                .orElse(pair.yName + " fits " + pair.xName + level + ", and needs no correction.");
    }

    private static String bulk(Correction correction) {
        String low = Wording.number(correction.quantile(0.1));
        String high = Wording.number(correction.quantile(0.9));
        return low.equals(high) ? "the value " + low : "values from " + low + " to " + high;
    }
}
