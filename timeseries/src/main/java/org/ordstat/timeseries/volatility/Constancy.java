package org.ordstat.timeseries.volatility;

import java.util.List;
import java.util.OptionalDouble;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.timeseries.clustering.ClusterCheck;

/**
 * The outcome of a {@link ConstancyTest}.
 *
 * @param statistic the statistic's value
 * @param pValue by permutation or simulation, or for the CUSUM statistic from its limit law
 * @param pError the Monte Carlo standard error of the p-value; 0 for the CUSUM statistic
 * @param blocks the blocks with their estimates
 * @param assumes the conditions under which the p-value holds
 * @param caveats what the series does that the test does not assume
 * @param garchPValue of the test that a stationary GARCH explains the series, where the volatility clusters and no null was chosen
 */
public record Constancy(
        double statistic,
        double pValue,
        double pError,
        List<Segment> blocks,
        List<Assumption> assumes,
        List<Caveat> caveats,
        OptionalDouble garchPValue)
        implements Qualified {
    /** Of one test alone. */
    public Constancy(
            double statistic,
            double pValue,
            double pError,
            List<Segment> blocks,
            List<Assumption> assumes,
            List<Caveat> caveats) {
        this(statistic, pValue, pError, blocks, assumes, caveats, OptionalDouble.empty());
    }

    public Constancy {
        blocks = List.copyOf(blocks);
        assumes = List.copyOf(assumes);
        caveats = List.copyOf(caveats);
    }

    /** @deprecated Its sentences have no kind. Use the canonical constructor. */
    @Deprecated
    public Constancy(double statistic, double pValue, double pError, List<Segment> blocks, List<String> warnings) {
        this(statistic, pValue, pError, blocks, List.of(), Caveat.ofWarnings(warnings));
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("statistic", statistic)
                .with("pValue", pValue)
                .with("pError", pError)
                .with("blocks", blocks.size())
                .caveats(caveats)
                .toString();
    }

    /** The Monte Carlo standard error of the p-value, or 0 if nothing was drawn. */
    public double pValueError() {
        return pError;
    }

    /** @deprecated Use {@link #pValueError}. */
    @Deprecated
    @Override
    public double pError() {
        return pError;
    }

    Constancy after(List<Caveat> ofInput) {
        return new Constancy(statistic, pValue, pError, blocks, assumes, Inputs.joined(ofInput, caveats), garchPValue);
    }

    /** Only the second test then speaks of a lasting change, so what is assumed is its model. */
    Constancy beside(Constancy underGarch) {
        return new Constancy(
                statistic,
                pValue,
                pError,
                blocks,
                underGarch.assumes,
                ClusterCheck.settled(
                        caveats,
                        "Clusters of volatility are enough for a small first p-value. Only that of the stationary GARCH tests for a lasting change. For that test alone, use the GARCH null.",
                        underGarch.caveats),
                OptionalDouble.of(underGarch.pValue));
    }
}
