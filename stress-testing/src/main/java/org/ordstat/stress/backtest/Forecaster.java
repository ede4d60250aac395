package org.ordstat.stress.backtest;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.FittedVolatility;
import org.ordstat.spi.filters.Filters;
import org.ordstat.stress.matrix.LossRanks;

/** Walks along the losses, and forecasts each day from the window that ends the day before. */
final class Forecaster {
    /** A search from the last fit can stay in a local maximum that the data have left, so it starts afresh this often. */
    private static final int DAYS_BETWEEN_FRESH_FITS = 50;

    private final @Nullable Function<double[], FittedVolatility> model;
    private @Nullable FittedVolatility fit;
    private final String name;
    private int days;
    private int failures;

    /** With no model it is historical simulation. */
    Forecaster(@Nullable Function<double[], FittedVolatility> model, String name) {
        this.name = name;
        this.model = model;
    }

    DailyRisk next(double[] window, double level) {
        if (model != null) {
            fit = updated(model, Vectors.times(-1, window));
            failures += fit != null && fit.converged() ? 0 : 1;
            days++;
        }
        if (fit == null) {
            return ofSample(window, level);
        }
        DailyRisk standard = ofSample(
                Vectors.times(
                        -1,
                        Filters.checked(fit, Vectors.times(-1, window), name).residuals()),
                level);
        return new DailyRisk(
                fit.forecast() * standard.valueAtRisk() - fit.nextMean(),
                fit.forecast() * standard.expectedShortfall() - fit.nextMean());
    }

    /** Null while every window so far was constant. */
    private @Nullable FittedVolatility updated(Function<double[], FittedVolatility> fresh, double[] gains) {
        if ((fit == null || days % DAYS_BETWEEN_FRESH_FITS == 0)
                && Arrays.stream(gains).anyMatch(gain -> gain != gains[0])) {
            FittedVolatility found = fresh.apply(gains);
            if (fit == null || found.converged()) {
                return found;
            }
        }
        return fit == null ? null : fit.refit(gains);
    }

    private static DailyRisk ofSample(double[] losses, double level) {
        int n = losses.length;
        double[] sorted = Vectors.sorted(losses);
        double share = Math.max(1, Math.min(n, n * (1 - level)));
        int whole = (int) share;
        double sum = Dots.sum(sorted, n - whole, n) + (whole < n ? (share - whole) * sorted[n - whole - 1] : 0);
        return new DailyRisk(LossRanks.valueAtRisk(sorted, level), sum / share);
    }

    int failures() {
        return failures;
    }

    /** On the latest fit, apart from its failure, which is counted. */
    List<Caveat> caveats() {
        return fit == null
                ? List.of()
                : fit.volatilityCaveats().stream()
                        .filter(caveat -> !caveat.kind().equals(CaveatKind.OVERLAPPING_PERIODS))
                        .map(caveat -> caveat.about("In the last window, from which the next forecast comes"))
                        .toList();
    }
}
