package org.ordstat.timeseries.volatility;

import java.util.List;
import org.ordstat.numerics.Summary;

/**
 * The outcome of a {@link ConstancyTest}.
 *
 * @param statistic the statistic's value
 * @param pValue by permutation or simulation, or for the CUSUM statistic from its limit law
 * @param pError the Monte Carlo standard error of the p-value; 0 for the CUSUM statistic
 * @param blocks the blocks with their estimates
 * @param warnings sentences on what the series does that the test does not assume
 */
public record Constancy(double statistic, double pValue, double pError, List<Segment> blocks, List<String> warnings) {
    public Constancy {
        blocks = List.copyOf(blocks);
        warnings = List.copyOf(warnings);
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("statistic", statistic)
                .with("pValue", pValue)
                .with("pError", pError)
                .with("blocks", blocks.size())
                .warnings(warnings)
                .toString();
    }
}
