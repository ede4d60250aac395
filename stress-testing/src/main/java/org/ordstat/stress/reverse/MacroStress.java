package org.ordstat.stress.reverse;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.MixtureFitter;
import org.ordstat.spi.SeriesView;
import org.ordstat.spi.description.DataRows;
import org.ordstat.stress.matrix.Rows;

/** Stresses one residual of a vector autoregression, and finds how the others move (Glasserman, Kang and Kang, section 7). */
public final class MacroStress {
    private final int series;
    private final double level;
    private final int lags;
    private final Set<Integer> isolated;
    private final Dependence dependence;
    private final Fitting fitting;

    private MacroStress(
            int series, double level, int lags, Set<Integer> isolated, Dependence dependence, Fitting fitting) {
        this.dependence = dependence;
        this.series = series;
        this.level = level;
        this.lags = lags;
        this.isolated = isolated;
        this.fitting = fitting;
    }

    /** The shock: the residual of this series is at or beyond the level, away from 0. */
    public static MacroStress of(int series, double level) {
        if (Checks.finite("The stress level", level) == 0) {
            throw new InvalidInputException("The stress level is 0, but needs a sign to tell a fall from a rise.");
        }
        return new MacroStress(series, level, 1, Set.of(), Dependence.AUTO, Fitting.defaults());
    }

    /** 1 by default. With 0 the forecast is the mean. */
    public MacroStress withLags(int lags) {
        return new MacroStress(
                series, level, Checks.count("The number of lags", lags, 0, 100), isolated, dependence, fitting);
    }

    /** These series depend on their own past alone, and no other depends on theirs. */
    public MacroStress withIsolated(int... indices) {
        return new MacroStress(
                series,
                level,
                lags,
                IntStream.of(indices).boxed().collect(Collectors.toUnmodifiableSet()),
                dependence,
                fitting);
    }

    /** With {@link Dependence#SERIAL} the regions allow for residuals whose sizes cluster. */
    public MacroStress withDependence(Dependence dependence) {
        return new MacroStress(
                series, level, lags, isolated, Objects.requireNonNull(dependence, "dependence"), fitting);
    }

    /** Scales the tail's mean by the limit (ν − 1)/ν, in place of the factor at which the shock is the stress level. */
    public MacroStress withDegreesOfFreedom(double df) {
        return new MacroStress(series, level, lags, isolated, dependence, fitting.withDf(df));
    }

    /** Fits ν with this service, in place of the one that is installed. */
    public MacroStress withMixtureFitter(MixtureFitter fitter) {
        Objects.requireNonNull(fitter, "fitter");
        return new MacroStress(series, level, lags, isolated, dependence, fitting.withFitter(fitter));
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public MacroStress withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new MacroStress(series, level, lags, isolated, dependence, fitting.withExecution(execution));
    }

    /** Takes one period a row, the oldest first. */
    public MacroScenario estimate(double[][] rows) {
        double[][] own = Rows.copy(Rows.checked(rows));
        return estimate(DataRows.numbered(own.length, own[0].length, factor -> Rows.column(own, factor)));
    }

    /** The same for a series, whose caveats, names and dates the result keeps. */
    public MacroScenario estimate(SeriesView data) {
        double[][] rows = data.rows();
        int dimension = Rows.checked(rows)[0].length;
        Rows.factor(series, dimension);
        isolated.forEach(index -> Rows.factor(index, dimension));
        Autoregression fit = new Autoregression(rows, lags, isolated);
        double sign = Math.signum(level);
        History shocks = History.of(fit.residuals, Vectors.times(sign, Rows.column(fit.residuals, series)));
        double[][] tail = shocks.tail(Math.abs(level));
        if (tail.length == 0) {
            throw new InvalidInputException("No row has a residual at or beyond " + level
                    + ". The furthest observed is " + sign * shocks.lossQuantile(1) + ".");
        }
        double loss = Math.abs(level);
        Periods periods = new Periods(
                shocks, dependence, () -> MeanRegions.pseudoObservations(tail, shocks.losses, loss, Rows.mean(tail)));
        return new MacroScenario(
                data,
                series,
                level,
                fit,
                tail,
                ScaledTail.of(shocks, loss, fitting, true),
                points -> MeanRegions.ofTail(points, shocks.losses, loss, periods));
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("series", series)
                .with("level", level)
                .with("lags", lags)
                .with("df", fitting.df())
                .toString();
    }
}
