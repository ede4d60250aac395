package org.ordstat.stress.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.InputRows;
import org.ordstat.spi.description.Positions;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;
import org.ordstat.stress.backtest.BacktestResult;
import org.ordstat.stress.backtest.Monitor;
import org.ordstat.stress.backtest.ShortfallRatio;
import org.ordstat.stress.backtest.Zone;
import org.ordstat.stress.backtest.ZonedYear;
import org.ordstat.stress.likelihood.PointTest;

/** How a backtest is put to a reader. {@code tested} are the observations of its days. */
public record BacktestReport(Ledger ledger, List<Integer> tested, BacktestResult result) {
    private static final int MOST_NAMED = 5;

    /** By the level of the value at risk (MAR32.19). */
    private static final Map<Double, Integer> MOST_FOR_A_DESK = Map.of(0.99, 12, 0.975, 30);

    public static BacktestReport of(BacktestResult result) {
        return new BacktestReport(
                Ledger.of(result.history()),
                IntStream.of(result.periods()).boxed().toList(),
                result);
    }

    /** The opening, after which the caller says where the forecasts are from. */
    public Report lead() {
        return Report.titled("Backtest of the " + Wording.percent(result.quantile()) + " value at risk")
                .field("quantile", result.quantile());
    }

    public Report addTo(Report report, double confidence) {
        Optional<ShortfallRatio> ratio = result.shortfallRatio(confidence);
        ZonedYear last = result.lastYear();
        ZonedYear worst = result.worstYear();
        PointTest independence = result.independence();
        List<String> names = ledger.factors().names();
        report.field("columns", names)
                .line(
                        "book",
                        names.size() > MOST_NAMED ? Wording.count(names.size(), "holding") : String.join(", ", names),
                        "in " + ledger.data().tableName())
                .show("days", "days", result.days(), day(0) + " to " + day(result.days() - 1))
                .show(
                        "exceptions",
                        "exceptions",
                        result.exceptions(),
                        Wording.number(result.expected(), 3) + " expected")
                .field("expected", result.expected())
                .estimate(
                        "coverage_p",
                        "p-value of their number",
                        result.coverage().pValue(),
                        "Kupiec, exact")
                .field(
                        "independence",
                        Report.members("statistic", independence.statistic(), "p_value", independence.pValue()))
                .line("p-value of independence", Wording.estimate(independence.pValue()), "Christoffersen, exact")
                .show(
                        "zone",
                        result.quantile() == 0.99 ? "Basel zone" : "zone, by Basel's binomial rule",
                        name(last.zone()),
                        Wording.count(last.exceptions(), "exception") + " in the last "
                                + Wording.count(last.days(), "day"))
                .field("zone_exceptions", last.exceptions())
                .field(
                        "multiplier",
                        result.multiplier().isPresent() ? result.multiplier().getAsDouble() : null)
                .field("worst_zone", name(worst.zone()))
                .field("worst_exceptions", worst.exceptions());
        result.multiplier().ifPresent(factor -> report.line("multiplier of the capital", factor, ""));
        if (result.days() > last.days()) {
            report.line(
                    "at its worst",
                    name(worst.zone()),
                    worst.exceptions() + " in the " + worst.days() + " days to " + day(worst.last()));
        }
        Monitor monitor = result.monitor();
        OptionalInt alarm = monitor.alarm(confidence);
        report.field(
                        "monitor",
                        Report.members(
                                "p_value",
                                monitor.pValue(),
                                "alarm",
                                alarm.isPresent() ? Positions.of(alarm.getAsInt()) : null))
                .line(
                        "p-value of the monitor",
                        Wording.estimate(monitor.pValue()),
                        "may be read every day; "
                                + (alarm.isPresent() ? "alarm on " + dayNamed(alarm.getAsInt()) : "no alarm"));
        report.field("shortfall_ratio", ratio.map(ShortfallRatio::mean).orElse(null))
                .field(
                        "shortfall_ratio_lower",
                        ratio.map(found -> found.interval().lower()).orElse(null))
                .field(
                        "shortfall_ratio_upper",
                        ratio.map(found -> found.interval().upper()).orElse(null))
                .field("failed_fits", result.failedFits())
                .field(
                        "next",
                        result.next()
                                .map(next -> Report.members(
                                        "value_at_risk",
                                        next.valueAtRisk(),
                                        "expected_shortfall",
                                        next.expectedShortfall()))
                                .orElse(null));
        ratio.ifPresent(found -> report.line(
                "loss over shortfall",
                Wording.number(found.mean(), 3),
                result.exceptions() == 1
                        ? "on the one exception"
                        : "on the exceptions; " + Wording.percent(confidence) + " interval "
                                + Wording.number(found.interval().lower(), 3) + " to "
                                + Wording.number(found.interval().upper(), 3)));
        result.next()
                .ifPresent(next -> report.line(
                                "next value at risk",
                                ledger.factors().amount(next.valueAtRisk()),
                                "for the day after " + day(result.days() - 1))
                        .line("next expected shortfall", ledger.factors().amount(next.expectedShortfall()), ""));
        return report.table(table())
                .following(
                        InputRows.some(
                                ledger.data().tableName(),
                                () -> tested.stream()
                                        .mapToInt(ledger.data()::tableRow)
                                        .toArray()),
                        "table")
                .chart(this::lossChart)
                .chart(this::zoneChart)
                .chart(() -> monitorChart(monitor, confidence))
                .assumes(ledger.data().assumes())
                .qualifiedBy(result)
                .finding(finding(1 - confidence, ratio, alarm));
    }

