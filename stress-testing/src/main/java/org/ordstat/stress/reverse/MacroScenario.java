package org.ordstat.stress.reverse;

import java.util.List;
import java.util.function.Function;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.SeriesView;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.stress.likelihood.Region;
import org.ordstat.stress.matrix.Rows;

/** The most likely next period, given a shock to one series. */
public final class MacroScenario implements Qualified {
    private final double[] forecast;
    private final double[] leverages;
    private final double[][] residuals;
    private final double[][] tail;
    private final ScaledTail scaled;
    private final Function<double[][], Region> regionOfTail;

    private final SeriesView series;
    private final int stressed;
    private final double level;

    MacroScenario(
            SeriesView series,
            int stressed,
            double level,
            Autoregression fit,
            double[][] tail,
            ScaledTail scaled,
            Function<double[][], Region> regionOfTail) {
        this.series = series;
        this.stressed = stressed;
        this.level = level;
        forecast = fit.forecast;
        leverages = fit.leverages;
        residuals = fit.residuals;
        this.tail = tail;
        this.scaled = scaled;
        this.regionOfTail = regionOfTail;
    }

    /** The next period with no shock. */
    public double[] forecast() {
        return forecast.clone();
    }

    /** The residuals of the autoregression, one period a row. */
    public double[][] residuals() {
        return Rows.copy(residuals);
    }

    /** The residuals at or beyond the stress level. */
    public double[][] tail() {
        return Rows.copy(tail);
    }

    /** ν, given or fitted to the residuals. */
    public double degreesOfFreedom() {
        return scaled.df();
    }

    /** κ times the mean of the tail. If ν was given κ is (ν − 1)/ν, and else such that the shock is the stress level. */
    public double[] residualScenario() {
        return Rows.mean(scaled.points());
    }

    /** The forecast plus the residual scenario. */
    public double[] scenario() {
        return Vectors.plus(forecast, 1, residualScenario());
    }

    /** The regions of the scenario, in the series' units. They allow for the error of the forecast: each tail row gets a residual from
     * an even spread of all periods, scaled so that the mean of these varies as the forecast does.
     */
    public Region region() {
        double[][] spread =
                Vectors.rows(tail.length, i -> residuals[(int) ((i + 0.5) * residuals.length / tail.length)]);
        double[] centre = Rows.mean(spread);
        double[][] points = new double[tail.length][];
        for (int i = 0; i < points.length; i++) {
            points[i] = Vectors.plus(forecast, 1, scaled.points()[i]);
            for (int j = 0; j < centre.length; j++) {
                points[i][j] += Math.sqrt(tail.length * leverages[j]) * (spread[i][j] - centre[j]);
            }
        }
        return regionOfTail.apply(points);
    }

    @Override
    public List<Assumption> assumes() {
        return List.of(Assumption.ELLIPTICAL_LAW, Assumption.STATIONARY_PERIODS);
    }

    /** Those on the scenario. The region has its own. */
    @Override
    public List<Caveat> caveats() {
        return Inputs.joined(series.caveats(), List.copyOf(scaled.caveats()));
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("scenario", scenario())
                .with("tailRows", tail.length)
                .with("df", scaled.df())
                .caveats(caveats())
                .toString();
    }

    /** What it was estimated from. */
    public SeriesView series() {
        return series;
    }

    /** The index of the series that is stressed. */
    public int stressed() {
        return stressed;
    }

    /** The residual that it is stressed to. */
    public double level() {
        return level;
    }
}
