package org.ordstat.stress.reverse;

import java.util.Arrays;
import java.util.List;
import org.ordstat.stress.likelihood.EmpiricalLikelihood;
import org.ordstat.stress.likelihood.Region;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.matrix.Vectors;

/** The most likely next period, given a shock to one series. */
public final class MacroScenario {
    private final double[] forecast;
    private final double[][] residuals;
    private final double[][] tail;
    private final double df;
    private final List<String> warnings;

    MacroScenario(double[] forecast, double[][] residuals, double[][] tail, double df, List<String> warnings) {
        this.forecast = forecast;
        this.residuals = residuals;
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

    /** The regions of the scenario, in the series' units. They take the autoregression as known. */
    public Region region() {
        return EmpiricalLikelihood.of(Arrays.stream(tail)
                .map(row -> Vectors.plus(forecast, 1 - 1 / df, row))
                .toArray(double[][]::new));
    }

    /** Those on the scenario. The region has its own. */
    public List<String> warnings() {
        return warnings;
    }
}
