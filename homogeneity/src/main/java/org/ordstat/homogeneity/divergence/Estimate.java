package org.ordstat.homogeneity.divergence;

import java.util.List;
import org.ordstat.homogeneity.ratio.NormalScores;
import org.ordstat.numerics.Lazy;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.columns.Inputs;

/** An estimate of a divergence, and the density ratio that it rests on. */
public final class Estimate implements Qualified {
    private final double value;
    private final DensityRatio ratio;
    private final Lazy<List<Caveat>> caveats;

    Estimate(double value, DensityRatio ratio, Lazy<List<Caveat>> caveats) {
        this.value = value;
        this.ratio = ratio;
        this.caveats = caveats;
    }

    /** The same for the values, of an estimate on their scores. */
    Estimate on(NormalScores scores) {
        Caveat note = Caveat.note(
                CaveatKind.TRANSFORMED,
                "The values have outliers, ties, a sparse tail or a sharp edge, so they were replaced by the normal scores of their ranks. That changes no true divergence. The bandwidths are in those scores.");
        return new Estimate(
                value, new OfScores(ratio, scores), new Lazy<>(() -> Inputs.joined(List.of(note), caveats.get())));
    }

    Estimate with(List<Caveat> more) {
        return new Estimate(value, ratio, new Lazy<>(() -> Inputs.joined(caveats.get(), more)));
    }

    private record OfScores(DensityRatio ratio, NormalScores scores) implements DensityRatio {
        @Override
        public double log(double value) {
            return ratio.log(scores.of(value));
        }

        @Override
        public List<Double> bandwidths() {
            return ratio.bandwidths();
        }

        @Override
        public String toString() {
            return ratio.toString();
        }
    }

    /** The estimated divergence, which has no unit. */
    public double value() {
        return value;
    }

    /** The fitted ratio of the first density to the second. */
    public DensityRatio ratio() {
        return ratio;
    }

    @Override
    public List<Assumption> assumes() {
        return List.of(Assumption.INDEPENDENT_VALUES, Assumption.SMOOTH_DENSITIES);
    }

    /** The first call evaluates the ratio at every value. */
    @Override
    public List<Caveat> caveats() {
        return caveats.get();
    }

    @Override
    public String toString() {
        return Summary.of(this).with("value", value).caveats(caveats()).toString();
    }
}
