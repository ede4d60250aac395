package org.ordstat.stress.reverse;

import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.numerics.Summary;
import org.ordstat.stress.likelihood.EmpiricalLikelihood;
import org.ordstat.stress.likelihood.Region;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.matrix.Vectors;

/** The most likely next period, given a shock to one series. */
public final class MacroScenario {
    private final double[] forecast;
    private final double[] leverages;
    private final double[][] residuals;
    private final double[][] tail;
    private final double df;
    private final List<String> warnings;
    private final Doubts ofIndependence;

    MacroScenario(Autoregression fit, double[][] tail, double df, List<String> warnings, Doubts ofIndependence) {
        this.ofIndependence = ofIndependence;
        forecast = fit.forecast;
        leverages = fit.leverages;
        residuals = fit.residuals;
        this.tail = tail;
        this.df = df;
        this.warnings = List.copyOf(warnings);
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
        return df;
    }

    /** κ = (ν − 1)/ν times the mean of the tail. */
    public double[] residualScenario() {
        return Vectors.times(1 - 1 / df, Rows.mean(tail));
    }

    /** The forecast plus the residual scenario. */
    public double[] scenario() {
        return Vectors.plus(forecast, 1, residualScenario());
    }

    /** The regions of the scenario, in the series' units. They allow for the error of the forecast: each tail row gets a residual from
     * an even spread of all periods, scaled so that the mean of these varies as the forecast does.
     */
    public Region region() {
        double[][] spread = IntStream.range(0, tail.length)
                .mapToObj(i -> residuals[(int) ((i + 0.5) * residuals.length / tail.length)])
                .toArray(double[][]::new);
        double[] centre = Rows.mean(spread);
        double[][] points = new double[tail.length][];
        for (int i = 0; i < points.length; i++) {
            points[i] = Vectors.plus(forecast, 1 - 1 / df, tail[i]);
            for (int j = 0; j < centre.length; j++) {
                points[i][j] += Math.sqrt(tail.length * leverages[j]) * (spread[i][j] - centre[j]);
            }
        }
        return new DoubtedRegion(EmpiricalLikelihood.of(points), ofIndependence, 0);
    }

    /** Those on the scenario. The region has its own. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("scenario", scenario())
                .with("tailRows", tail.length)
                .with("df", df)
                .warnings(warnings)
                .toString();
    }
}
