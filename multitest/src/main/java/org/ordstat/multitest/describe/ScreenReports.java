package org.ordstat.multitest.describe;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.multitest.screen.RowStatistic;
import org.ordstat.multitest.screen.ScreenedFeatures;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.description.Positions;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Truths;
import org.ordstat.spi.description.Wording;

/** A screen of an expression matrix. */
public final class ScreenReports {
    private ScreenReports() {}

    public static Report addTo(
            Report report,
            ScreenedFeatures result,
            IntFunction<@Nullable Object> names,
            Claims.Choice choice,
            double gamma) {
        Claims claims = new Claims(result.discoveries(), gamma);
        Procedure procedure = result.adjustment().procedure();
        double[] maxT = result.maxT();
        long byMaxT = Vectors.count(maxT, p -> p <= procedure.alpha());
        int[] rows = listedRows(result);
        if (result.isOfCounts()) {
            report.field("rows", Positions.of(rows));
        }
        report.show("m", "features", result.discoveries().hypotheses())
                .field("levels", result.levels())
                .field("sizes", result.sizes())
                .field("test", Wording.word(result.test()))
                .line("difference", difference(result), samples(result))
                .with(lead -> result.covariates().isEmpty() ? lead : lead.line("allowing for", result.covariates(), ""))
                .show("relabellings", "relabellings", result.relabellings(), result.isExact() ? "all" : "random")
                .estimate("global_p", "p-value of no difference", result.globalPValue())
                .estimate(
                        "correlation",
                        "correlation of the features",
                        result.correlation(),
                        "on average; give it as rho when planning a study")
                .show("rejections", "rejected", result.adjustment().rejections(), procedure.title())
                .show("max_t_rejections", "rejected by max-T", byMaxT, "family-wise")
                .estimate(
                        "level",
                        "level of the thresholds",
                        result.level(),
                        "calibrated by the relabellings, for the bounds")
                .field("difference", Vectors.pick(result.differences(), rows))
                .field("statistic", Vectors.pick(result.statistics(), rows))
                .field("p_value", Vectors.pick(result.pValues(), rows))
                .field("adjusted", Vectors.pick(result.adjustment().adjusted(), rows))
                .field("max_t", Vectors.pick(maxT, rows))
                .field(
                        "rejected",
                        new Truths(
                                rows.length,
                                place -> Double.isNaN(maxT[rows[place]])
                                        ? null
                                        : result.adjustment().isRejected(rows[place])))
                .table(() -> claims.topLists(names, columns(result)));
        return report.finding(choice.claim(claims, report, "features"))
                .charts(() -> List.of(
                        ScreenCharts.volcano(result, names, choice.marked()),
                        claims.chart(),
                        ScreenCharts.quantiles(result)))
                .qualifiedBy(result);
    }

    /** The rows that JSON's arrays have: all, or of counts those that were tested. */
    public static int[] listedRows(ScreenedFeatures result) {
        double[] pValues = result.pValues();
        return Indices.where(pValues.length, row -> !result.isOfCounts() || !Double.isNaN(pValues[row]));
    }

    /** Such as "Moderated F". */
    public static String title(ScreenedFeatures result) {
        boolean several = result.levels().size() > 2;
        return (result.test() == RowStatistic.MODERATED
                        ? "Moderated"
                        : several ? "Fisher's" : result.isPaired() ? "Paired" : "Student's")
                + (several ? " F" : " t");
    }

    static String difference(ScreenedFeatures result) {
        List<String> levels = result.levels();
        return levels.isEmpty()
                ? "slope in " + result.tested()
                : levels.size() == 2
                        ? levels.get(0) + " minus " + levels.get(1)
                        : "highest minus lowest of " + Wording.names(levels);
    }

    private static String samples(ScreenedFeatures result) {
        List<Integer> sizes = result.sizes();
        return result.isPaired() && sizes.size() == 2 && sizes.get(0).equals(sizes.get(1))
                ? sizes.get(0) + " pairs"
                : sizes.stream().map(Object::toString).collect(Collectors.joining(" against ")) + " samples";
    }

    private static Map<String, double[]> columns(ScreenedFeatures result) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        columns.put("difference", result.differences());
        columns.put("statistic", result.statistics());
        columns.put("p_value", result.pValues());
        columns.put("adjusted", result.adjustment().adjusted());
        columns.put("max_t", result.maxT());
        return columns;
    }
}
