package org.ordstat.stress.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.OverlappingSums;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.FittedVolatility;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.VolatilityFilter;
import org.ordstat.spi.description.DataRows;
import org.ordstat.spi.description.Wording;
import org.ordstat.spi.filters.Filters;
import org.ordstat.spi.lookup.LookupException;
import org.ordstat.stress.matrix.LossRanks;
import org.ordstat.stress.reverse.History;

/**
 * Forecasts each day's value at risk from the days before it, and tests those forecasts. Immutable and thread-safe.
 *
 * <p>The forecast is the order statistic of rank ⌈q(W + 1)⌉ in a window of W days, which exchangeable losses exceed with a
 * chance of at most 1 − q. A volatility model takes it of the standardised residuals, and is fitted anew each day.
 */
public final class Backtest {
    private static final String HISTORICAL = "historical";
    private static final int USUAL_WINDOW = 500;
    private static final int LEAST_WINDOW_OF_A_MODEL = 50;

    /** The adaptive level's step, as a share of 1 − q. */
    private static final double STEP = 0.2;

    private final double quantile;
    private final int window;
    private final String forecast;
    private final boolean adaptive;
    private final @Nullable VolatilityFilter filter;
    private final Execution execution;

    private Backtest(
            double quantile,
            int window,
            String forecast,
            boolean adaptive,
            @Nullable VolatilityFilter filter,
            Execution execution) {
        this.quantile = quantile;
        this.window = window;
        this.forecast = forecast;
        this.adaptive = adaptive;
        this.filter = filter;
        this.execution = execution;
    }

    /** Of the value at risk at a level such as 0.99, by {@code garch} on windows of 500 days. */
    public static Backtest of(double quantile) {
        return new Backtest(
                Checks.level("The quantile", quantile), USUAL_WINDOW, "garch", false, null, Execution.defaults());
    }

    /** The number of days before each forecast that it is made from; 500 by default. */
    public Backtest withWindow(int days) {
        return new Backtest(
                quantile,
                Checks.count("The window", days, 1, Integer.MAX_VALUE - 1),
                forecast,
                adaptive,
                filter,
                execution);
    }

    /** {@code historical}, or a model of the {@link VolatilityFilter}, such as {@code gjr-t}. A misspelt name is refused here, and any other unknown one as the run starts. */
    public Backtest withForecast(String name) {
        if (filter == null) {
            Filters.refuseSlip(name, HISTORICAL);
        }
        return new Backtest(
                quantile,
                window,
                Objects.requireNonNull(name, "name").strip().toLowerCase(Locale.ROOT),
                adaptive,
                filter,
                execution);
    }

    /** Moves the level by (1 − q)/5 × (exception − (1 − q)) after each day, after Gibbs and Candès. The rank is capped at W. */
    public Backtest withAdaptiveLevel() {
        return new Backtest(quantile, window, forecast, true, filter, execution);
    }

    /** Takes the models from this service, in place of the one that is installed. */
    public Backtest withVolatilityFilter(VolatilityFilter filter) {
        return new Backtest(quantile, window, forecast, adaptive, Objects.requireNonNull(filter, "filter"), execution);
    }

    /** Only its listener counts: each day starts from the one before, and nothing is random. */
    public Backtest withExecution(Execution execution) {
        return new Backtest(
                quantile, window, forecast, adaptive, filter, Objects.requireNonNull(execution, "execution"));
    }

    /** Forecasts and tests every day after the first window. Takes the oldest loss first. */
    public BacktestResult run(double[] losses) {
        return run(historyOf(losses));
    }

    private static History historyOf(double[] losses) {
        double[] own = Checks.allFinite("the losses", losses).clone();
        Checks.count("The number of losses", own.length, 1, Integer.MAX_VALUE);
        return History.ofLosses(DataRows.numbered(own.length, 1, column -> own));
    }

