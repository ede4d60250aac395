package org.ordstat.homogeneity.divergence;

import java.util.List;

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
}
