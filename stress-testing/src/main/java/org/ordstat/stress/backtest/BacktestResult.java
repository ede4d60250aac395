package org.ordstat.stress.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.spi.description.Wording;
import org.ordstat.stress.likelihood.Interval;
import org.ordstat.stress.likelihood.PointTest;
import org.ordstat.stress.reverse.History;

/** How forecasts of the value at risk held. Its arrays have one entry for each tested day. */
public final class BacktestResult implements Qualified {
    /** Basel's multiplier for 4 exceptions or fewer, and then for each further one (MAR32.9). */
    private static final double[] MULTIPLIERS = {1.5, 1.7, 1.76, 1.83, 1.88, 1.92, 2};

    private static final int MOST_IN_THE_GREEN = 4;

    /** With fewer exceptions due, even twice as many pass the test more often than not. */
    private static final double FEW_EXPECTED = 5;

    /** The ratio's upper limit allows for one more exception, whose excess is this many times the largest seen. */
    private static final double UNSEEN = 1.6;

    private final double quantile;
    private final double[] losses;
    private final double[] valuesAtRisk;
    private final @Nullable Forecasts own;
    private final List<Caveat> caveats;

    private final BaselDays basel;
    /** NaN where there is none. */
    private final double[] shortfalls;

    /** What is known only of the forecasts that the backtest made itself. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Forecasts(int window, DailyRisk next, int failures) {}

    private final History history;
    private final int[] periods;

    BacktestResult(
            History history,
            int[] periods,
            double quantile,
            double[] losses,
            double[] valuesAtRisk,
            double[] shortfalls,
            @Nullable Forecasts own,
            List<Caveat> caveats) {
        this.history = history;
        this.periods = periods;
        this.quantile = quantile;
        this.losses = losses;
        this.valuesAtRisk = valuesAtRisk;
        this.own = own;
        this.caveats = Inputs.joined(history.series().caveats(), List.copyOf(caveats));
        this.shortfalls = shortfalls;
        // A backtest's own forecasts miss no day: what the history lacks was no trading day.
        basel = new BaselDays(
                quantile,
                day -> losses[day] > valuesAtRisk[day],
                Indices.of(periods.length, day -> own == null ? untestedAfter(day) : 0));
    }

    private int untestedAfter(int day) {
        int next =
                day + 1 < periods.length ? periods[day + 1] : history.series().size();
        return next
                - periods[day]
                - 1
                + IntStream.rangeClosed(periods[day] + 1, next)
                        .map(history.series()::missingBefore)
                        .sum();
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

    /** Empty if only values at risk were given. A day without one has NaN. */
    public Optional<double[]> expectedShortfalls() {
        return Arrays.stream(shortfalls).allMatch(Double::isNaN) ? Optional.empty() : Optional.of(shortfalls.clone());
    }

    /** The test that may be read every day. The other p-values hold for one look. */
    public Monitor monitor() {
        return new Monitor(quantile, losses, valuesAtRisk, shortfalls);
    }

    /** Basel's multiplier of the capital. It is defined only at 99%, on 250 days. */
    public OptionalDouble multiplier() {
        return quantile == 0.99 && lastYear().days() == BaselDays.YEAR
                ? OptionalDouble.of(MULTIPLIERS[
                        Math.max(0, Math.min(MULTIPLIERS.length - 1, lastYear().exceptions() - MOST_IN_THE_GREEN))])
                : OptionalDouble.empty();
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
        return (int) Indices.count(days(), this::isException);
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
            marks[day] = isException(day);
        }
        return ExceptionTests.independence(marks);
    }

    /** The last 250 days, on which Basel judges. After the first forecast, a day without a forecast or a profit counts as an exception. */
    public ZonedYear lastYear() {
        return basel.last();
    }

    /** The first 250 days with the most exceptions. Being the worst of many, it is often yellow for good forecasts too. */
    public ZonedYear worstYear() {
        return basel.worst();
    }

    /** For each day, the exceptions in the 250 days that end with it, or in as many as there are. */
    public int[] trailingExceptions() {
        return basel.trailing();
    }

    /** The fewest exceptions in a year that reach this zone. */
    public int leastExceptions(Zone zone) {
        Objects.requireNonNull(zone, "zone");
        int length = basel.yearLength();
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
        int[] days = Indices.where(days(), day -> isException(day) && !Double.isNaN(shortfalls[day]));
        if (days.length == 0 || IntStream.of(days).anyMatch(day -> shortfalls[day] <= 0)) {
            return Optional.empty();
        }
        double[] ratios = Vectors.at(days, day -> losses[day] / shortfalls[day]);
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
        return Lists.joined(
                own == null ? List.<Assumption>of() : List.of(Assumption.STATIONARY_PERIODS),
                expectedShortfalls().isEmpty() ? List.<Assumption>of() : List.of(Assumption.FINITE_VARIANCE),
                history.assumes().stream()
                        .filter(Assumption.QUADRATIC_LOSS::equals)
                        .toList());
    }

    @Override
    public List<Caveat> caveats() {
        List<Caveat> all = new ArrayList<>(caveats);
        if (basel.untested() > 0) {
            all.add(
                    Caveat.note(
                            CaveatKind.MISSING_VALUES,
                            "After the first forecast, " + Wording.count(basel.untested(), "day")
                                    + " had no forecast or no profit. The zone counts each as an exception, as Basel does, and the tests leave it out. Delete the rows of days without trading."));
        }
        if (basel.yearLength() < BaselDays.YEAR) {
            all.add(Caveat.note(
                    CaveatKind.FEW_VALUES,
                    "Basel's zone is for " + BaselDays.YEAR + " days, but this one rests on " + basel.yearLength()
                            + "."));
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
