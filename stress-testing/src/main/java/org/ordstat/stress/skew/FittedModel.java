package org.ordstat.stress.skew;

import java.util.List;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;

/**
 * A model fitted by maximum likelihood.
 *
 * @param model of the normal or skew-normal family if no finite df fits better
 * @param logLikelihood without any penalty
 */
public record FittedModel(
        SkewModel model, double logLikelihood, boolean converged, List<Assumption> assumes, List<Caveat> caveats)
        implements Qualified {
    public FittedModel {
        assumes = List.copyOf(assumes);
        caveats = List.copyOf(caveats);
    }

    /** @deprecated Its sentences have no kind. Use the canonical constructor. */
    @Deprecated
    public FittedModel(SkewModel model, double logLikelihood, boolean converged, List<String> warnings) {
        this(model, logLikelihood, converged, List.of(), Caveat.ofWarnings(warnings));
    }
}
