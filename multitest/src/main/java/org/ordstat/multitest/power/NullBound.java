package org.ordstat.multitest.power;

import java.util.List;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;

/**
 * An upper confidence bound on the number of true nulls, from a pilot study (von Schroeder's thesis, Remark 3).
 *
 * @param hypotheses the number m of the pilot's p-values
 * @param rejections the pilot's number of rejections R
 * @param shrink the greatest γ for which m − γR is a bound, whatever the number of true nulls is
 * @param mostTrueNulls m − γR, rounded down
 */
public record NullBound(
        int hypotheses,
        int rejections,
        double shrink,
        int mostTrueNulls,
        List<Assumption> assumes,
        List<Caveat> caveats)
        implements Qualified {
    public NullBound {
        assumes = List.copyOf(assumes);
        caveats = List.copyOf(caveats);
    }

    /** With no assumptions and no caveats. */
    public NullBound(int hypotheses, int rejections, double shrink, int mostTrueNulls) {
        this(hypotheses, rejections, shrink, mostTrueNulls, List.of(), List.of());
    }
}
