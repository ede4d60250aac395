package org.ordstat.homogeneity.ratio;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.ordstat.homogeneity.divergence.DensityRatio;
import org.ordstat.homogeneity.divergence.Divergence;
import org.ordstat.homogeneity.kernel.KernelDensity;
import org.ordstat.homogeneity.kernel.RangeIntegral;
import org.ordstat.homogeneity.kernel.Resolution;
import org.ordstat.homogeneity.kernel.SheatherJones;
import org.ordstat.homogeneity.sample.Masses;
import org.ordstat.homogeneity.sample.Samples;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;

/** The direct approach: the quotient of two kernel densities. A bandwidth that is not given is Sheather and Jones's. */
public record KernelDensities(OptionalDouble xBandwidth, OptionalDouble yBandwidth, Resolution resolution)
        implements MassRatioModel {
    public static final KernelDensities AUTOMATIC =
            new KernelDensities(OptionalDouble.empty(), OptionalDouble.empty(), Resolution.FINE);

    public KernelDensities coarse() {
        return new KernelDensities(xBandwidth, yBandwidth, Resolution.COARSE);
    }

    /** No split of this sorted sample is likely to have a smaller bandwidth, as its parts have fewer values.  */
    public double leastBandwidth(double[] pooled) {
        if (xBandwidth.isPresent() && yBandwidth.isPresent()) {
            return Math.min(xBandwidth.getAsDouble(), yBandwidth.getAsDouble());
        }
        return SheatherJones.bandwidth("the pooled sample", Masses.plain(pooled), resolution);
    }

    @Override
    public String title() {
        return "kernel densities";
    }

    @Override
    public DensityRatio fit(Masses x, Masses y) {
        List<Caveat> caveats = new ArrayList<>();
        KernelDensity p = density(Samples.FIRST, x, xBandwidth, caveats);
        KernelDensity q = density(Samples.SECOND, y, yBandwidth, caveats);
        return new Ratio(p, q, resolution, List.copyOf(caveats));
    }

    private KernelDensity density(String name, Masses sample, OptionalDouble given, List<Caveat> caveats) {
        if (given.isPresent()) {
            return new KernelDensity(sample, given.getAsDouble(), resolution);
        }
        double bandwidth = SheatherJones.bandwidth(name, sample, resolution);
        if (sample.quartileRange() == 0) {
            caveats.add(Caveat.doubt(
                    CaveatKind.DEGENERATE,
                    "The middle half of " + name + " is one value, so it has no density. Its bandwidth starts"
                            + " from the standard deviation, and the estimate depends much on it."));
        }
        return new KernelDensity(sample, bandwidth, resolution);
    }

    /** The quotient p/q. */
    public record Ratio(KernelDensity p, KernelDensity q, Resolution resolution, List<Caveat> caveats)
            implements DensityRatio {
        @Override
        public double log(double value) {
            return p.log(value, 0) - q.log(value, 0);
        }

        /** @deprecated Use {@link #caveats}, whose items have a kind and a severity. */
        @Deprecated
        @Override
        public List<String> warnings() {
            return Caveat.messages(caveats);
        }

        @Override
        public List<Double> bandwidths() {
            return List.of(p.bandwidth(), q.bandwidth());
        }

        @Override
        public String toString() {
            return Summary.of(this)
                    .with("bandwidths", bandwidths())
                    .caveats(caveats)
                    .toString();
        }

        /** ∫ q f(p/q) over the range of both samples. */
        public double integral(Divergence divergence) {
            return RangeIntegral.of(p, q, resolution, divergence::weighted);
        }
    }
}
