package org.ordstat.mixture.service;

import org.ordstat.mixture.distribution.FittedMixture;
import org.ordstat.mixture.distribution.MixtureFit;
import org.ordstat.spi.Execution;
import org.ordstat.spi.MixtureFitter;

/** Offers the fit to other modules. */
public final class EcmeMixtureFitter implements MixtureFitter {
    @Override
    public Estimate fit(double[][] rows, String mixing, Execution execution) {
        FittedMixture fit = MixtureFit.of(mixing).withExecution(execution).fit(rows);
        return new Estimate(
                fit.mixture().location(),
                fit.mixture().scale(),
                fit.parameters(),
                fit.logLikelihood(),
                fit.converged());
    }
}