    /** The same for a history's losses. The result keeps its caveats and dates. */
    public BacktestResult run(History history) {
        double[] losses = history.losses();
        requireWindow(losses.length);
        Forecaster forecaster = new Forecaster(model(), forecast);
        int days = losses.length - window;
        double[] valuesAtRisk = new double[days];
        double[] shortfalls = new double[days];
        double level = quantile;
        for (int day = 0; day < days; day++) {
            Chunks.stopIfInterrupted();
            DailyRisk risk = forecaster.next(Arrays.copyOfRange(losses, day, day + window), level);
            valuesAtRisk[day] = risk.valueAtRisk();
            shortfalls[day] = risk.expectedShortfall();
            if (adaptive) {
                level += STEP * (1 - quantile) * ((losses[day + window] > risk.valueAtRisk() ? 1 : 0) - (1 - quantile));
            }
            execution.progress().advanced("Forecasts", day + 1L, days);
        }
        int failures = forecaster.failures();
        DailyRisk next = forecaster.next(Arrays.copyOfRange(losses, days, losses.length), level);
        List<Caveat> caveats = new ArrayList<>(OverlappingSums.caveats(losses));
        caveats.addAll(forecaster.caveats());
        long standing = Indices.count(days, day -> losses[day + window] == 0 && valuesAtRisk[day] < 0);
        if (standing > 0 && !forecast.equals(HISTORICAL)) {
            caveats.add(Caveat.doubt(
                            CaveatKind.ZERO_RUNS,
                            String.format(
                                    Locale.ROOT,
                                    "%,d of the exceptions are days with no loss at all. While a price stands still, a model's volatility falls to 0. Forecast from the losses themselves.",
                                    standing))
                    .withRemedy(Remedy.of("forecast", HISTORICAL)));
        }
        if (failures > 0) {
            caveats.add(Caveat.note(
                    CaveatKind.NOT_CONVERGED,
                    String.format(
                            Locale.ROOT,
                            "The fit failed on %,d of %,d days, which kept the last fit.",
                            failures,
                            days)));
        }
        return new BacktestResult(
                history,
                IntStream.range(window, losses.length).toArray(),
                quantile,
                Arrays.copyOfRange(losses, window, losses.length),
                valuesAtRisk,
                shortfalls,
                new BacktestResult.Forecasts(window, next, failures),
                caveats);
    }

    /** Tests forecasts that were made elsewhere, one for each loss and in its sign. Only the quantile counts. */
    public BacktestResult test(double[] losses, double[] valuesAtRisk) {
        Checks.allFinite("the losses", losses);
        Checks.allFinite("the values at risk", valuesAtRisk);
        if (losses.length != valuesAtRisk.length || losses.length == 0) {
            throw new InvalidInputException("There are " + losses.length + " losses and " + valuesAtRisk.length
                    + " values at risk, but a backtest needs as many of each, and at least one.");
        }
        return test(historyOf(losses), valuesAtRisk);
    }

    /** The same for a history's losses. A day whose forecast is NaN is left out, and the result keeps the history's caveats and dates. */
    public BacktestResult test(History history, double[] forecasts) {
        return test(history, forecasts, Vectors.filled(forecasts.length, Double.NaN));
    }

