package org.ordstat.mixture.distribution;

import java.util.List;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;

/**
 * An estimated probability.
 *
 * @param log its natural logarithm, which is right when the value underflows; NaN if it {@linkplain #isOnlyBounded is
 *     only bounded}
 * @param error 3.5 standard errors
 * @param relativeError the error over the value, which is right when both underflow
 * @param evaluations of the integrand; 0 if the answer is exact
 * @param converged whether the error meets the tolerance
 */
public record Probability(
        double value,
        double log,
        double error,
        double relativeError,
        long evaluations,
        boolean converged,
        List<Assumption> assumes,
        List<Caveat> caveats)
        implements Qualified {
    public Probability {
        assumes = List.copyOf(assumes);
        caveats = List.copyOf(caveats);
    }

    /** @deprecated Its sentences have no kind. Use the canonical constructor. */
    @Deprecated
    public Probability(
            double value,
            double log,
            double error,
            double relativeError,
            long evaluations,
            boolean converged,
            List<String> warnings) {
        this(
                value,
                log,
                error,
                relativeError,
                evaluations,
                converged,
                List.of(Assumption.STATED_MODEL),
                Caveat.ofWarnings(warnings));
    }

    /** Whether too few points met the box for an estimate. All that is known then is that the chance is below {@link #upperBound}; the value is half of that. */
    public boolean isOnlyBounded() {
        return Double.isNaN(log);
    }

    /** The value plus its error. */
    public double upperBound() {
        return Math.min(1, value + error);
    }
}
