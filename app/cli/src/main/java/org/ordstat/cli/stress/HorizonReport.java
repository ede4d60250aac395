package org.ordstat.cli.stress;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
import org.ordstat.stress.reverse.Horizon;
import org.ordstat.stress.reverse.HorizonRisk;

/** The result of {@code stress shortfall} over several periods. */
final class HorizonReport {
    /** The tail's curve has a point for each step of this size in the number of sums beyond it. */
    private static final double STEP = 1.05;

    private HorizonReport() {}

    static Report of(Invocation invocation, Path file, LossOptions losses, int periods) {
        Horizon plain = Horizon.of(periods).withExecution(invocation.execution());
        Optional<String> filter = losses.input.series.filter();
        Horizon horizon = filter.map(plain::withFilter).orElse(plain);
        Ledger ledger = losses.ledger(invocation, file, losses.input.series.unfiltered());
        Double quantile = losses.quantile;
        HorizonRisk risk = quantile == null
                ? horizon.beyond(ledger.history(), Objects.requireNonNull(losses.loss))
                : horizon.atQuantile(ledger.history(), quantile);
        Factors factors = ledger.factors();
        double[] sums = risk.losses();
        Report report = Report.titled("Expected shortfall over " + Wording.count(periods, "period"))
                .field("horizon", periods)
                .field("loss_level", risk.valueAtRisk())
                .field("loss_level_error", risk.valueAtRiskError())
                .line(
                        quantile == null ? "loss level" : "value at risk",
                        factors.amount(risk.valueAtRisk()),
                        quantile == null ? "" : "simulation error " + factors.amount(risk.valueAtRiskError()))
                .field("expected_shortfall", risk.expectedShortfall())
                .field("expected_shortfall_error", risk.expectedShortfallError())
                .line(
                        "expected shortfall",
                        factors.amount(risk.expectedShortfall()),
                        "simulation error " + factors.amount(risk.expectedShortfallError()))
                .show(
                        "draws",
                        "simulated sums",
                        sums.length,
                        filter.map(name -> "of residuals, through " + name + " from today")
                                .orElse("of whole rows"))
                .field("mes", risk.meanFalls());
        ResultTable table = factors.table().column("mes", risk.meanFalls());
        Optional<Contributions> parts = risk.contributions().map(values -> new Contributions(factors, values));
        parts.ifPresent(held -> held.addTo(report));
        return ledger.addTo(report)
                .qualifiedBy(risk)
                .table(parts.map(held -> held.addTo(table)).orElse(table))
                .chart(() -> tail(factors, sums, risk))
                .finding((quantile == null
                                ? "Stretches of " + Wording.count(periods, "period") + " that lose "
                                        + factors.amount(risk.valueAtRisk()) + " or more"
                                : "The worst " + Wording.percent(1 - quantile) + " of the stretches of "
                                        + Wording.count(periods, "period"))
                        + " lose " + factors.amount(risk.expectedShortfall()) + " on average."
                        + parts.map(Contributions::finding).orElse(""));
    }

    private static Chart tail(Factors factors, double[] sorted, HorizonRisk risk) {
        int[] beyond = IntStream.iterate(sorted.length / 2, count -> count >= 10, count -> (int) (count / STEP))
                .toArray();
        return Chart.titled("The chance of losing more", factors.axis("loss"), "chance")
                .logY()
                .line(
                        "simulated",
                        factors.shown(IntStream.of(beyond)
                                .mapToDouble(count -> sorted[sorted.length - count])
                                .toArray()),
                        IntStream.of(beyond)
                                .mapToDouble(count -> (double) count / sorted.length)
                                .toArray())
                .verticalMarks("loss level", factors.shown(risk.valueAtRisk()));
    }
}
