package org.ordstat.stress.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.stress.likelihood.Interval;
import org.ordstat.stress.likelihood.PointTest;
import org.ordstat.stress.reverse.History;

/** How forecasts of the value at risk held. Its arrays have one entry for each tested day. */
public final class BacktestResult implements Qualified {
    private static final int YEAR = 250;

    /** With fewer exceptions due, even twice as many pass the test more often than not. */
    private static final double FEW_EXPECTED = 5;

    /** The ratio's upper limit allows for one more exception, whose excess is this many times the largest seen. */
    private static final double UNSEEN = 1.6;

    private final double quantile;
    private final double[] losses;
    private final double[] valuesAtRisk;
    private final @Nullable Forecasts own;
    private final List<Caveat> caveats;

    /** The number of exceptions before each day, and in all. */
    private final int[] counts;

    /** What is known only of the forecasts that the backtest made itself. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Forecasts(int window, double[] shortfalls, DailyRisk next, int failures) {}

    private final History history;
    private final int[] periods;

    BacktestResult(
            History history,
            int[] periods,
            double quantile,
            double[] losses,
            double[] valuesAtRisk,
            @Nullable Forecasts own,
            List<Caveat> caveats) {
        this.history = history;
        this.periods = periods;
        this.quantile = quantile;
        this.losses = losses;
        this.valuesAtRisk = valuesAtRisk;
        this.own = own;
        this.caveats = Inputs.joined(history.series().caveats(), List.copyOf(caveats));
        counts = new int[losses.length + 1];
        for (int day = 0; day < losses.length; day++) {
            counts[day + 1] = counts[day] + (losses[day] > valuesAtRisk[day] ? 1 : 0);
        }
    }

    /** The index of the first tested day among all the losses that were given. */
    public int firstDay() {
        return own == null ? 0 : own.window();
    }

    /** The number of days that were tested. */
    public int days() {
        return losses.length;
    }

    /** The loss of each tested day. A gain is negative. */
    public double[] losses() {
        return losses.clone();
    }

    /** The forecast of each tested day, as a loss. */
    public double[] valuesAtRisk() {
        return valuesAtRisk.clone();
    }

    /** Empty for forecasts that were made elsewhere. */
    public Optional<double[]> expectedShortfalls() {
        return Optional.ofNullable(own).map(forecasts -> forecasts.shortfalls().clone());
    }

    /** For the day after the last. Empty for forecasts that were made elsewhere. */
    public Optional<DailyRisk> next() {
        return Optional.ofNullable(own).map(Forecasts::next);
    }

    /** The number of days whose fit failed, and which kept the last one. */
    public int failedFits() {
        return own == null ? 0 : own.failures();
    }

    /** Whether this tested day, from 0, lost more than its forecast. */
    public boolean isException(int day) {
        return losses[Checks.count("The day's index", day, 0, days() - 1)] > valuesAtRisk[day];
    }

    /** The number of days that lost more than their forecast. */
    public int exceptions() {
        return counts[days()];
    }

    /** The number of exceptions that right forecasts have on average. */
    public double expected() {
        return days() * (1 - quantile);
    }

    /** Kupiec's test that exceptions have the chance 1 − q, against more or fewer, with its exact p-value. */
    public PointTest coverage() {
        return ExceptionTests.coverage(exceptions(), days(), 1 - quantile);
    }

    /** Christoffersen's test that an exception does not change the chance of one the next day, with its exact p-value given their number. */
    public PointTest independence() {
        boolean[] marks = new boolean[days()];
        for (int day = 0; day < marks.length; day++) {
            marks[day] = counts[day + 1] > counts[day];
        }
        return ExceptionTests.independence(marks);
    }

    /** The last 250 days, on which Basel judges. */
    public ZonedYear lastYear() {
        return year(Math.max(0, days() - YEAR));
    }

    /** The first 250 days with the most exceptions. Being the worst of many, it is often yellow for good forecasts too. */
    public ZonedYear worstYear() {
        int worst = 0;
        for (int from = 1; from + YEAR <= days(); from++) {
            worst = counts[from + YEAR] - counts[from] > counts[worst + YEAR] - counts[worst] ? from : worst;
        }
        return year(worst);
    }

