package org.ordstat.stress.describe;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;
import org.ordstat.stress.reverse.HorizonRisk;

/** The shortfall over several periods. */
public final class HorizonReport {
    /** The tail's curve has a point for each step of this size in the number of sums beyond it. */
    private static final double STEP = 1.05;

    private HorizonReport() {}

    /** {@code source} says what was drawn. */
    public static Report of(HorizonRisk risk, String source) {
        Ledger ledger = Ledger.of(risk.history());
        int periods = risk.periods();
        OptionalDouble quantile = risk.quantile();
        Factors factors = ledger.factors();
        double[] sums = risk.losses();
        Report report = Report.titled("Expected shortfall over " + Wording.count(periods, "period"))
                .field("horizon", periods)
                .field("value_at_risk", quantile.isEmpty() ? null : risk.valueAtRisk())
                .field("loss_level", risk.valueAtRisk())
                .field("loss_level_error", risk.valueAtRiskError())
                .line(
                        quantile.isEmpty() ? "loss level" : "value at risk",
                        factors.amount(risk.valueAtRisk()),
                        quantile.isEmpty() ? "" : "simulation error " + factors.amount(risk.valueAtRiskError()))
                .field("expected_shortfall", risk.expectedShortfall())
                .field("expected_shortfall_error", risk.expectedShortfallError())
                .line(
                        "expected shortfall",
                        factors.amount(risk.expectedShortfall()),
                        "simulation error " + factors.amount(risk.expectedShortfallError()))
                .show("draws", "simulated sums", sums.length, source)
                .field("mes", risk.meanFalls());
        ResultTable table = factors.table().column("mes", risk.meanFalls());
        Optional<Contributions> parts = risk.contributions().map(values -> new Contributions(factors, values));
        parts.ifPresent(held -> held.addTo(report));
        return ledger.addTo(report)
                .qualifiedBy(risk)
                .table(parts.map(held -> held.addTo(table)).orElse(table))
                .chart(() -> tail(factors, sums, risk))
                .finding((quantile.isEmpty()
                                ? "Stretches of " + Wording.count(periods, "period") + " that lose "
                                        + factors.amount(risk.valueAtRisk()) + " or more"
                                : "The worst " + Wording.percent(1 - quantile.getAsDouble()) + " of the stretches of "
                                        + Wording.count(periods, "period"))
                        + " lose " + factors.amount(risk.expectedShortfall()) + " on average."
                        + parts.map(Contributions::finding).orElse(""));
    }

    private static Chart tail(Factors factors, double[] sorted, HorizonRisk risk) {
        int[] beyond = IntStream.iterate(sorted.length / 2, count -> count >= 10, count -> (int) (count / STEP))
                .toArray();
        return Chart.titled("The probability of losing more", factors.axis("loss"), "probability")
                .logY()
                .line(
                        "simulated",
                        factors.shown(Vectors.at(beyond, count -> sorted[sorted.length - count])),
                        Vectors.at(beyond, count -> (double) count / sorted.length))
                .verticalMarks("loss level", factors.shown(risk.valueAtRisk()));
    }
}
