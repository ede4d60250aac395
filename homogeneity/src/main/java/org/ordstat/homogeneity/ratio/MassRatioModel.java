package org.ordstat.homogeneity.ratio;

import org.ordstat.homogeneity.divergence.DensityRatio;
import org.ordstat.homogeneity.divergence.RatioModel;
import org.ordstat.homogeneity.sample.Masses;
import org.ordstat.spi.Execution;

/** A built-in model that takes weights and counts. */
public interface MassRatioModel extends RatioModel {
    DensityRatio fit(Masses x, Masses y);

    @Override
    default DensityRatio fit(double[] x, double[] y, Execution execution) {
        return fit(Masses.plain(x), Masses.plain(y));
    }
}
