package org.ordstat.homogeneity.divergence;

import java.util.List;
import org.ordstat.numerics.Summary;

/** An estimate of a divergence, and the density ratio that it rests on. */
public final class Estimate {
    private final double value;
    private final DensityRatio ratio;

    Estimate(double value, DensityRatio ratio) {
        this.value = value;
        this.ratio = ratio;
    }

    public double value() {
        return value;
    }

    public DensityRatio ratio() {
        return ratio;
    }

    public List<String> warnings() {
        return ratio.warnings();
    }

    @Override
    public String toString() {
        return Summary.of(this).with("value", value).warnings(warnings()).toString();
    }
}
