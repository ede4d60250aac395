package org.ordstat.mixture.distribution;

import java.util.List;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;

/**
 * The result of a {@link CommonQuantile}.
 *
 * @param error 3.5 standard errors of the probability, over its slope
 * @param converged whether the error meets the tolerance
 */
public record CommonLimit(double value, double error, boolean converged, List<Assumption> assumes, List<Caveat> caveats)
        implements Qualified {
    public CommonLimit {
        assumes = List.copyOf(assumes);
        caveats = List.copyOf(caveats);
    }
}
