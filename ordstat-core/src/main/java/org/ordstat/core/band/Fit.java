package org.ordstat.core.band;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Logs;
import org.ordstat.numerics.Normal;
import org.ordstat.numerics.RowOrder;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Qualified;

/** The outcome of a goodness-of-fit test. Immutable. */
public final class Fit implements Qualified {
    private final Distribution distribution;
    private final Map<String, Double> parameters;
    private final double pValueError;
    private final int total;
    private final double statistic;
    private final double logStatistic;
    private final Level pValue;
    private final Band band;
    private final double[] values;
    private final double[] sorted;
    private final double[] placed;
    private final boolean rounded;
    private final int[] below;
    private final int[] above;
    private final List<Caveat> caveats;

    Fit(
            Sample sample,
            Level pValue,
            Band band,
            Distribution distribution,
            Map<String, Double> parameters,
            double pValueError,
            List<Caveat> moreCaveats) {
        this.distribution = distribution;
        this.parameters = Collections.unmodifiableMap(parameters);
        this.pValueError = pValueError;
        total = sample.total;
        statistic = sample.statistic.value(sample.greatestDeviation(), sample.sides);
        logStatistic = sample.statistic.logValue(sample.greatestDeviation(), sample.sides);
        this.pValue = pValue;
        this.band = band;
        values = sample.values;
        sorted = sample.sorted;
        rounded = sample.isRounded();
        placed = rounded ? sample.placed() : sorted;
        below = sample.below(band.deviation());
        above = sample.above(band.deviation());
        caveats = Lists.joined(sample.caveats(band.deviation(), above, below.length > 0), moreCaveats);
    }

    /** The test's statistic. Where it underflows, {@link #log10Statistic} holds it. */
    public double statistic() {
        return statistic;
    }

    /** Right where {@link #statistic} underflows; NaN if that is negative. */
    public double log10Statistic() {
        return logStatistic / Logs.LN_10;
    }

    /** The null distribution, with its fitted parameters if it has any. */
    public Distribution distribution() {
        return distribution;
    }

    /** The parameters of a fitted law, the given ones included; else empty. */
    public Map<String, Double> parameters() {
        return parameters;
    }

    /** The standard error of a simulated p-value; 0 for an exact one. */
    public double pValueError() {
        return pValueError;
    }

    /**
     * The genomic inflation λ: with p the null distribution function at the values, the median of the χ²₁ quantiles of
     * 1 − p, over the median of χ²₁. NaN if the list was cut before its middle.
     */
    public double inflation() {
        return total / 2 >= placed.length
                ? Double.NaN
                : (chiSquared((total - 1) / 2) + chiSquared(total / 2)) / 2 / Math.pow(Normal.quantile(0.25), 2);
    }

    private double chiSquared(int index) {
        return Math.pow(Normal.quantile(distribution.cdf(placed[index]).value() / 2), 2);
    }

    /** The p-value, which is exact unless one of its two errors says otherwise; 0 if it is below the smallest double. */
    public double pValue() {
        return pValue.chance().value();
    }

    /** Right where {@link #pValue} underflows; −∞ only for data that the null distribution cannot give. */
    public double log10PValue() {
        return pValue.chance().log() / Logs.LN_10;
    }

    /** How far {@link #log10PValue} may be off if it was {@linkplain GoodnessOfFit#withExactLevels extrapolated or bounded}; else 0. */
    public double log10PValueError() {
        return pValue.logError() / Logs.LN_10;
    }

    /** Whether some value leaves the band. */
    public boolean rejected() {
        return below.length + above.length > 0;
    }

    /** The band that the sorted values were held against. */
    public Band band() {
        return band;
    }

    /** The data in increasing order. */
    public double[] sorted() {
        return sorted.clone();
    }

    /** For each entry of {@link #sorted}, its index in the data. */
    public int[] order() {
        return RowOrder.of(values);
    }

    /** Whether the values were taken as {@linkplain Rounding rounded}. */
    public boolean isRounded() {
        return rounded;
    }

    /** The sorted data as they were held against the band: spread over their intervals if they are rounded. */
    public double[] placed() {
        return placed.clone();
    }

    /** The indices into {@link #sorted} of the values below the band. */
    public int[] below() {
        return below.clone();
    }

    /** The indices into {@link #sorted} of the values above the band. */
    public int[] above() {
        return above.clone();
    }

    @Override
    public List<Assumption> assumes() {
        return parameters.isEmpty()
                ? List.of(Assumption.INDEPENDENT_VALUES, Assumption.STATED_DISTRIBUTION)
                : List.of(Assumption.INDEPENDENT_VALUES);
    }

    @Override
    public List<Caveat> caveats() {
        return caveats;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("n", sorted.length)
                .with("statistic", statistic)
                .with("pValue", pValue())
                .with("log10PValue", pValue() == 0 ? log10PValue() : null)
                .with("rejected", rejected())
                .caveats(caveats)
                .toString();
    }
}
