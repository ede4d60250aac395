package org.ordstat.multitest.describe;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.multitest.screen.ScreenedFeatures;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Truths;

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
        long byMaxT = Arrays.stream(maxT).filter(p -> p <= procedure.alpha()).count();
        report.show("m", "features", result.discoveries().hypotheses())
                .field("levels", result.levels())
                .field("sizes", result.sizes())
                .line(
                        "difference",
                        result.levels().get(0) + " less " + result.levels().get(1),
                        result.sizes().get(0)
                                + (!result.isPaired()
                                        ? " against " + result.sizes().get(1) + " samples"
                                        : " pairs"))
                .show("relabellings", "relabellings", result.relabellings(), result.isExact() ? "all" : "random")
                .show("global_p", "p-value of no difference", result.globalPValue())
                .show("correlation", "correlation of the features", result.correlation(), "the rho to plan with")
                .show("rejections", "rejected", result.adjustment().rejections(), procedure.title())
                .show("max_t_rejections", "rejected by max-T", byMaxT, "family-wise")
                .show("level", "level of the thresholds", result.level())
                .field("difference", result.differences())
                .field("statistic", result.statistics())
                .field("p_value", result.pValues())
                .field("adjusted", result.adjustment().adjusted())
                .field("max_t", maxT)
                .field(
                        "rejected",
                        new Truths(
                                maxT.length,
                                row -> Double.isNaN(maxT[row])
                                        ? null
                                        : result.adjustment().isRejected(row)))
                .table(() -> claims.topLists(names, columns(result)));
        return report.finding(choice.claim(claims, report, "features"))
                .charts(() ->
                        List.of(ScreenCharts.volcano(result, names), claims.chart(), ScreenCharts.quantiles(result)))
                .qualifiedBy(result);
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