    /** With each day's expected shortfall too, as a loss, or NaN. Shortfalls that lie below their values at risk on most days are refused. */
    public BacktestResult test(History history, double[] forecasts, double[] expectedShortfalls) {
        double[] all = history.losses();
        Checks.count(
                "The number of expected shortfalls", expectedShortfalls.length, forecasts.length, forecasts.length);
        Checks.count("The number of values at risk", forecasts.length, all.length, all.length);
        int[] days = Indices.where(all.length, day -> !Double.isNaN(forecasts[day]));
        Checks.count("The number of days with a value at risk", days.length, 1, all.length);
        double[] losses = Vectors.pick(all, days);
        double[] valuesAtRisk = Checks.allFinite("the values at risk", Vectors.pick(forecasts, days));
        double[] shortfalls = Vectors.pick(expectedShortfalls, days);
        double[] given =
                Checks.allFinite("the expected shortfalls", Vectors.where(shortfalls, value -> !Double.isNaN(value)));
        long below = Indices.count(days.length, day -> shortfalls[day] < valuesAtRisk[day]);
        if (2 * below > given.length) {
            throw new InvalidInputException("The expected shortfall is below the value at risk on "
                    + Wording.count(below) + " of " + Wording.count(given.length, "day")
                    + ", but is the mean loss beyond it. Are the two swapped, or is its sign wrong?");
        }
        List<Caveat> caveats = new ArrayList<>();
        long unusable =
                given.length == 0 ? 0 : Indices.count(days.length, day -> !(shortfalls[day] > valuesAtRisk[day]));
        if (unusable > 0) {
            caveats.add(
                    Caveat.note(
                            CaveatKind.MISSING_VALUES,
                            "On " + Wording.count(unusable, "day")
                                    + " there is no shortfall above the value at risk, so the monitor judges the value at risk alone."));
        }
        if (days.length < all.length) {
            caveats.add(Caveat.note(
                    CaveatKind.MISSING_VALUES,
                    "Left out " + Wording.count(all.length - days.length, "row") + " with no value at risk."));
        }
        long exceededZeros = Indices.count(days.length, day -> valuesAtRisk[day] == 0 && losses[day] > 0);
        if (exceededZeros > 0) {
            caveats.add(Caveat.doubt(
                    CaveatKind.MISSING_VALUES,
                    "A value at risk of exactly 0 is exceeded on " + Wording.count(exceededZeros, "day")
                            + ". If 0 stands for a missing forecast, leave those cells empty."));
        }
        caveats.addAll(OverlappingSums.caveats(losses));
        BacktestResult result =
                new BacktestResult(history, days, quantile, losses, valuesAtRisk, shortfalls, null, caveats);
        if (quantile > 0.5
                && 2L * result.exceptions() > losses.length
                && Arrays.stream(valuesAtRisk).allMatch(value -> value < 0)) {
            throw new InvalidInputException(
                    "Every value at risk is negative, and most losses lie above it. It must be a loss, so change its sign.");
        }
        return result;
    }

    private void requireWindow(int size) {
        if (LossRanks.rank(quantile, window) > window) {
            throw new InvalidInputException(String.format(
                            Locale.ROOT,
                            "A window of %,d days is too short for the quantile %s, since even its worst loss is exceeded too often. Take a window of at least %,.0f days.",
                            window,
                            quantile,
                            LossRanks.fewest(quantile)))
                    .withRemedies(Remedy.of("window"));
        }
        if (!forecast.equals(HISTORICAL) && window < LEAST_WINDOW_OF_A_MODEL) {
            throw new InvalidInputException("A window of " + window
                    + " days is too short for a volatility model, which needs " + LEAST_WINDOW_OF_A_MODEL + ".");
        }
        if (size <= window) {
            throw new InvalidInputException(String.format(
                            Locale.ROOT,
                            "There are %,d days, so a window of %,d leaves none to test. Take a shorter window.",
                            size,
                            window))
                    .withRemedies(Remedy.of("window"));
        }
    }

    private @Nullable Function<double[], FittedVolatility> model() {
        if (forecast.equals(HISTORICAL)) {
            return null;
        }
        try {
            VolatilityFilter service = filter != null ? filter : VolatilityFilter.named(forecast);
            return gains -> service.fit(gains, forecast);
        } catch (LookupException unknown) {
            throw new InvalidInputException(
                    unknown.getMessage() + " The forecast may also be " + HISTORICAL + ".", unknown);
        }
    }

    /** The number of days that each forecast is made from. */
    public int window() {
        return window;
    }

    /** The name of the model that forecasts. */
    public String forecast() {
        return forecast;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("quantile", quantile)
                .with("window", window)
                .with("forecast", forecast)
                .with("adaptive", adaptive)
                .toString();
    }
}
