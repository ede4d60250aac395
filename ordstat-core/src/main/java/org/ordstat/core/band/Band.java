package org.ordstat.core.band;

import java.util.List;
import java.util.Objects;
import org.ordstat.core.walk.Limits;
import org.ordstat.core.walk.Points;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.Tail;

/** A simultaneous band for the order statistics of a sample: the test rejects when one of them leaves it. Immutable. */
public final class Band implements Qualified {
    private final Calibration calibration;
    private final Edges edges;
    private final Distribution distribution;
    private final double alpha;

    Band(Calibration calibration, Distribution distribution, double alpha) {
        this.alpha = alpha;
        this.calibration = calibration;
        edges = calibration.edges();
        this.distribution = distribution;
    }

    /** The number of values that it is for. */
    public int size() {
        return edges.n;
    }

    /** The statistic that shapes it. */
    public Statistic statistic() {
        return edges.statistic;
    }

    /** The sides on which it is bounded. */
    public Tail tail() {
        return edges.sides.tail();
    }

    /** The null distribution. */
    public Distribution distribution() {
        return distribution;
    }

    /** The level that was asked for. {@link #level} is the one that it has. */
    public double alpha() {
        return alpha;
    }

    /** The value of the statistic at the band's edge. */
    public double criticalValue() {
        return edges.statistic.value(edges.deviation, edges.sides);
    }

    /** The chance that a sample from the null distribution leaves the band; for a fitted law, the simulated one. */
    public double level() {
        return calibration.level();
    }

    /** How far {@link #level} may be off if it was {@linkplain GoodnessOfFit#withExactLevels extrapolated}; else 0. */
    public double levelError() {
        return calibration.levelError();
    }

    /** The lower bound of each order statistic, on the data's scale. Where there is none, the start of the support. */
    public double[] lower() {
        return quantiles(limits().lower());
    }

    /** The upper bound of each order statistic, on the data's scale. Where there is none, the end of the support. */
    public double[] upper() {
        return quantiles(limits().upper());
    }

    /** Where each order statistic is expected: the quantiles at i/(n + 1), the abscissae of a Q-Q plot. */
    public double[] expected() {
        return quantiles(Points.of(edges.n, this::expectedChance));
    }

    /** One entry of {@link #lower()}. In a large sample, a few of these take far less time than all. */
    public double lowerAt(int index) {
        return distribution.quantile(edges.lower(Objects.checkIndex(index, edges.n)));
    }

    /** One entry of {@link #upper()}. */
    public double upperAt(int index) {
        return distribution.quantile(edges.upper(Objects.checkIndex(index, edges.n)));
    }

    /** One entry of {@link #expected()}. */
    public double expectedAt(int index) {
        return distribution.quantile(expectedChance(Objects.checkIndex(index, edges.n)));
    }

    private Chance expectedChance(int index) {
        return new Chance((index + 1.0) / (edges.n + 1), (edges.n - index) / (edges.n + 1.0));
    }

    Limits limits() {
        return edges.limits(edges.bounds());
    }

    double deviation() {
        return edges.deviation;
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
                .with("n", edges.n)
                .with("level", level())
                .with("criticalValue", criticalValue())
                .with("distribution", distribution)
                .toString();
    }
}
