package org.ordstat.homogeneity.describe;

import java.util.List;
import org.ordstat.homogeneity.demix.CorrectedMixture;
import org.ordstat.homogeneity.demix.Correction;
import org.ordstat.homogeneity.demix.DemixedVariable;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;

/** A demixing. {@code alpha} is its level in words, such as 5%. */
public final class DemixReports {
    public static final String TITLE = "Kolmogorov-Smirnov demixing";

    private DemixReports() {}

    public static Report addTo(Report report, CorrectedMixture mixture, SampleNames pair, String alpha) {
        report.estimate("shrinkage", "shrinkage", mixture.shrinkage(), "the most weight that y can keep")
                .estimate("ks_distance", "distance", mixture.ksDistance())
                .estimate("radius", "radius of the band", mixture.radius())
                .field("rejected", mixture.rejected())
                .charts(() -> DemixCharts.of(mixture, pair))
                .qualifiedBy(mixture)
                .finding(finding(mixture, pair, alpha));
        mixture.correction().ifPresent(correction -> describe(correction, report));
        return report.table(() -> correctionTable(mixture));
    }

    public static Report withDraws(Report report, double[] sample) {
        return report.field("sample", sample)
                .table(ResultTable.ofRows(sample.length).column("value", sample).shownInText());
    }

    public static String title(List<DemixedVariable> results) {
        return TITLE + " of " + Wording.count(results.size(), "variable");
    }

    public static Report addEach(Report report, List<DemixedVariable> results, SampleNames pair, String alpha) {
        long rejected =
                results.stream().filter(DemixedVariable::rejectedAmongAll).count();
        long alone = results.stream().filter(DemixedVariable::rejected).count();
        report.field("rejected", rejected > 0);
        return ByColumn.addTo(
                        report,
                        results,
                        results.stream()
                                .map(result -> Report.members(
                                        "name",
                                        result.name(),
                                        "shrinkage",
                                        result.shrinkage(),
                                        "ks_distance",
                                        result.ksDistance(),
                                        "radius",
                                        result.radius(),
                                        "rejected",
                                        result.rejected(),
                                        "correction_mean",
                                        result.correctionMean(),
                                        "correction_sd",
                                        result.correctionSd()))
                                .toList())
                .chart(() -> Chart.dots(
                        "The most weight that y can keep",
                        "shrinkage",
                        "variable",
                        results.stream().map(DemixedVariable::name).toList(),
                        Vectors.ofEach(results, DemixedVariable::shrinkage)))
                .finding((rejected == 0
                                ? pair.yName() + " is not shown to differ from " + pair.xName() + " in any one variable"
                                : pair.yName() + " does not fit " + pair.xName() + " in " + Wording.count(rejected)
                                        + " of the variables")
                        + ", at the " + alpha + " level for all of them together."
                        + (alone > rejected
                                ? " Taken one at a time, " + Wording.count(alone) + " would be rejected."
                                : "")
                        + (rejected == 0
                                ? ""
                                : " The worst is " + results.get(0).name() + ", where at least "
                                        + Wording.percent(1 - results.get(0).shrinkage())
                                        + " of it must be replaced."));
    }

    private static void describe(Correction correction, Report report) {
        report.field(
                        "correction",
                        Report.members(
                                "mean",
                                correction.mean(),
                                "sd",
                                correction.sd(),
                                "support",
                                correction.support(),
                                "mass",
                                correction.mass()))
                .line("mean of the correction", correction.mean(), "sd " + Wording.number(correction.sd()));
    }

    private static ResultTable correctionTable(CorrectedMixture mixture) {
        double[] support = mixture.correction().map(Correction::support).orElse(new double[0]);
        return ResultTable.ofRows(support.length)
                .column("value", support)
                .column("mass", mixture.correction().map(Correction::mass).orElse(new double[0]));
    }

    private static String finding(CorrectedMixture mixture, SampleNames pair, String alpha) {
        String level = " at the " + alpha + " level";
        return mixture.correction()
                .map(correction -> pair.yName() + " does not fit " + pair.xName() + level + ". At least "
                        + Wording.number(100 * (1 - mixture.shrinkage()), 3) + "% of it must be replaced, mostly by "
                        + bulk(correction)
                        + ". The correction shows only where the band is left, so the true share may be much larger.")
                .orElse(pair.yName() + " fits " + pair.xName() + level + ", and needs no correction.");
    }

    private static String bulk(Correction correction) {
        String low = Wording.number(correction.quantile(0.1));
        String high = Wording.number(correction.quantile(0.9));
        return low.equals(high) ? "the value " + low : "values from " + low + " to " + high;
    }
}
