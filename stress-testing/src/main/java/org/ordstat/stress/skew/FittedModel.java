package org.ordstat.stress.skew;

import java.util.List;

/**
 * A model fitted by maximum likelihood.
 *
 * @param model of the normal or skew-normal family if no finite df fits better
 * @param logLikelihood without any penalty
 */
public record FittedModel(SkewModel model, double logLikelihood, boolean converged, List<String> warnings) {
    public FittedModel {
        warnings = List.copyOf(warnings);
    }
}