    private ZonedYear year(int from) {
        int length = Math.min(YEAR, days());
        int count = counts[from + length] - counts[from];
        return new ZonedYear(from, length, count, Zone.of(count, length, quantile));
    }

    /** For each day, the exceptions in the 250 days that end with it, or in as many as there are. */
    public int[] trailingExceptions() {
        return IntStream.rangeClosed(1, days())
                .map(end -> counts[end] - counts[Math.max(0, end - YEAR)])
                .toArray();
    }

    /** The fewest exceptions in a year that reach this zone. */
    public int leastExceptions(Zone zone) {
        Objects.requireNonNull(zone, "zone");
        int length = Math.min(YEAR, days());
        return IntStream.rangeClosed(0, length)
                .filter(count -> Zone.of(count, length, quantile).compareTo(zone) >= 0)
                .findFirst()
                .orElseThrow();
    }

    /**
     * Student's interval. Losses beyond a forecast are skewed, so its upper end allows for a larger one than was seen.
     * Empty without exceptions, or without a positive forecast of the shortfall on each. One exception bounds nothing.
     */
    public Optional<ShortfallRatio> shortfallRatio(double confidence) {
        double outside = (1 - Checks.level("The confidence", confidence)) / 2;
        int[] days = IntStream.range(0, days()).filter(this::isException).toArray();
        double[] shortfalls = own == null ? new double[days()] : own.shortfalls();
        if (days.length == 0 || IntStream.of(days).anyMatch(day -> shortfalls[day] <= 0)) {
            return Optional.empty();
        }
        double[] ratios = IntStream.of(days)
                .mapToDouble(day -> losses[day] / shortfalls[day])
                .toArray();
        if (days.length == 1) {
            return Optional.of(
                    new ShortfallRatio(ratios[0], new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)));
        }
        double[] extended = Arrays.copyOf(ratios, days.length + 1);
        extended[days.length] = IntStream.of(days)
                .mapToDouble(day -> (valuesAtRisk[day] + UNSEEN * (losses[day] - valuesAtRisk[day])) / shortfalls[day])
                .max()
                .orElseThrow();
        double mean = Vectors.mean(ratios);
        // An exception loses at least its value at risk.
        double least = IntStream.of(days)
                .mapToDouble(day -> valuesAtRisk[day] / shortfalls[day])
                .average()
                .orElseThrow();
        return Optional.of(new ShortfallRatio(
                mean,
                new Interval(
                        Math.max(least, mean - margin(ratios, outside)),
                        Math.max(mean + margin(ratios, outside), Vectors.mean(extended) + margin(extended, outside)))));
    }

    private static double margin(double[] values, double outside) {
        return TDistribution.of(values.length - 1).inverseSurvivalProbability(outside)
                * Math.sqrt(Vectors.variance(values) / values.length);
    }

    /** The tests are exact, and need nothing. The ratio's interval and the next forecast need these. */
    @Override
    public List<Assumption> assumes() {
        return own == null ? List.of() : List.of(Assumption.STATIONARY_PERIODS, Assumption.FINITE_VARIANCE);
    }

    @Override
    public List<Caveat> caveats() {
        List<Caveat> all = new ArrayList<>(caveats);
        if (days() < YEAR) {
            all.add(Caveat.note(
                    CaveatKind.FEW_VALUES,
                    "Basel's zone is for " + YEAR + " days, but this one rests on " + days() + "."));
        }
        if (expected() < FEW_EXPECTED) {
            all.add(Caveat.note(
                    CaveatKind.LOW_POWER,
                    String.format(
                            Locale.ROOT,
                            "Only %.2g exceptions are due, so forecasts with twice as many would often pass.",
                            expected())));
        }
        return List.copyOf(all);
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("days", days())
                .with("exceptions", exceptions())
                .with("expected", expected())
                .with("zone", lastYear().zone())
                .caveats(caveats())
                .toString();
    }

    /** The level of the value at risk. */
    public double quantile() {
        return quantile;
    }

    /** What the losses are from. */
    public History history() {
        return history;
    }

    /** The history's period of each day that was tested. */
    public int[] periods() {
        return periods.clone();
    }
}