    private String day(int index) {
        return ledger.data().label(tested.get(index));
    }

    private String dayNamed(int index) {
        return (ledger.data().hasDates() ? "" : "row ") + day(index);
    }

    private static String name(Zone zone) {
        return zone.name().toLowerCase(Locale.ROOT);
    }

    /** From the worst finding down. */
    private String finding(double alpha, Optional<ShortfallRatio> ratio, OptionalInt alarm) {
        String count = Wording.count(result.exceptions(), "exception") + " where "
                + Wording.number(result.expected(), 3) + " are due";
        String atLevel = "At the " + Wording.percent(alpha) + " level ";
        boolean covered = result.coverage().pValue() > alpha;
        boolean dependent = result.independence().pValue() <= alpha;
        ZonedYear last = result.lastYear();
        ZonedYear worst = result.worstYear();
        List<String> faults = new ArrayList<>();
        List<String> rest = new ArrayList<>();
        Integer most = MOST_FOR_A_DESK.get(result.quantile());
        if (most != null) {
            (last.exceptions() > most ? faults : rest)
                    .add("A desk fails above " + most + " exceptions in 250 days, and this one has " + last.exceptions()
                            + ".");
        }
        (last.zone() == Zone.RED ? faults : rest)
                .add(
                        0,
                        "The zone is " + name(last.zone())
                                + (worst.zone() == Zone.RED && last.zone() != Zone.RED
                                        ? ", but was red on " + dayNamed(worst.last()) + "."
                                        : "."));
        if (!covered) {
            faults.add(
                    atLevel + "the value at risk was too " + (result.exceptions() > result.expected() ? "low" : "high")
                            + ", with " + count + (dependent ? ", and they are not independent." : "."));
        }
        ratio.filter(found -> !found.interval().contains(1))
                .ifPresent(found -> (found.mean() > 1 ? faults : rest)
                        .add("The expected shortfall was too " + (found.mean() > 1 ? "low" : "high")
                                + ": on the exceptions the losses were " + Wording.number(found.mean(), 3)
                                + " times its forecast."));
        alarm.ifPresent(day -> faults.add("The monitor found the forecasts too low on " + dayNamed(day) + "."));
        if (covered && dependent) {
            faults.add(atLevel + "the forecasts fail: there are " + count + ", but they are not independent.");
        }
        if (last.zone() == Zone.YELLOW) {
            faults.add(rest.remove(0));
        }
        if (covered && !dependent) {
            rest.add(
                    0,
                    atLevel
                            + (faults.isEmpty()
                                    ? "the forecasts pass both tests"
                                    : "the number and the spacing of the exceptions pass their tests")
                            + ", with " + count + ".");
        }
        return String.join(" ", Lists.joined(faults, rest));
    }

    private Chart monitorChart(Monitor monitor, double confidence) {
        double[] times = times();
        double bar = -Math.log10(1 - confidence);
        return chart("The monitor", "log10 M")
                .line("M", times, Vectors.times(1 / Math.log(10), monitor.logValues()))
                .limit(
                        "alarm at " + Wording.number(1 / (1 - confidence), 3),
                        true,
                        new double[] {times[0], times[times.length - 1]},
                        new double[] {bar, bar})
                .caption(
                        "M is the wealth of a bet against the forecasts. Right ones ever let it reach the line with a probability of at most "
                                + Wording.percent(1 - confidence) + ".");
    }

    private ResultTable table() {
        ResultTable table = ResultTable.ofRows(result.days())
                .column(
                        ledger.data().hasDates() ? "date" : "period",
                        this::day,
                        t -> ledger.data().typedLabel(tested.get(t)))
                .column("loss", result.losses())
                .column("value_at_risk", result.valuesAtRisk());
        result.expectedShortfalls().ifPresent(shortfalls -> table.column("expected_shortfall", shortfalls));
        return table.column("exception", result::isException);
    }

    private double[] times() {
        double[] times = ledger.data().axis();
        return Vectors.ofEach(tested, i -> times[i]);
    }

    private Chart chart(String title, String quantity) {
        return Chart.titled(title, ledger.data().hasDates() ? "date" : "period", quantity)
                .datesOnX(ledger.data().hasDates());
    }

    private Chart lossChart() {
        Factors factors = ledger.factors();
        double[] times = times();
        double[] losses = factors.shown(result.losses());
        int[] exceptions = Indices.where(losses.length, result::isException);
        return chart("Each day's loss and its forecast", factors.axis("loss"))
                .bars("loss", times, losses)
                .line("value at risk", times, factors.shown(result.valuesAtRisk()))
                .highlights("exception", Vectors.pick(times, exceptions), Vectors.pick(losses, exceptions))
                .caption(
                        "A gain is a negative loss. Each forecast was made the day before. Red dots should be spread evenly over time.");
    }

    private Chart zoneChart() {
        double[] times = times();
        double[] ends = {times[0], times[times.length - 1]};
        Chart chart = chart("Exceptions in the past 250 days", "exceptions")
                .steps(
                        "exceptions",
                        times,
                        IntStream.of(result.trailingExceptions())
                                .asDoubleStream()
                                .toArray());
        for (Zone zone : List.of(Zone.YELLOW, Zone.RED)) {
            int least = result.leastExceptions(zone);
            chart.limit(name(zone) + " from " + least, zone == Zone.RED, ends, new double[] {least, least});
        }
        return chart.caption("The zone on each day. Good forecasts are yellow now and then, and hardly ever red.");
    }
}
