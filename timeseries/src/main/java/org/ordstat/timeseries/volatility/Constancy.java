package org.ordstat.timeseries.volatility;

import java.util.List;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;

/**
 * The outcome of a {@link ConstancyTest}.
 *
 * @param statistic the statistic's value
 * @param pValue by permutation or simulation, or for the CUSUM statistic from its limit law
 * @param pError the Monte Carlo standard error of the p-value; 0 for the CUSUM statistic
 * @param blocks the blocks with their estimates
 * @param assumes the conditions under which the p-value holds
 * @param caveats what the series does that the test does not assume
 */
public record Constancy(
        double statistic,
        double pValue,
        double pError,
        List<Segment> blocks,
        List<Assumption> assumes,
        List<Caveat> caveats)
        implements Qualified {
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
}
