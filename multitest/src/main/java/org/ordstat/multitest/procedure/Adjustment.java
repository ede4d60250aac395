package org.ordstat.multitest.procedure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.columns.Inputs;

/** A procedure applied to p-values. Immutable. */
public final class Adjustment implements Qualified {
    private final double[] adjusted;
    private final double @Nullable [] log10Adjusted;
    private final int hypotheses;
    private final Procedure procedure;
    private final double nullShare;
    private final int rejections;
    private final List<Assumption> assumes;
    private final List<Caveat> caveats;

    Adjustment(
            double[] adjusted,
            double @Nullable [] log10Adjusted,
            int hypotheses,
            Procedure procedure,
            double nullShare,
            List<Assumption> assumes,
            List<Caveat> caveats) {
        this.assumes = assumes;
        this.log10Adjusted = log10Adjusted;
        this.adjusted = adjusted;
        this.hypotheses = hypotheses;
        this.procedure = procedure;
        this.nullShare = nullShare;
        this.caveats = caveats;
        int count = 0;
        for (double value : adjusted) {
            count += value <= procedure.alpha() ? 1 : 0;
        }
        rejections = count;
    }

    /** These adjusted p-values, with what the p-values showed before they were weighted. */
    Adjustment weighted(Adjustment plain, Optional<Caveat> onWeights) {
        return new Adjustment(
                adjusted,
                log10Adjusted,
                hypotheses,
                procedure,
                plain.nullShare,
                Lists.joined(assumes, List.of(Assumption.PRIOR_WEIGHTS)),
                Stream.concat(plain.caveats.stream(), onWeights.stream()).toList());
    }

    Adjustment after(List<Caveat> ofInput) {
        return new Adjustment(
                adjusted, log10Adjusted, hypotheses, procedure, nullShare, assumes, Inputs.joined(ofInput, caveats));
    }

    /** The procedure that was applied. */
    public Procedure procedure() {
        return procedure;
    }

    /** The number of p-values that were not missing, or the {@linkplain Procedure#withTotal total} that was stated. */
    public int hypotheses() {
        return hypotheses;
    }

    /** The number of hypotheses that are rejected. */
    public int rejections() {
        return rejections;
    }

    /** The adjusted p-values in the order given, with NaN where one was missing. */
    public double[] adjusted() {
        return adjusted.clone();
    }

    /** The common logarithms of {@link #adjusted}, which are right where those underflow. */
    public double[] log10Adjusted() {
        return log10Adjusted != null ? log10Adjusted.clone() : Vectors.map(adjusted, Math::log10);
    }

    /** Whether the hypothesis at this index, from 0, is rejected. One with a missing p-value is not. */
    public boolean isRejected(int index) {
        return adjusted[index] <= procedure.alpha();
    }

    /** Storey's estimate of the share of true null hypotheses: min(1, (1 + #{p &gt; ½}) / (m/2)). */
    public double nullShare() {
        return nullShare;
    }

    @Override
    public List<Assumption> assumes() {
        return assumes;
    }

    @Override
    public List<Caveat> caveats() {
        return caveats;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("hypotheses", hypotheses)
                .with("rejections", rejections)
                .with("alpha", procedure.alpha())
                .caveats(caveats)
                .toString();
    }
}
