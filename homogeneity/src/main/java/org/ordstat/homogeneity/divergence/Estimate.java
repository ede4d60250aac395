package org.ordstat.homogeneity.divergence;

import java.util.List;
import org.ordstat.numerics.Lazy;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;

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
