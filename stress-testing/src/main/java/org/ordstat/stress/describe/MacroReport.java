package org.ordstat.stress.describe;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.SeriesView;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;
import org.ordstat.stress.reverse.MacroScenario;

/** A macro stress. */
public final class MacroReport {
    private MacroReport() {}

    /** {@code dfOrigin} says where ν is from, and {@code checked} holds a scenario to test, or none. */
    public static Report of(MacroScenario result, double confidence, String dfOrigin, List<double[]> checked) {

        SeriesView data = result.series();
        Factors factors = new Factors(data.names());
        int stressed = result.stressed();
        Intervals intervals = Intervals.of(factors, result.region(), confidence);
        Report report = Report.titled("Macro stress of " + factors.name(stressed))
                .field("columns", factors.names())
                .show("lags", "lags", data.size() - result.residuals().length)
                .show(
                        "tail_count",
                        "residuals in the tail",
                        result.tail().length,
                        "of " + Wording.count(result.residuals().length))
                .estimate("df", "degrees of freedom", result.degreesOfFreedom(), dfOrigin)
                .field("forecast", result.forecast())
                .field("residual_scenario", result.residualScenario())
                .field("scenario", result.scenario())
                .caveats(data.caveats())
                .assumes(data.assumes())
                .qualifiedBy(result);
        intervals.addDependence(report);
        intervals.addTo(report, "The stressed period", "value");
        ResultTable rows = intervals.addTo(factors.table()
                .column("forecast", result.forecast())
                .column("shock", result.residualScenario())
                .column("scenario", result.scenario()));
        String finding = "Given a shock of " + Wording.number(result.level()) + " or beyond, " + factors.name(stressed)
                + " most likely comes to " + Wording.number(result.scenario()[stressed], 3) + " in the period after "
                + data.label(data.size() - 1) + ", against a forecast of "
                + Wording.number(result.forecast()[stressed], 3) + ".";
        for (double[] point : checked) {
            rows.column("checked", point);
            finding += verdict(report, intervals, point);
        }
        PairPlots plots = new PairPlots(
                intervals, outcomes(result.residuals(), result.forecast()), outcomes(result.tail(), result.forecast()));
        List<Integer> order = IntStream.concat(IntStream.of(stressed), IntStream.range(0, factors.size()))
                .distinct()
                .boxed()
                .toList();
        return report.table(rows)
                .finding(finding)
                .charts(() -> PairPlots.leading(order).stream()
                        .map(
                                two -> plots.of(two)
                                        .highlights(
                                                "checked scenario",
                                                PairPlots.column(checked, two[0]),
                                                PairPlots.column(checked, two[1]))
                                        .caption(
                                                "Each dot is the forecast plus one past residual; the small red ones are in the tail. The dashed lines cross at the scenario, and the curves are its confidence regions."))
                        .toList());
    }

    private static String verdict(Report report, Intervals intervals, double[] point) {
        report.caveats(intervals.region().jointCaveats());
        double p = Intervals.addTest(report, "check", intervals.region().test(point));
        String outside = intervals.namesWhere(j -> !intervals.byFactor().get(j).contains(point[j]));
        return " The checked scenario lies " + (p < 1 - intervals.confidence() ? "outside" : "inside") + " the joint "
                + intervals.percent() + " region, and "
                + (outside.isEmpty() ? "inside every interval." : "outside the interval of " + outside + ".");
    }

    private static List<double[]> outcomes(double[][] residuals, double[] forecast) {
        return Stream.of(residuals)
                .map(row -> Vectors.of(row.length, j -> forecast[j] + row[j]))
                .toList();
    }
}
