package org.ordstat.core.band;

import java.util.List;
import org.ordstat.core.walk.Points;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Qualified;

/** A simultaneous band for the order statistics of a sample: the test rejects when one of them leaves it. Immutable. */
public final class Band implements Qualified {
    private final Calibration calibration;
    private final double criticalValue;
    private final Distribution distribution;

    Band(Calibration calibration, double criticalValue, Distribution distribution) {
        this.calibration = calibration;
        this.criticalValue = criticalValue;
        this.distribution = distribution;
    }

    /** The value of the statistic at the band's edge. */
    public double criticalValue() {
        return criticalValue;
    }

    /** The exact chance that a sample from the null distribution leaves the band; for a fitted law, the simulated one. */
    public double level() {
        return calibration.level();
    }

    /** The lower bound of each order statistic, on the data's scale. Where there is none, the start of the support. */
    public double[] lower() {
        return quantiles(calibration.acceptance().limits.lower());
    }

    /** The upper bound of each order statistic, on the data's scale. Where there is none, the end of the support. */
    public double[] upper() {
        return quantiles(calibration.acceptance().limits.upper());
    }

    /** Where each order statistic is expected: the quantiles at i/(n + 1), the abscissae of a Q-Q plot. */
    public double[] expected() {
        int n = calibration.acceptance().limits.size();
        return quantiles(Points.of(n, i -> new Chance((i + 1.0) / (n + 1), (n - i) / (n + 1.0))));
    }

    private double[] quantiles(Points points) {
        if (distribution instanceof CountDistribution counts) {
            return counts.quantiles(points);
        }
        double[] quantiles = new double[points.size()];
        for (int i = 0; i < quantiles.length; i++) {
            quantiles[i] = distribution.quantile(points.get(i));
        }
        return quantiles;
    }

    @Override
    public List<Assumption> assumes() {
        return List.of(Assumption.INDEPENDENT_VALUES);
    }

    @Override
    public List<Caveat> caveats() {
        return List.of();
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("n", calibration.acceptance().limits.size())
                .with("level", level())
                .with("criticalValue", criticalValue)
                .with("distribution", distribution)
                .toString();
    }
}
